package dev.octavo.model.storage;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;

/** A file that an edit journal points into, with the size and time by which a change to it shows after a restart. */
record Reference(Path file, long size, long modified) {
    static Reference to(Path file, Stamp stamp) {
        return new Reference(file, stamp.size(), stamp.modified());
    }

    static Reference read(DataInput in) throws IOException {
        return new Reference(Path.of(in.readUTF()), in.readLong(), in.readLong());
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(file.toString());
        out.writeLong(size);
        out.writeLong(modified);
    }

    boolean holds() {
        try {
            return equals(to(file, Stamp.of(file)));
        } catch (IOException unreachable) {
            return false;
        }
    }
}
