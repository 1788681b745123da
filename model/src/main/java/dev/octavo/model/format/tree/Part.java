package dev.octavo.model.format.tree;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A named range of a file. The name and the value may hold any characters that the file does.
 *
 * @param value what the bytes say, in words; may be empty
 */
public record Part(String name, Range range, String value, Parts parts, List<Trait> traits) {
    public static Part leaf(String name, Range range, String value) {
        return new Part(name, range, value, Parts.NONE, List.of());
    }

    /** Returns a part whose value is just its size. */
    public static Part opaque(String name, Range range) {
        return leaf(name, range, Quantities.bytes(range.length()));
    }

    /** Returns the part for what follows the end of a file's own structure. */
    static Part trailing(Input input, Range range) {
        return opaque("Trailing data", range)
                .explained("follows the end, and is ignored")
                .with(new Trait.Payload(progress -> input.snapshot().slice(range)))
                .with(new Trait.Removable(Edit.replace("Delete Trailing Data", range, Snapshot.EMPTY)));
    }

    public Part with(Trait trait) {
        List<Trait> more = new ArrayList<>(traits);
        more.add(trait);
        return new Part(name, range, value, parts, more);
    }

    /** Returns this part with what it is for in a few words. */
    public Part explained(String purpose) {
        return with(new Trait.Explanation(purpose, List.of()));
    }

    public <T extends Trait> Optional<T> trait(Class<T> kind) {
        return traits.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }
}
