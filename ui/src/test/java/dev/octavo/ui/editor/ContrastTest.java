package dev.octavo.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.scene.paint.Color;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContrastTest {
    private static final List<Ink> OF_BYTES =
            List.of(Ink.FAINT, Ink.ZERO, Ink.PRINTABLE, Ink.WHITESPACE, Ink.CONTROL, Ink.HIGH, Ink.EDITED);

    private String sheet;

    @ParameterizedTest
    @ValueSource(strings = {"dark", "light"})
    void everyByteCanBeReadOnEveryGround(String theme) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/dev/octavo/ui/" + theme + ".css")) {
            sheet = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        List<Color> grounds = new ArrayList<>(List.of(colour(Ink.PAPER), colour(Ink.HOVER)));
        for (Hue hue : Hue.values()) {
            grounds.add(colour(Ink.PAPER).interpolate(colour(hue), Colours.WASH));
        }
        for (Ink ink : OF_BYTES) {
            grounds.forEach(ground -> assertLegible(ink, ground));
        }
        assertLegible(Ink.CARET, colour(Ink.PAPER));
        assertLegible(Ink.PLAIN, colour(Ink.ECHO));
        assertLegible(Ink.ON_SELECTION, colour(Ink.SELECTION));
    }

    private void assertLegible(Ink ink, Color ground) {
        double ratio = (luminance(colour(ink)) + 0.05) / (luminance(ground) + 0.05);
        assertThat(Math.max(ratio, 1 / ratio)).as("%s on %s", ink, ground).isGreaterThanOrEqualTo(4.5);
    }

    private Color colour(Enum<?> role) {
        String name =
                role.getDeclaringClass().getSimpleName() + "-" + role.name().replace('_', '-');
        return Pattern.compile("-" + name.toLowerCase(Locale.ROOT) + ": (#\\w+)")
                .matcher(sheet)
                .results()
                .map(match -> Color.web(match.group(1)))
                .findFirst()
                .orElseThrow();
    }

    /** Relative luminance, as WCAG defines it. */
    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }
}
