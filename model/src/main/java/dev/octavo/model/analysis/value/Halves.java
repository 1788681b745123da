package dev.octavo.model.analysis.value;

/** IEEE 754 binary16, which Java 17 lacks. */
final class Halves {
    private static final int SIGN = 0x8000;
    private static final int INFINITY = 0x7c00;
    private static final int QUIET_NAN = 0x7e00;
    private static final int FRACTION_BITS = 10;
    private static final int MIN_EXPONENT = -14;

    private Halves() {}

    static double toDouble(int bits) {
        int unsigned = bits & ~SIGN;
        if (unsigned > INFINITY) {
            return Double.NaN;
        }
        int doublings = Math.max(0, (unsigned >> FRACTION_BITS) - 1);
        double units = unsigned - (doublings << FRACTION_BITS);
        double magnitude = unsigned == INFINITY
                ? Double.POSITIVE_INFINITY
                : Math.scalb(units, MIN_EXPONENT + doublings - FRACTION_BITS);
        return (bits & SIGN) == 0 ? magnitude : -magnitude;
    }

    /** Rounds to the nearest, and ties to even. */
    static int fromDouble(double value) {
        if (Double.isNaN(value)) {
            return QUIET_NAN;
        }
        int exponent = Math.max(MIN_EXPONENT, Math.getExponent(value));
        double units = Math.rint(Math.scalb(Math.abs(value), FRACTION_BITS - exponent));
        int unsigned = (int) Math.min(INFINITY, ((exponent - MIN_EXPONENT) << FRACTION_BITS) + units);
        return Math.copySign(1, value) < 0 ? unsigned | SIGN : unsigned;
    }
}
