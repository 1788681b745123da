package dev.octavo.ui.search;

import dev.octavo.ui.settings.Preferences;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;

/** The patterns last searched for, newest first, kept with the settings. */
final class History {
    private static final int MOST = 20;
    private static final int LONGEST = 1000;

    private final ObjectProperty<List<String>> stored;

    History(Preferences preferences) {
        stored = preferences.texts("search.history");
    }

    List<Query> all() {
        return stored.get().stream()
                .flatMap(each -> Query.fromStored(each).stream())
                .toList();
    }

    void add(Query query) {
        if (query.text().length() <= LONGEST) {
            stored.set(Stream.concat(Stream.of(query.stored()), stored.get().stream())
                    .distinct()
                    .limit(MOST)
                    .toList());
        }
    }

    void clear() {
        stored.set(List.of());
    }
}
