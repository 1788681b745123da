package dev.octavo.ui.settings;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Failures;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The file that holds the preferences. One that cannot be understood is never overwritten. */
public final class PreferencesFile {
    private static final int VERSION = 1;

    private final Path file;
    private final AtomicReference<@Nullable JsonObject> unwritten = new AtomicReference<>();
    private final Preferences preferences;
    private @Nullable String problem;
    private boolean writable = true;

    /** Reads {@code settings.json} in the folder. Whatever goes wrong, there are preferences afterwards. */
    public PreferencesFile(Path folder) {
        file = folder.resolve("settings.json");
        preferences = new Preferences(load());
    }

    public Preferences preferences() {
        return preferences;
    }

    /** Returns what the user should be told about the reading. */
    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    /** Has each change written from now on, by the executor; a burst of changes is one write. */
    public void keepWritten(Executor executor, Consumer<String> onFailure) {
        preferences.setOnChange(() -> {
            if (writable && unwritten.getAndSet(preferences.toJson()) == null) {
                executor.execute(() -> flush().ifPresent(onFailure));
            }
        });
    }

    /** Writes any change that is still waiting, and returns why it could not. */
    public synchronized Optional<String> flush() {
        JsonObject values = unwritten.getAndSet(null);
        if (values == null) {
            return Optional.empty();
        }
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.add("settings", values);
        String text = new GsonBuilder().setPrettyPrinting().create().toJson(json) + "\n";
        try {
            Files.createDirectories(file.getParent());
            Storage.save(Snapshot.of(text.getBytes(StandardCharsets.UTF_8)), file, Progress.NONE);
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of("Your settings were not saved. " + Failures.describe(failure));
        }
    }

    private JsonObject load() {
        try {
            return settingsIn(JsonParser.parseString(Files.readString(file)));
        } catch (NoSuchFileException firstRun) {
            return new JsonObject();
        } catch (JsonParseException | CharacterCodingException damaged) {
            return setAside();
        } catch (IOException failure) {
            return leaveAlone("could not be read: " + Failures.reason(failure));
        }
    }

    private JsonObject settingsIn(JsonElement json) {
        if (json instanceof JsonObject root
                && root.get("version") instanceof JsonPrimitive version
                && version.isNumber()) {
            if (version.getAsDouble() > VERSION) {
                return leaveAlone("is from a newer Octavo");
            }
            if (root.get("settings") instanceof JsonObject settings) {
                return settings;
            }
        }
        return setAside();
    }

    private JsonObject setAside() {
        Path aside = file.resolveSibling("settings.damaged.json");
        for (int n = 2; Files.exists(aside); n++) {
            aside = file.resolveSibling("settings.damaged-" + n + ".json");
        }
        try {
            Files.move(file, aside);
        } catch (IOException failure) {
            return leaveAlone("is damaged, and could not be moved: " + Failures.reason(failure));
        }
        problem = "The settings file was damaged, so the defaults are in use. It was set aside as " + aside + ".";
        return new JsonObject();
    }

    private JsonObject leaveAlone(String why) {
        writable = false;
        problem = file + " " + why + ". The defaults are in use, and changes to them will not be saved.";
        return new JsonObject();
    }
}
