package dev.octavo.model.storage;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An index from the bytes of sources to where an edit journal can find them again. */
final class Places {
    /** A shorter run is cheaper to write again than to remember. */
    static final int SHORTEST = 64;

    private final IdentityHashMap<ByteSource, NavigableMap<Long, Place>> sources = new IdentityHashMap<>();

    /** The {@code length} bytes from {@code offset} on in the journal's store of that number. */
    record Place(int store, long offset, long length) {}

    /**
     * Returns where a piece's bytes lie, in order. The newcomer places those that are not known yet, and they are from
     * then on.
     */
    List<Place> locate(Piece piece, Function<Piece, Place> newcomer) {
        NavigableMap<Long, Place> known = piece.length() < SHORTEST
                ? sources.getOrDefault(piece.source(), Collections.emptyNavigableMap())
                : sources.computeIfAbsent(piece.source(), source -> new TreeMap<>());
        List<Place> places = new ArrayList<>();
        long end = piece.offset() + piece.length();
        for (long at = piece.offset(); at < end; ) {
            Place place = find(known, at, end);
            if (place == null) {
                long gapEnd = Math.min(end, Objects.requireNonNullElse(known.higherKey(at), end));
                place = newcomer.apply(new Piece(piece.source(), at, gapEnd - at));
                if (place.length() >= SHORTEST) {
                    known.put(at, place);
                }
            }
            places.add(place);
            at += place.length();
        }
        return places;
    }

    /** Returns whether all of a piece lies in one known place. */
    boolean knows(Piece piece) {
        NavigableMap<Long, Place> known = sources.getOrDefault(piece.source(), Collections.emptyNavigableMap());
        Place place = find(known, piece.offset(), piece.offset() + piece.length());
        return place != null && place.length() == piece.length();
    }

    private static @Nullable Place find(NavigableMap<Long, Place> known, long at, long end) {
        Map.Entry<Long, Place> entry = known.floorEntry(at);
        if (entry == null || at - entry.getKey() >= entry.getValue().length()) {
            return null;
        }
        Place whole = entry.getValue();
        long skipped = at - entry.getKey();
        return new Place(whole.store(), whole.offset() + skipped, Math.min(end - at, whole.length() - skipped));
    }
}
