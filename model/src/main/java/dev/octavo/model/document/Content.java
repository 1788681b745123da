package dev.octavo.model.document;

/**
 * Bytes, and beside them a mark for each: 1 if it was put there since the last save, else 0. The marks are runs of one
 * value, so they cost as little as the edits do.
 */
record Content(Snapshot bytes, Snapshot marks) {
    private static final Snapshot SAVED = Snapshot.repeat(new byte[] {0}, Long.MAX_VALUE);
    private static final Snapshot EDITED = Snapshot.repeat(new byte[] {1}, Long.MAX_VALUE);

    static Content saved(Snapshot bytes) {
        return new Content(bytes, SAVED.slice(bytes.range()));
    }

    static Content edited(Snapshot bytes) {
        return new Content(bytes, EDITED.slice(bytes.range()));
    }

    Content slice(Range range) {
        return new Content(bytes.slice(range), marks.slice(range));
    }

    Content replace(Range range, Content other) {
        return new Content(bytes.replace(range, other.bytes), marks.replace(range, other.marks));
    }
}
