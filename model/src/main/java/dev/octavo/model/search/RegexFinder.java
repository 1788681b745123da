package dev.octavo.model.search;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.InputException;
import java.nio.ByteBuffer;

/**
 * Finds a regular expression with RE2/J, one byte being one character.
 *
 * <p>A window shows only so much of what follows it. Were the expression simply run there, {@code A.*B} would stop
 * short of a distant B, or miss it. So before the end of the data an {@linkplain RegexSource#open open} form is run,
 * which matches up to the window's edge whenever the bytes beyond could change the answer. That is past the limit, and
 * is reported.
 */
final class RegexFinder extends Finder {
    static final int LONGEST_MATCH = 64 * 1024;

    private static final String TOO_INTRICATE = "the regex has too many optional parts in a row; split it up";

    /**
     * Each match is found in linear time, but may look far past its end, and the next reads those bytes again. A scan
     * earns this many reads for each byte that it gets past, and stops when it has spent them all.
     */
    private static final long READS_PER_BYTE = 256;

    private static final long MOST_READS_SAVED = 8 << 20;

    private static final String TOO_SLOW =
            "the regex reads the same bytes over and over; bound its repeats more tightly, as in .{0,100} for .*";

    private final Pattern closed;
    private final Pattern open;
    private final int longest;

    /** Throws an {@link InputException} if the expression is not valid. */
    RegexFinder(String regex, boolean ignoreCase, int longest) {
        RegexSource source = new RegexSource(regex, longest);
        int flags = Pattern.DOTALL | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        try {
            closed = Pattern.compile(source.closed(), flags);
            open = Pattern.compile(source.open(), flags);
        } catch (PatternSyntaxException mistake) {
            // RE2/J puts the flags in front of the expression.
            String part = RegexSource.asTyped(mistake.getPattern().replaceFirst("^\\(\\?s\\)(\\(\\?i\\))?", ""));
            throw new InputException("Not a valid regex: " + mistake.getDescription()
                    + (part.isEmpty() ? "" : " in " + InputException.quote(part)));
        } catch (StackOverflowError tooDeep) {
            throw new InputException("Not a usable regex: " + TOO_INTRICATE);
        }
        this.longest = longest;
    }

    @Override
    public String describe() {
        return "Regex over bytes: . is any byte, \\xFF is that byte";
    }

    @Override
    int lookahead() {
        // One more than the longest match needs, so that only a longer one touches the edge.
        return longest;
    }

    @Override
    int runUp() {
        return longest;
    }

    @Override
    WindowScanner newScanner(Runnable pulse) {
        return (window, hits) -> {
            try {
                scan(window, hits, pulse);
            } catch (StackOverflowError tooDeep) {
                // RE2/J recurses along parts that match nothing, and has no limit of its own.
                throw new InputException("Not a usable regex: " + TOO_INTRICATE);
            }
        };
    }

    private void scan(Window window, Hits hits, Runnable pulse) {
        ByteCharacters text = new ByteCharacters(window, pulse);
        Matcher matcher = (window.isLast() ? closed : open).matcher(text);
        int from = window.from();
        while (from < window.to() && matcher.find(from) && matcher.start() < window.to()) {
            int start = matcher.start();
            int end = matcher.end();
            if (end - start > longest) {
                hits.giveUp(
                        start,
                        "a regex match could be longer than the limit of " + Quantities.size(longest)
                                + "; bound its repeats, as in .{0,1000} for .*");
                if (!hits.wantsLast()) {
                    return;
                }
            } else if (end > start) {
                hits.add(start, end);
            }
            int next = Math.max(end, start + 1);
            if (!text.canAfford(next - from) && next < window.to()) {
                hits.giveUp(next, TOO_SLOW);
                return;
            }
            from = next;
        }
    }

    /** A window as the text that RE2/J reads, which is the only place where its work can be cancelled. */
    private static final class ByteCharacters implements CharSequence {
        private static final int PULSE_READS = 4096;

        private final ByteBuffer bytes;
        private final int length;
        private final Runnable pulse;
        private long readsLeft = MOST_READS_SAVED;
        private int reads;

        ByteCharacters(Window window, Runnable pulse) {
            bytes = window.bytes();
            length = window.length();
            this.pulse = pulse;
        }

        /** Credits the bytes that the scan got past, and returns whether it may go on. */
        boolean canAfford(int passed) {
            readsLeft = Math.min(MOST_READS_SAVED, readsLeft + READS_PER_BYTE * passed);
            return readsLeft > 0;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            if (++reads == PULSE_READS) {
                reads = 0;
                readsLeft -= PULSE_READS;
                pulse.run();
            }
            return RegexSource.character(bytes.get(index) & 0xff);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new StringBuilder().append(this, start, end);
        }

        @Override
        public String toString() {
            return subSequence(0, length).toString();
        }
    }
}
