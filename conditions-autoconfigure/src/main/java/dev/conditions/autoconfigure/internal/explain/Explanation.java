package dev.conditions.autoconfigure.internal.explain;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.internal.catalog.Candidate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why one candidate is a bean or not. All of its texts are safe to print.
 *
 * @param reasons for a bean, all that matched; for a skipped candidate, what did not
 * @param nearMisses keys that were probably meant to set a property that it wants
 * @param findings what the audit found on it, or on a class that encloses it
 * @param fix a sentence that says how to get a skipped candidate, where that is known
 */
public record Explanation(
        Candidate candidate,
        List<String> reasons,
        List<String> nearMisses,
        List<Finding> findings,
        @Nullable String fix) {

    /** The reasons in one sentence. */
    public String reason() {
        if (reasons.isEmpty()) {
            return candidate.element() != null ? "it has no condition" : "no condition on it is known";
        }
        return String.join("; and ", reasons);
    }
}
