package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.CandidateIndex;
import dev.conditions.internal.text.Spelling;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code conditions.audit.ignore} names: rule ids, elements by their simple or full names, and keys and their prefixes. */
public record Ignored(List<String> entries) {

    public boolean covers(String rule, String element) {
        for (String entry : entries) {
            if (entry.equalsIgnoreCase(rule)
                    || CandidateIndex.isNamed(element, entry)
                    || CandidateIndex.isNamed(ClassPath.classOf(element), entry)) {
                return true;
            }
        }
        return false;
    }

    /** A problem is no less of one for the candidates that would have solved it, or for a key whose findings are ignored. */
    public boolean covers(Diagnostic found) {
        String key = found.key();
        return covers(found.rule(), found.subject())
                || (found.severity() == Diagnostic.Severity.FINDING
                        && ((key != null && entries.stream().anyMatch(entry -> isAtOrAbove(entry, key)))
                                || found.related().stream().anyMatch(element -> covers(found.rule(), element))));
    }

    /** In any spelling, and with or without a closing star. A class's name, which starts in capitals, is no key. */
    private static boolean isAtOrAbove(String entry, String key) {
        var path = new KeyPath(key);
        String letters = Spelling.squash(entry);
        return !entry.matches("[A-Z]+[a-z].*")
                && IntStream.rangeClosed(1, path.size())
                        .anyMatch(end -> (end == path.size() || path.startsSegment(end))
                                && path.letters(0, end).equals(letters));
    }
}
