package dev.conditions.internal.reason;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Several reasons as one. Members that were never evaluated are left out.
 *
 * @param annotation the one that asked for all of it, if one did
 */
public record Junction(@Nullable Class<? extends Annotation> annotation, boolean holds, Kind kind, List<Reason> members)
        implements Reason {

    public enum Kind {
        ALL,
        ANY,
        NONE
    }

    public static Junction of(@Nullable Class<? extends Annotation> annotation, Kind kind, List<Reason> members) {
        boolean holds = kind != Kind.ANY;
        for (Reason member : members) {
            if (member.holds() != (kind == Kind.ALL)) {
                holds = kind == Kind.ANY;
            }
        }
        return new Junction(annotation, holds, kind, members);
    }

    /** A single reason stands for itself. */
    public static Reason all(List<Reason> members) {
        return members.size() == 1 ? members.get(0) : of(null, Kind.ALL, members);
    }

    /** The members that gave it its outcome; none if they were read later, and have changed since. */
    public List<Reason> deciding() {
        if (of(annotation, kind, members).holds != holds) {
            return List.of();
        }
        return members.stream()
                .filter(member -> member.holds() == (holds != (kind == Kind.NONE)))
                .toList();
    }

    @Override
    public List<String> keys() {
        return members.stream()
                .flatMap(member -> member.keys().stream())
                .distinct()
                .toList();
    }

    @Override
    public Stream<Reason> leaves() {
        return members.stream().flatMap(Reason::leaves);
    }
}
