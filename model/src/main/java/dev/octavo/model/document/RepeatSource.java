package dev.octavo.model.document;

/** A pattern repeated without end, in no more memory than the pattern. */
public final class RepeatSource implements ByteSource {
    private final byte[] pattern;

    RepeatSource(byte[] pattern) {
        if (pattern.length == 0) {
            throw new IllegalArgumentException("An empty pattern cannot be repeated");
        }
        this.pattern = pattern.clone();
    }

    public byte[] pattern() {
        return pattern.clone();
    }

    @Override
    public long size() {
        return Long.MAX_VALUE;
    }

    @Override
    public void read(long offset, byte[] into, int at, int length) {
        int phase = (int) (offset % pattern.length);
        int filled = Math.min(length, pattern.length);
        int head = Math.min(filled, pattern.length - phase);
        System.arraycopy(pattern, phase, into, at, head);
        System.arraycopy(pattern, 0, into, at + head, filled - head);
        while (filled < length) {
            int more = Math.min(filled, length - filled);
            System.arraycopy(into, at, into, at + filled, more);
            filled += more;
        }
    }
}
