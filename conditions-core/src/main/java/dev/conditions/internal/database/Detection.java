package dev.conditions.internal.database;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The databases in use, and how that is known.
 *
 * @param types empty where there is an answer that is not a known database
 */
public record Detection(List<String> types, String reason) {

    static Detection of(List<String> types, String evidence) {
        String subject = types.size() > 1 ? "the databases are " : "the database is ";
        return new Detection(
                types, subject + (types.isEmpty() ? "unknown" : String.join(" and ", types)) + ", " + evidence);
    }

    static Detection of(Database database, String evidence) {
        return of(List.of(database.name()), evidence);
    }

    /** Either may be null, for no answer. */
    static @Nullable Detection both(@Nullable Detection first, @Nullable Detection second) {
        if (first == null || second == null) {
            return first != null ? first : second;
        }
        Stream<String> types = Stream.concat(first.types.stream(), second.types.stream());
        return new Detection(types.distinct().toList(), first.reason + ", and " + second.reason);
    }
}
