package dev.octavo.model.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A disk that counts its work, and lets a test act before each step. */
class WatchedDisk extends Disk {
    final List<String> steps = new ArrayList<>();
    long written;
    long free = Long.MAX_VALUE;

    /** Once this many bytes are written, one write is cut short and fails. */
    long failAfter = Long.MAX_VALUE;

    Hook hook = step -> {};

    interface Hook {
        void before(String step) throws IOException;
    }

    private void step(String name) throws IOException {
        steps.add(name);
        hook.before(name);
    }

    @Override
    void create(Path file, boolean secret) throws IOException {
        step(Temporary.isOne(file.toString()) ? "create temporary" : "create journal");
        super.create(file, secret);
    }

    @Override
    boolean copyAttributes(Path model, Path file) throws IOException {
        step("attributes");
        return true;
    }

    @Override
    FileChannel open(Path file) throws IOException {
        step("open");
        return super.open(file);
    }

    @Override
    void write(FileChannel file, ByteBuffer bytes, long offset) throws IOException {
        step("write");
        if (bytes.remaining() > failAfter - written) {
            super.write(file, bytes.limit(bytes.position() + (int) (failAfter - written)), offset);
            failAfter = Long.MAX_VALUE;
            throw new IOException("No space left on device");
        }
        written += bytes.remaining();
        super.write(file, bytes, offset);
    }

    @Override
    void resize(FileChannel file, long size) throws IOException {
        step("resize");
        super.resize(file, size);
    }

    /** No test cuts the power, so none need wait for the disk. */
    @Override
    void force(FileChannel file) throws IOException {
        step("force");
    }

    @Override
    void forceFolder(Path folder) {
        steps.add("force folder");
    }

    @Override
    void rename(Path from, Path to) throws IOException {
        step(Temporary.isOne(from.toString()) ? "rename temporary" : "rename journal");
        super.rename(from, to);
    }

    @Override
    void delete(Path file) throws IOException {
        step("delete");
        super.delete(file);
    }

    @Override
    long freeSpace(Path folder) {
        return free;
    }
}
