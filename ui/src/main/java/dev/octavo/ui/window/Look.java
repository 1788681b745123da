package dev.octavo.ui.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.octavo.ui.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;

/** The fonts and style sheets. */
final class Look {
    /** A feature's rules are a sheet of its own, named here. */
    private static final List<String> SHEETS = List.of("window", "structure", "literal", "search", "region", "tools");

    private static final List<String> FONTS =
            List.of("jetbrains_mono/JetBrainsMono-Regular.ttf", "inter/Inter-Regular.otf", "inter/Inter-Bold.otf");

    private static boolean fontsLoaded;

    private Look() {}

    /** Makes the bundled fonts known, so that Octavo looks the same on every machine. A second call waits for the first. */
    static synchronized void loadFonts() {
        if (fontsLoaded) {
            return;
        }
        for (String font : FONTS) {
            try (InputStream in = Look.class.getResourceAsStream("/com/formdev/flatlaf/fonts/" + font)) {
                Font.loadFont(in, Settings.DEFAULT_FONT_SIZE);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        fontsLoaded = true;
    }

    /** Styles the scene now, and again whenever the theme is changed. */
    static void follow(Settings settings, Scene scene, boolean systemIsDark) {
        settings.theme().subscribe(theme -> {
            boolean dark = theme == Settings.Theme.SYSTEM ? systemIsDark : theme == Settings.Theme.DARK;
            Application.setUserAgentStylesheet(
                    dark
                            ? new PrimerDark().getUserAgentStylesheetBSS()
                            : new PrimerLight().getUserAgentStylesheetBSS());
            List<String> sheets = new ArrayList<>(List.of(url(dark ? "dark" : "light")));
            SHEETS.forEach(sheet -> sheets.add(url(sheet)));
            scene.getStylesheets().setAll(sheets);
        });
    }

    static Image icon() {
        return new Image("/dev/octavo/ui/icon.png");
    }

    private static String url(String sheet) {
        return Objects.requireNonNull(Look.class.getResource("/dev/octavo/ui/" + sheet + ".css"), sheet)
                .toExternalForm();
    }
}
