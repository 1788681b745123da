package dev.octavo.ui.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Encoding;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.input.ByteSet;
import dev.octavo.model.region.Armor;
import dev.octavo.model.region.Decode;
import dev.octavo.model.region.Encode;
import dev.octavo.model.region.Fill;
import dev.octavo.model.region.Insert;
import dev.octavo.model.region.Join;
import dev.octavo.model.region.Operation;
import dev.octavo.model.region.Pad;
import dev.octavo.model.region.Replace;
import dev.octavo.model.region.Side;
import dev.octavo.model.region.Split;
import dev.octavo.model.region.SwapOrder;
import dev.octavo.model.region.Transcode;
import dev.octavo.model.region.Trim;
import dev.octavo.model.region.Xor;
import java.util.List;
import java.util.function.Supplier;

/** The fields of each operation. Each method adds them, and returns what makes the operation of them. */
final class Layouts {
    private Layouts() {}

    static Supplier<Operation> pad(Fields fields) {
        Supplier<Long> length = fields.length("Length", "");
        Supplier<Bytestring> filler = fields.bytes("With", ByteForm.HEX, "00");
        Supplier<Pad.Goal> goal = fields.segments(
                "Up to",
                List.of(Pad.Goal.values()),
                each -> each == Pad.Goal.LENGTH ? "That length" : "A multiple of it");
        Supplier<Side> side = fields.segments("Side", List.of(Side.LEFT, Side.RIGHT), Fields::capitalized);
        return () -> new Pad(side.get(), goal.get(), length.get(), filler.get());
    }

    static Supplier<Operation> trim(Fields fields) {
        Supplier<ByteSet> unwanted = fields.set("Bytes", "zero");
        Supplier<Side> side = fields.segments("Side", List.of(Side.values()), Fields::capitalized, Side.BOTH)::get;
        return () -> new Trim(side.get(), unwanted.get());
    }

    static Supplier<Operation> replace(Fields fields) {
        Supplier<Bytestring> bytes = fields.bytes("With", ByteForm.NOTATION, "");
        return () -> new Replace(bytes.get());
    }

    static Supplier<Operation> insert(Fields fields) {
        Supplier<Long> count = fields.length("How many", "");
        Supplier<Bytestring> pattern = fields.bytes("Value", ByteForm.HEX, "00");
        return () -> new Insert(count.get(), pattern.get());
    }

    static Supplier<Operation> fill(Fields fields) {
        Supplier<Bytestring> pattern = fields.bytes("Pattern", ByteForm.HEX, "00");
        return () -> new Fill(pattern.get());
    }

    static Supplier<Operation> xor(Fields fields) {
        Supplier<Bytestring> key = fields.bytes("Key", ByteForm.HEX, "FF");
        return () -> new Xor(key.get());
    }

    static Supplier<Operation> swap(Fields fields) {
        Supplier<Integer> width = fields.segments("Words of", SwapOrder.WIDTHS, each -> each + " bytes");
        return () -> new SwapOrder(width.get());
    }

    static Supplier<Operation> encode(Fields fields) {
        Supplier<Armor> armor = fields.segments("As", List.of(Armor.values()), Armor::label);
        return () -> new Encode(armor.get());
    }

    static Supplier<Operation> decode(Fields fields) {
        Supplier<Armor> armor = fields.segments("From", List.of(Armor.values()), Armor::label);
        return () -> new Decode(armor.get());
    }

    static Supplier<Operation> transcode(Fields fields) {
        Supplier<Encoding> from = fields.encoding("From", "utf8");
        Supplier<Encoding> to = fields.encoding("To", "utf16le");
        return () -> new Transcode(from.get(), to.get());
    }

    static Supplier<Split> split(Fields fields) {
        Supplier<Bytestring> delimiter = fields.bytes("On", ByteForm.NOTATION, "\\n");
        Supplier<Grammar> grammar = fields.grammar();
        return () -> new Split(delimiter.get(), grammar.get());
    }

    static Supplier<Join> join(Fields fields) {
        Supplier<Bytestring> delimiter = fields.bytes("With", ByteForm.NOTATION, ",");
        Supplier<Grammar> grammar = fields.grammar();
        return () -> new Join(delimiter.get(), grammar.get());
    }
}
