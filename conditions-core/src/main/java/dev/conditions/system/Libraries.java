package dev.conditions.system;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the version of the library that a class belongs to, once per context. */
final class Libraries {

    private final Map<Class<?>, LibraryVersion> versions = new ConcurrentHashMap<>();

    LibraryVersion versionOf(Class<?> type) {
        return versions.computeIfAbsent(type, Libraries::find);
    }

    private static LibraryVersion find(Class<?> type) {
        Archive archive;
        try {
            archive = Archive.holding(type);
        } catch (IOException unreadable) {
            throw unknown(type, "its jar cannot be read (" + Texts.escape(Secrets.scrub(unreadable.toString())) + ")");
        }
        var located = new ArchivedPackage(archive, new JavaPackage(type.getPackageName()));
        return located.version().orElseThrow(() -> unknown(type, located.whyUnknown()));
    }

    private static InvalidConditionException unknown(Class<?> type, String why) {
        return new InvalidConditionException(
                "the version of type " + Texts.quote(type.getName()) + " cannot be found: " + why,
                "Use @ConditionalOnClass with a class that only the wanted versions have.");
    }
}
