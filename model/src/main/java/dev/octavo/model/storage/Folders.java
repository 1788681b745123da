package dev.octavo.model.storage;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where Octavo keeps what it stores for the user. The folders may not exist yet.
 *
 * @param config settings
 * @param data what the user made, such as bookmarks
 * @param state what Octavo notes by itself, such as recent files and journals
 */
public record Folders(Path config, Path data, Path state) {
    /** The system property that, when set, puts all three folders under one other. */
    public static final String HOME_PROPERTY = "octavo.home";

    /** Returns the platform's usual folders, or those under {@link #HOME_PROPERTY}. */
    public static Folders current() {
        String home = System.getProperty(HOME_PROPERTY);
        return home != null
                ? under(Path.of(home))
                : of(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    public static Folders under(Path root) {
        return new Folders(root.resolve("config"), root.resolve("data"), root.resolve("state"));
    }

    static Folders of(String system, Path userHome, Map<String, String> environment) {
        if (system.startsWith("Mac")) {
            return under(userHome.resolve("Library/Application Support/Octavo"));
        }
        if (system.startsWith("Windows")) {
            Path roaming = variable(environment, "APPDATA", userHome.resolve("AppData/Roaming"));
            Path local = variable(environment, "LOCALAPPDATA", userHome.resolve("AppData/Local"));
            return new Folders(roaming.resolve("Octavo"), roaming.resolve("Octavo"), local.resolve("Octavo"));
        }
        Path home = variable(environment, "HOME", userHome);
        return new Folders(
                variable(environment, "XDG_CONFIG_HOME", home.resolve(".config"))
                        .resolve("octavo"),
                variable(environment, "XDG_DATA_HOME", home.resolve(".local/share"))
                        .resolve("octavo"),
                variable(environment, "XDG_STATE_HOME", home.resolve(".local/state"))
                        .resolve("octavo"));
    }

    /** The XDG specification has an empty or relative value ignored. */
    private static Path variable(Map<String, String> environment, String name, Path fallback) {
        Path path = Path.of(environment.getOrDefault(name, ""));
        return path.isAbsolute() ? path : fallback;
    }
}
