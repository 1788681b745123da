package dev.octavo.app.bench;

import java.util.Locale;

/** One line of the table. Times are in seconds. */
record Row(String work, String octavo, String peer, String ratio, String target, boolean met) {
    static final String HEADING = """
            | Work | Octavo | Beside | Ratio | Target | Met |
            |---|---|---|---|---|---|""";

    /** Compares two times, of which ours may be up to {@code limit} times the peer's. */
    static Row ratio(String work, double ours, String peer, double theirs, double limit) {
        double ratio = ours / theirs;
        return new Row(
                work, time(ours), peer + ": " + time(theirs), round(ratio), "at most " + round(limit), ratio <= limit);
    }

    static Row within(String work, double ours, double limit) {
        return new Row(work, time(ours), "", "", "at most " + time(limit), ours <= limit);
    }

    /** Returns this row with a second way to meet its target. */
    Row or(String otherTarget, boolean otherMet) {
        return new Row(work, octavo, peer, ratio, target + ", or " + otherTarget, met || otherMet);
    }

    void print() {
        System.out.println("| " + String.join(" | ", work, octavo, peer, ratio, target, met ? "yes" : "**no**") + " |");
    }

    private static String time(double seconds) {
        if (seconds >= 1) {
            return round(seconds) + " s";
        }
        return seconds >= 0.001 ? round(seconds * 1e3) + " ms" : round(seconds * 1e6) + " us";
    }

    private static String round(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : "%.2f", value)
                .replaceFirst("(\\.\\d*?)0+$", "$1")
                .replaceFirst("\\.$", "");
    }
}
