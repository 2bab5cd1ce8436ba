package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes one finding of those that have one cause: a prefix that has moved, or a key that is set in several places. */
final class SameCause {

    private static final Set<String> RULES = Set.of("unread-setting", "retired-setting");
    private static final int MOST_NAMES = 5;

    private SameCause() {}

    static List<Diagnostic> merge(List<Diagnostic> found) {
        Map<Object, List<Diagnostic>> byCause = new LinkedHashMap<>();
        for (Diagnostic each : found) {
            boolean ofAKey = RULES.contains(each.rule()) && each.subject().equals(each.key());
            byCause.computeIfAbsent(ofAKey ? causeOf(each) : byCause.size(), cause -> new ArrayList<>())
                    .add(each);
        }
        return byCause.values().stream().map(SameCause::asOne).toList();
    }

    /** The part of the key that is wrong, and what it should be. */
    private static Object causeOf(Diagnostic finding) {
        List<String> typed = new ArrayList<>(new KeyPath(finding.subject()).names());
        List<String> meant = new ArrayList<>(
                finding.related().isEmpty()
                        ? List.of()
                        : new KeyPath(finding.related().get(0)).names());
        while (!typed.isEmpty()
                && !meant.isEmpty()
                && typed.get(typed.size() - 1).equals(meant.get(meant.size() - 1))) {
            typed.remove(typed.size() - 1);
            meant.remove(meant.size() - 1);
        }
        return typed.equals(meant) ? finding.subject() : List.of(finding.rule(), typed, meant);
    }

    private static Diagnostic asOne(List<Diagnostic> findings) {
        Diagnostic first = findings.get(0);
        List<String> others = findings.stream()
                .map(Diagnostic::subject)
                .filter(key -> !key.equals(first.subject()))
                .distinct()
                .toList();
        return others.isEmpty()
                ? first
                : first.headed(first.headline(), ". The same goes for ", Texts.firstOf(others, MOST_NAMES))
                        .relatedTo(others);
    }
}
