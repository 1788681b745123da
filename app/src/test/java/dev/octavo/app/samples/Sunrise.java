package dev.octavo.app.samples;

/**
 * A sunrise over a mountain lake. Each point has only a brightness, and the palette runs from night blue through rose
 * to gold. All arithmetic is strict, so that every JDK paints the same pixels.
 */
final class Sunrise {
    static final int COLOURS = 64;

    private static final int[] RAMP = {
        0x0B0E2A, 0x1E1B4F, 0x43286F, 0x7B3484, 0xBA4780, 0xEB6A6C, 0xFB9A5C, 0xFFCB6E, 0xFFF8DC
    };
    private static final int SUBSAMPLES = 3;
    private static final double SHORE = 0.66;
    private static final double SUN_X = 0.58;
    private static final double SUN_RADIUS = 0.095;
    private static final int RIDGES = 4;

    private final double sunY;

    /** Places the sun, from 0 at the top of the picture to 1 at the bottom. */
    Sunrise(double sunY) {
        this.sunY = sunY;
    }

    /** Returns red, green and blue for each colour. */
    static byte[] palette() {
        byte[] palette = new byte[3 * COLOURS];
        for (int index = 0; index < COLOURS; index++) {
            double position = (RAMP.length - 1.0) * index / (COLOURS - 1);
            int stop = Math.min((int) position, RAMP.length - 2);
            for (int channel = 0; channel < 3; channel++) {
                int from = (RAMP[stop] >> (16 - 8 * channel)) & 0xFF;
                int to = (RAMP[stop + 1] >> (16 - 8 * channel)) & 0xFF;
                palette[3 * index + channel] = (byte) Math.round(from + (to - from) * (position - stop));
            }
        }
        return palette;
    }

    /** Returns a square picture as palette indexes, row by row. */
    byte[] paint(int side) {
        byte[] pixels = new byte[side * side];
        for (int at = 0; at < pixels.length; at++) {
            int row = at / side;
            double sum = 0;
            for (int down = 0; down < SUBSAMPLES; down++) {
                for (int across = 0; across < SUBSAMPLES; across++) {
                    double x = (at % side + (across + 0.5) / SUBSAMPLES) / side;
                    double y = (row + (down + 0.5) / SUBSAMPLES) / side;
                    sum += Math.max(0, Math.min(1, y < SHORE ? land(x, y) : lake(x, y)));
                }
            }
            pixels[at] = (byte) Math.round(sum / (SUBSAMPLES * SUBSAMPLES) * (COLOURS - 1));
        }
        return pixels;
    }

    private double land(double x, double y) {
        for (int ridge = RIDGES - 1; ridge >= 0; ridge--) {
            double crest = crest(ridge, x);
            if (y > crest) {
                double mist = 0.75 * (y - crest) * (RIDGES - ridge) / RIDGES;
                return 0.44 - 0.135 * ridge + mist + 0.16 * glow(x, y);
            }
        }
        return sky(x, y);
    }

    private double sky(double x, double y) {
        if (StrictMath.hypot(x - SUN_X, y - sunY) < SUN_RADIUS) {
            return 1;
        }
        return isBird(x, y, 0.27, 0.21, 0.028) || isBird(x, y, 0.35, 0.26, 0.02) || isBird(x, y, 0.2, 0.275, 0.016)
                ? 0.05
                : Math.min(0.9, 0.12 + 1.05 * y + 0.42 * glow(x, y));
    }

    /** The land upside down, broken by ripples that widen toward the viewer. */
    private double lake(double x, double y) {
        double depth = y - SHORE;
        double phase = 130 * StrictMath.sqrt(depth);
        double ripple = StrictMath.sin(phase) + 0.6 * StrictMath.sin(2.3 * phase + 1);
        return land(x + 0.085 * depth * ripple, SHORE - 1.12 * depth) * (0.97 - 0.45 * depth) + 0.02;
    }

    private double glow(double x, double y) {
        return StrictMath.exp(-4.5 * StrictMath.hypot(x - SUN_X, 1.2 * (y - sunY)));
    }

    /** Nearer ridges have higher numbers. All dip toward a valley under the sun. */
    private static double crest(int ridge, double x) {
        double peaks = 0;
        for (int octave = 0; octave < 4; octave++) {
            double scale = StrictMath.pow(2.17, octave);
            double wave = (2.6 + 0.5 * ridge) * scale * x + 0.37 + 1.61 * ridge + 0.29 * octave;
            peaks += (Math.abs(wave % 1 - 0.5) - 0.25) / scale;
        }
        double slope = Math.abs(x - SUN_X);
        return 0.5 + 0.06 * ridge - (0.11 - 0.022 * ridge) * peaks - (0.27 - 0.012 * ridge) * slope;
    }

    private static boolean isBird(double x, double y, double centreX, double centreY, double span) {
        double along = Math.abs(x - centreX) / span;
        double wing = centreY - 0.42 * span * StrictMath.sin(2.2 * along);
        return along < 1 && Math.abs(y - wing) < 0.13 * span * (1.15 - along);
    }
}
