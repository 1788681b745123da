package dev.octavo.model.analysis.bookmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.octavo.model.analysis.Checksum;
import dev.octavo.model.document.Range;
import dev.octavo.model.storage.Folders;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Keeps each file's bookmarks as JSON in the data folder, named by a digest of the file's real path. */
public final class BookmarkStore {
    private static final int VERSION = 1;

    private final Path folder;

    public BookmarkStore(Folders folders) {
        folder = folders.data().resolve("bookmarks");
    }

    /** Returns what is stored for a file, which may be nothing. */
    public List<Bookmark> load(Path file) throws IOException {
        Path stored = placeFor(file);
        try {
            return parse(JsonParser.parseString(Files.readString(stored)).getAsJsonObject(), stored);
        } catch (NoSuchFileException none) {
            return List.of();
        } catch (CharacterCodingException
                | JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw new UnreadableException(stored + " is damaged", e);
        }
    }

    /** Replaces what is stored for a file. Anything unreadable there is first set aside under another name. */
    public void save(Path file, List<Bookmark> bookmarks) throws IOException {
        Path stored = placeFor(file);
        try {
            load(file);
        } catch (UnreadableException unreadable) {
            setAside(stored);
        }
        if (bookmarks.isEmpty()) {
            Files.deleteIfExists(stored);
            return;
        }
        String json = new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(write(file, bookmarks));
        Files.createDirectories(folder);
        Storage.write(stored, out -> out.write((json + "\n").getBytes(UTF_8)));
    }

    Path placeFor(Path file) throws IOException {
        return folder.resolve(Checksum.SHA_256.of(realPath(file).getBytes(UTF_8)) + ".json");
    }

    private static String realPath(Path file) throws IOException {
        return (Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize()).toString();
    }

    private static void setAside(Path stored) throws IOException {
        int number = 1;
        while (Files.exists(Path.of(stored + ".kept-" + number))) {
            number++;
        }
        Files.move(stored, Path.of(stored + ".kept-" + number));
    }

    private static JsonObject write(Path file, List<Bookmark> bookmarks) throws IOException {
        JsonArray entries = new JsonArray();
        for (Bookmark each : bookmarks) {
            JsonObject entry = new JsonObject();
            entry.addProperty("start", each.range().start());
            entry.addProperty("end", each.range().end());
            entry.addProperty("name", each.name());
            entry.addProperty("colour", each.colour().name().toLowerCase(Locale.ROOT));
            entry.addProperty("note", each.note());
            entries.add(entry);
        }
        JsonObject root = new JsonObject();
        root.addProperty("version", VERSION);
        root.addProperty("file", realPath(file));
        root.add("bookmarks", entries);
        return root;
    }

    private static List<Bookmark> parse(JsonObject root, Path stored) throws UnreadableException {
        if (number(root, "version") > VERSION) {
            throw new UnreadableException(stored + " is from a newer version of Octavo");
        }
        if (!(root.get("bookmarks") instanceof JsonArray entries)) {
            throw new JsonParseException("No list of bookmarks");
        }
        List<Bookmark> bookmarks = new ArrayList<>();
        for (JsonElement each : entries) {
            JsonObject entry = each.getAsJsonObject();
            bookmarks.add(new Bookmark(
                    new Range(number(entry, "start"), number(entry, "end")),
                    field(entry, "name").getAsString(),
                    Bookmark.Colour.valueOf(field(entry, "colour").getAsString().toUpperCase(Locale.ROOT)),
                    field(entry, "note").getAsString()));
        }
        return bookmarks;
    }

    private static long number(JsonObject object, String name) {
        return field(object, name).getAsBigDecimal().longValueExact();
    }

    private static JsonPrimitive field(JsonObject object, String name) {
        if (object.get(name) instanceof JsonPrimitive value) {
            return value;
        }
        throw new JsonParseException("No value for " + name);
    }

    /** What is stored is damaged or too new. The message names the stored file, which is left as it is. */
    public static final class UnreadableException extends IOException {
        private static final long serialVersionUID = 1;

        private UnreadableException(String message) {
            super(message);
        }

        private UnreadableException(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
