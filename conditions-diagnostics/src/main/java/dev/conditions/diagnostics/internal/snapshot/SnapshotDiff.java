package dev.conditions.diagnostics.internal.snapshot;

import dev.conditions.diagnostics.internal.render.Verdicts;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The beans that came, went or changed since a snapshot, the application's first, each with today's reason. */
public final class SnapshotDiff {

    private record Change(Snapshot.Entry entry, Phrase words) {}

    private SnapshotDiff() {}

    /** Empty if the wiring is the same. */
    public static List<Phrase> of(Snapshot before, Snapshot now, Wiring wiring) {
        List<Snapshot.Entry> came = without(now, before);
        Map<String, Deque<Snapshot.Entry>> went = without(before, now).stream()
                .collect(Collectors.groupingBy(Snapshot.Entry::name, Collectors.toCollection(ArrayDeque::new)));
        if (came.isEmpty() && went.isEmpty()) {
            return List.of();
        }

        Map<String, Candidate> byElement = new HashMap<>();
        wiring.candidates()
                .all()
                .forEach(candidate -> byElement.putIfAbsent(Snapshot.field(candidate.source()), candidate));
        List<Change> changes = new ArrayList<>();
        for (Snapshot.Entry entry : came) {
            Snapshot.Entry earlier =
                    went.containsKey(entry.name()) ? went.get(entry.name()).poll() : null;
            Candidate bean = byElement.get(entry.element());
            String change =
                    earlier != null ? "~ " + shown(entry) + ", before " + definition(earlier) : "+ " + shown(entry);
            changes.add(new Change(
                    entry,
                    Phrase.of(change, bean != null ? Phrase.of(": ", Verdicts.inOneSentence(bean, wiring)) : "")));
        }
        went.values().stream().flatMap(Deque::stream).forEach(entry -> {
            Candidate skipped = byElement.get(entry.element());
            Phrase why = skipped != null && !skipped.registered()
                    ? Verdicts.inOneSentence(skipped, wiring)
                    : Phrase.of("nothing defines it any more");
            changes.add(new Change(entry, Phrase.of("- ", shown(entry), ": ", why)));
        });
        Comparator<Snapshot.Entry> byOwner =
                Comparator.comparing(entry -> wiring.application().ownerOf(entry.element()));
        return changes.stream()
                .sorted(Comparator.comparing(Change::entry, byOwner.thenComparing(Snapshot.Entry::name)))
                .map(Change::words)
                .toList();
    }

    /** Beans with generated names may have the same line, so each line counts as often as it is there. */
    private static List<Snapshot.Entry> without(Snapshot all, Snapshot others) {
        Map<String, Integer> counts = new HashMap<>();
        others.entries().forEach(entry -> counts.merge(entry.line(), 1, Integer::sum));
        return all.entries().stream()
                .filter(entry -> counts.merge(entry.line(), -1, Integer::sum) < 0)
                .toList();
    }

    private static String shown(Snapshot.Entry entry) {
        return entry.name().endsWith(entry.element())
                ? definition(entry)
                : entry.name() + " (" + definition(entry) + ")";
    }

    private static String definition(Snapshot.Entry entry) {
        return Texts.shortName(entry.type())
                + (entry.element().equals(entry.type()) ? "" : " from " + Texts.shortName(entry.element()));
    }
}
