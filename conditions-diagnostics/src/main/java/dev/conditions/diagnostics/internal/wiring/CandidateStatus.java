package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.internal.reason.Reason;
import java.util.List;

/**
 * What became of a candidate.
 *
 * @param reasons one for each of its own conditions, whether that holds or not
 */
public record CandidateStatus(State state, List<Reason> reasons) {

    public enum State {
        REGISTERED,
        /** One of its own conditions said no. */
        REFUSED,
        /** The class that declares, imports or scans it was skipped. */
        ENCLOSED,
        EXCLUDED,
        /** Spring decides on all {@code @Bean} methods of one name together, and another of them was refused. */
        TWIN_REFUSED,
        /** Another definition has its name. */
        REPLACED,
        /** No condition said no: it was filtered out, removed or never reached. */
        UNREACHED;

        /** Whether nothing but conditions have decided it. */
        public boolean isByConditions() {
            return compareTo(ENCLOSED) <= 0;
        }
    }

    public List<Reason> refusals() {
        return reasons.stream().filter(reason -> !reason.holds()).toList();
    }
}
