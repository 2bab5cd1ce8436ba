package dev.conditions.internal.reason;

import java.util.List;
import java.util.stream.Stream;

/** A tree of any, all and none, over leaves that each hold what was wanted and what was found. */
public sealed interface Reason
        permits Junction,
                MemberReason,
                PropertyReason,
                ProfileReason,
                ClassReason,
                BeanReason,
                Observation,
                OpaqueReason {

    boolean holds();

    /** The properties that were read for it. */
    default List<String> keys() {
        return List.of();
    }

    default Stream<Reason> leaves() {
        return Stream.of(this);
    }

    static <R extends Reason> Stream<R> leavesOf(List<Reason> reasons, Class<R> kind) {
        return reasons.stream().flatMap(Reason::leaves).filter(kind::isInstance).map(kind::cast);
    }
}
