package dev.octavo.model.literal.write;

import java.util.List;
import java.util.Optional;

/** Every format that Octavo writes. */
public final class Formats {
    public static final Format NOTATION = new NotationFormat();
    public static final Format HEX = DigitsFormat.HEX;
    public static final Format SPACED_HEX = new SpacedHexFormat();
    public static final Format BASE64 = DigitsFormat.BASE64;

    /** In the order of the menu. */
    public static final List<Format> ALL = List.of(
            NOTATION,
            new U8ListFormat(),
            new BytestringFormat(),
            HEX,
            SPACED_HEX,
            BASE64,
            DigitsFormat.BASE64_URL,
            new CArrayFormat(),
            new CStringFormat(),
            new JavaFormat(),
            new PythonFormat(),
            new RustFormat(),
            new GoFormat(),
            new CSharpFormat(),
            new JavaScriptFormat(),
            new JsonFormat(),
            new XxdFormat());

    private Formats() {}

    public static Optional<Format> byId(String id) {
        return ALL.stream().filter(format -> format.id().equals(id)).findFirst();
    }
}
