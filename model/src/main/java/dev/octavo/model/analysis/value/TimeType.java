package dev.octavo.model.analysis.value;

import dev.octavo.model.input.InputException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Moments, worded in UTC as {@code 2024-02-29 13:45:00}. DOS time has no zone, and is shown as it stands. */
enum TimeType implements WordType {
    UNIX_32("Unix time 32", 4, Integer.MIN_VALUE, Integer.MAX_VALUE, 1_000_000_000L),
    /** Limited to the years 1 to 9999, outside which the bytes are hardly meant as a time. */
    UNIX_64("Unix time 64", 8, -62_135_596_800L, 253_402_300_799L, 1_000_000_000L),
    /** The date is the high half, as in ZIP and FAT. */
    DOS("DOS time", 4, 0x0021_0000L, 0xFF9F_BF7DL, 2_000_000_000L),
    FILETIME("FILETIME", 8, 0, Long.MAX_VALUE, 100);

    private static final int DOS_EPOCH_YEAR = 1980;
    private static final long FILETIME_EPOCH_SECOND = -11_644_473_600L;
    private static final long TICKS_A_SECOND = 10_000_000;

    private final String label;
    private final int size;
    private final long earliest;
    private final long latest;
    private final long stepNanos;

    TimeType(String label, int size, long earliest, long latest, long stepNanos) {
        this.label = label;
        this.size = size;
        this.earliest = earliest;
        this.latest = latest;
        this.stepNanos = stepNanos;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Optional<String> format(long bits) {
        long value = this == UNIX_32 ? (int) bits : bits;
        try {
            return value < earliest || value > latest ? Optional.empty() : Optional.of(word(toTime(value)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    @Override
    public long parse(String text) {
        LocalDateTime time = parseTime(text.strip());
        if (time.isBefore(toTime(earliest)) || time.isAfter(toTime(latest))) {
            throw new InputException(label + " runs from " + word(toTime(earliest)) + " to " + word(toTime(latest)));
        }
        if (time.toLocalTime().toNanoOfDay() % stepNanos != 0) {
            String step = switch (this) {
                case UNIX_32, UNIX_64 -> "whole seconds";
                case DOS -> "even seconds";
                case FILETIME -> "steps of 100 nanoseconds";
            };
            throw new InputException(label + " counts in " + step);
        }
        return toValue(time);
    }

    private LocalDateTime toTime(long value) {
        return switch (this) {
            case UNIX_32, UNIX_64 -> LocalDateTime.ofEpochSecond(value, 0, ZoneOffset.UTC);
            case DOS ->
                LocalDateTime.of(
                        DOS_EPOCH_YEAR + field(value, 25, 7),
                        field(value, 21, 4),
                        field(value, 16, 5),
                        field(value, 11, 5),
                        field(value, 5, 6),
                        2 * field(value, 0, 5));
            case FILETIME ->
                LocalDateTime.ofEpochSecond(
                        FILETIME_EPOCH_SECOND + value / TICKS_A_SECOND,
                        (int) (value % TICKS_A_SECOND * stepNanos),
                        ZoneOffset.UTC);
        };
    }

    private long toValue(LocalDateTime time) {
        long second = time.toEpochSecond(ZoneOffset.UTC);
        return switch (this) {
            case UNIX_32, UNIX_64 -> second;
            case DOS ->
                (time.getYear() - DOS_EPOCH_YEAR) << 25
                        | time.getMonthValue() << 21
                        | time.getDayOfMonth() << 16
                        | time.getHour() << 11
                        | time.getMinute() << 5
                        | time.getSecond() / 2;
            case FILETIME -> (second - FILETIME_EPOCH_SECOND) * TICKS_A_SECOND + time.getNano() / stepNanos;
        };
    }

    private static int field(long value, int lowestBit, int bits) {
        return (int) (value >> lowestBit) & ((1 << bits) - 1);
    }

    private static String word(LocalDateTime time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
    }

    private static LocalDateTime parseTime(String text) {
        String iso = text.replaceFirst(" ?(Z|UTC)$", "").replace(' ', 'T');
        try {
            return LocalDateTime.parse(iso.contains("T") ? iso : iso + "T00:00");
        } catch (DateTimeParseException e) {
            throw new InputException(InputException.quote(text) + " is not a time such as 2024-02-29 13:45:00");
        }
    }
}
