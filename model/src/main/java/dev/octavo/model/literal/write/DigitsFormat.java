package dev.octavo.model.literal.write;

import dev.octavo.model.bytes.Codec;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.Syntax;
import java.io.IOException;
import java.io.OutputStream;

/** A format of nothing but digits, which is wrapped between groups that stand for whole bytes. */
final class DigitsFormat extends Format {
    static final DigitsFormat HEX = new DigitsFormat("hex", "Hex", Syntax.HEX, Codec.HEX, 2);
    static final DigitsFormat BASE64 = new DigitsFormat("base64", "Base64", Syntax.BASE64, Codec.BASE64, 4);
    static final DigitsFormat BASE64_URL =
            new DigitsFormat("base64url", "Base64 for URLs", Syntax.BASE64, Codec.base64("-_"), 4);

    private final Codec codec;
    private final int group;

    private DigitsFormat(String id, String title, Syntax syntax, Codec codec, int group) {
        super(id, title, syntax);
        this.codec = codec;
        this.group = group;
    }

    @Override
    void writeLine(Snapshot bytes, OutputStream out, Progress progress) throws IOException {
        codec.encode(bytes.stream(progress), out);
    }

    @Override
    void writeWrapped(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException {
        Folder lines = Folder.inGroups(out, width, group);
        writeLine(bytes, lines, progress);
        lines.flush();
    }
}
