package dev.octavo.model.format.tree;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Counts all findings and keeps a bounded number of them. */
final class Findings {
    private static final int MAX_REPEATS = 100;
    private static final int MAX_OF_A_SEVERITY = 500;

    private final List<Finding> kept = new ArrayList<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Tally errors = new Tally(Severity.ERROR);
    private final Tally warnings = new Tally(Severity.WARNING);
    private long repairable;

    void add(Finding finding) {
        if (finding.repair().filter(Finding.Repair::routine).isPresent()) {
            repairable++;
        }
        Tally tally = finding.severity() == Severity.ERROR ? errors : warnings;
        if (tally.listed < MAX_OF_A_SEVERITY && repeats.getOrDefault(finding.message(), 0) < MAX_REPEATS) {
            repeats.merge(finding.message(), 1, Integer::sum);
            kept.add(finding);
            tally.listed++;
        } else if (tally.unlisted++ == 0) {
            tally.firstUnlisted = finding.range();
        }
    }

    Verdict verdict() {
        List<Finding> all = Stream.of(kept.stream(), errors.rest(), warnings.rest())
                .flatMap(each -> each)
                .sorted(Comparator.comparingLong(finding -> finding.range().start()))
                .toList();
        return new Verdict(all, errors.listed + errors.unlisted, warnings.listed + warnings.unlisted, repairable);
    }

    private static final class Tally {
        private final Severity severity;
        private long listed;
        private long unlisted;
        private Range firstUnlisted = Range.at(0);

        Tally(Severity severity) {
            this.severity = severity;
        }

        Stream<Finding> rest() {
            String more = "more " + severity.word();
            String message = Quantities.count(unlisted, more + " is", more + "s are") + " not listed.";
            return unlisted == 0
                    ? Stream.empty()
                    : Stream.of(new Finding(severity, firstUnlisted, message, "The first is here.", Optional.empty()));
        }
    }
}
