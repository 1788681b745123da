package dev.octavo.model.format;

import static dev.octavo.model.format.Specimens.IDAT;
import static dev.octavo.model.format.Specimens.IEND;
import static dev.octavo.model.format.Specimens.IHDR;
import static dev.octavo.model.format.Specimens.all;
import static dev.octavo.model.format.Specimens.chunk;
import static dev.octavo.model.format.Specimens.join;
import static dev.octavo.model.format.Specimens.png;
import static dev.octavo.model.format.Specimens.richPng;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Outline;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Whatever is done to a file, reading it gives parts and findings. */
class DamageTest {
    private static final int LONGEST_MAGIC = 6;
    private static final int[] EXTREMES = {0, 1, 0x7f, 0x80, 0xff};

    @Test
    void theSpecimensHaveNoFindings() throws IOException {
        for (byte[] file : all()) {
            assertThat(Inspection.of(file).assertSound().findings()).isEmpty();
        }
    }

    @Test
    void everyTruncationIsAFinding() throws IOException {
        for (byte[] file : all()) {
            for (int length = LONGEST_MAGIC; length < file.length; length++) {
                Inspection cut = Inspection.of(Arrays.copyOf(file, length)).assertSound();
                assertThat(cut.findings())
                        .as("%s cut to %d", cut.structure().title(), length)
                        .isNotEmpty();
            }
        }
    }

    @Test
    void everyChangedByteOfAPngIsAnError() throws IOException {
        byte[] file = richPng();
        for (int i = 0; i < file.length; i++) {
            byte[] changed = file.clone();
            changed[i] ^= (byte) (1 << (i % 8));
            assertThat(Inspection.of(changed).structure().verdict().errors())
                    .as("byte %d", i)
                    .isPositive();
        }
    }

    @Property(seed = "7", tries = 60)
    void mutationsNeverThrow(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int changes) throws IOException {
        Random random = new Random(seed);
        for (byte[] file : all()) {
            for (int round = 0; round < 8; round++) {
                Snapshot bytes = Snapshot.of(file);
                for (int i = 0; i < changes; i++) {
                    bytes = mutated(bytes, random);
                }
                exercise(bytes);
            }
        }
    }

    @Test
    void aMillionChunksAreListedAndOneIsDecodedWithOneRead() throws IOException {
        AtomicInteger reads = new AtomicInteger();
        Snapshot file = manyChunks(1_000_000);
        Snapshot counted = Snapshot.of(new ByteSource() {
            @Override
            public long size() {
                return file.size();
            }

            @Override
            public void read(long offset, byte[] into, int at, int length) throws IOException {
                reads.incrementAndGet();
                file.read(offset, into, at, length);
            }
        });
        Structure png = Inspection.of(counted).structure();
        assertThat(png.parts().size()).isEqualTo(1_000_004);
        assertThat(reads.getAndSet(0)).isLessThan(5000);
        assertThat(png.parts().get(png.parts().indexAt(file.size() / 2)).name()).isEqualTo("prIv");
        assertThat(reads).hasValue(1);
    }

    @Test
    void partsPastTheLimitAreCheckedButNotListed() throws IOException {
        Snapshot comments = Snapshot.repeat(join(0xff, 0xd0), 2 * 2_000_100L);
        Inspection jpeg = Inspection.of(Snapshot.of(join(0xff, 0xd8)).concat(comments));
        Outline parts = jpeg.structure().parts();
        assertThat(parts.get(parts.size() - 1).name()).isEqualTo("Not listed");
        assertThat(parts.range()).isEqualTo(jpeg.bytes().range());
        assertThat(jpeg.findings()).hasSize(2).last().asString().contains("without an EOI");
    }

    @Test
    void readingAHugeFileCanBeCancelled() throws IOException {
        for (String start : List.of("\211PNG\r\n\032\n", "\377\330\377", "PK\3\4")) {
            Snapshot huge = Snapshot.of(join(start)).concat(Snapshot.repeat(new byte[1], 1L << 50));
            Progress impatient = (done, total) -> {
                if (done > 1 << 18) {
                    throw new CancellationException();
                }
            };
            assertThatThrownBy(() -> Formats.read(huge, huge.range(), impatient))
                    .isInstanceOf(CancellationException.class);
        }
    }

    /** Does all that the window can do with a file. */
    static void exercise(Snapshot bytes) throws IOException {
        Optional<Structure> read = Formats.read(bytes, bytes.range(), Progress.NONE);
        if (read.isEmpty()) {
            return;
        }
        Structure structure = new Inspection(bytes, read.get()).assertSound().structure();
        structure.format().preview(structure.input(), 16, Progress.NONE);
        assertThat(structure.repairAll(Progress.NONE).changesNothing())
                .isEqualTo(structure.verdict().repairable() == 0);
        for (Part part : Inspection.list(structure.parts())) {
            try {
                if (part.trait(Trait.Payload.class).isPresent()) {
                    part.trait(Trait.Payload.class).get().extraction().extract(Progress.NONE);
                }
            } catch (InputException refusal) {
                assertThat(refusal).message().isNotBlank();
            }
        }
    }

    private static Snapshot manyChunks(int count) {
        byte[] one = chunk("prIv", 1);
        return Snapshot.of(png(IHDR))
                .concat(Snapshot.repeat(one, (long) count * one.length))
                .concat(Snapshot.of(join(IDAT, IEND)));
    }

    private static Snapshot mutated(Snapshot bytes, Random random) {
        Range place = Range.ofLength(random.nextLong(bytes.size()), 1L << random.nextInt(4))
                .clampTo(bytes.range());
        int value = random.nextBoolean() ? random.nextInt(256) : EXTREMES[random.nextInt(EXTREMES.length)];
        long length = random.nextInt(4) == 0 ? random.nextInt(9) : place.length();
        return bytes.replace(place, Snapshot.repeat(join(value), length));
    }
}
