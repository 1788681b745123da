package dev.octavo.ui.window;

import dev.octavo.ui.kit.Desktop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Asks the desktop whether it is dark, which JavaFX 21 cannot say. A desktop that will not tell counts as dark. */
final class SystemTheme {
    private static final long PATIENCE_MILLIS = 400;

    private SystemTheme() {}

    static boolean isDark() {
        if (Desktop.WINDOWS) {
            String key = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";
            return !ask("reg", "query", key, "/v", "AppsUseLightTheme")
                    .orElse("")
                    .contains("0x1");
        }
        if (Desktop.MAC) {
            return ask("defaults", "read", "-g", "AppleInterfaceStyle")
                    .orElse("dark")
                    .contains("dark");
        }
        String gtkTheme = System.getenv("GTK_THEME");
        if (gtkTheme != null) {
            return gtkTheme.toLowerCase(Locale.ROOT).contains("dark");
        }
        return System.getenv("XDG_CURRENT_DESKTOP") == null || gnomeSays("color-scheme") || gnomeSays("gtk-theme");
    }

    private static boolean gnomeSays(String key) {
        return ask("gsettings", "get", "org.gnome.desktop.interface", key)
                .orElse("dark")
                .contains("dark");
    }

    private static Optional<String> ask(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!process.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                process.destroy();
                return Optional.empty();
            }
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
            return Optional.of(answer.toLowerCase(Locale.ROOT));
        } catch (IOException noSuchProgram) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
