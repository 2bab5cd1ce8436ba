package dev.conditions.diagnostics.internal.audit;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.CandidateIndex;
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

    public boolean covers(AuditFinding finding) {
        return covers(finding.rule(), finding.element())
                || finding.affected().stream().anyMatch(element -> covers("", element));
    }
}
