package dev.octavo.ui.literal;

import dev.octavo.model.document.Snapshot;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;

/**
 * The system clipboard, and the bytes behind what Octavo last put on it. Each copy is marked with a content type of its
 * own, so its bytes count for exactly as long as the clipboard holds that copy.
 */
final class Board {
    private @Nullable Held held;

    /** Puts bytes on the clipboard for Octavo alone, and returns what adds their text for other programs. */
    Consumer<String> hold(Snapshot bytes, boolean asLiteral) {
        Held copy = new Held(bytes, asLiteral, new DataFormat("application/x-octavo-" + UUID.randomUUID()));
        held = copy;
        ClipboardContent content = new ClipboardContent();
        content.put(copy.mark(), ByteBuffer.allocate(1));
        Clipboard.getSystemClipboard().setContent(content);
        return text -> {
            if (held().filter(copy::equals).isPresent()) {
                content.putString(text);
                Clipboard.getSystemClipboard().setContent(content);
            }
        };
    }

    void putText(String text) {
        held = null;
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    Optional<Held> held() {
        if (held != null && !Clipboard.getSystemClipboard().hasContent(held.mark())) {
            held = null;
        }
        return Optional.ofNullable(held);
    }

    /** Returns the text on the clipboard, which is empty if there is none. */
    String text() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    /**
     * Bytes that were copied.
     *
     * @param asLiteral whether the user asked for a format, and so wants its text where text is pasted as it is
     */
    record Held(Snapshot bytes, boolean asLiteral, DataFormat mark) {}
}
