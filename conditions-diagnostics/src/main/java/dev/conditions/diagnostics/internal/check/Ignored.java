package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.CandidateIndex;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.List;

/** What {@code conditions.audit.ignore} names: rule ids, and elements by their simple or full names. */
public record Ignored(List<String> entries) {

    public boolean covers(String rule, String element) {
        for (String entry : entries) {
            if (entry.equalsIgnoreCase(rule)
                    || CandidateIndex.isNamed(element, entry)
                    || CandidateIndex.isNamed(Candidate.classOf(element), entry)) {
                return true;
            }
        }
        return false;
    }

    /** A problem is no less of one for the candidates that would have solved it. */
    public boolean covers(Diagnostic found) {
        return covers(found.rule(), found.subject())
                || (found.severity() == Diagnostic.Severity.FINDING
                        && found.related().stream().anyMatch(element -> covers(found.rule(), element)));
    }
}
