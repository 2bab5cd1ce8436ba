package dev.conditions.system;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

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
        String name = Texts.escape(archive.name());
        var javaPackage = new JavaPackage(type.getPackageName());
        Optional<LibraryVersion> ofPackage =
                LibraryVersion.of(archive.versionOfPackage(javaPackage.name()), "the manifest of " + name);
        if (ofPackage.isPresent()) {
            return ofPackage.get();
        }
        boolean guest = javaPackage.isRelocated()
                || archive.mainClass()
                        .filter(main -> !javaPackage.hasOwnerOf(main))
                        .isPresent();
        if (guest || archive.artifacts().size() > 1) {
            Optional<LibraryVersion> ofArtifact =
                    LibraryVersion.of(javaPackage.versionAmong(archive.artifacts()), "the Maven metadata in " + name);
            return ofArtifact
                    .or(() -> !guest && archive.moduleNames().anyMatch(javaPackage::isWithin)
                            ? ownVersion(archive)
                            : Optional.empty())
                    .orElseThrow(() -> unknown(
                            type,
                            name + " bundles several projects, and no Maven metadata in it is clearly that class's"));
        }
        return ownVersion(archive)
                .orElseThrow(() ->
                        unknown(type, name + " has none in its manifest, Maven metadata, module descriptor or name"));
    }

    private static Optional<LibraryVersion> ownVersion(Archive archive) {
        String name = Texts.escape(archive.name());
        String maven =
                archive.artifacts().size() == 1 ? archive.artifacts().get(0).version() : null;
        return LibraryVersion.of(archive.header("Implementation-Version"), "the manifest of " + name)
                .or(() -> LibraryVersion.of(maven, "the Maven metadata in " + name))
                .or(() -> LibraryVersion.of(archive.header("Bundle-Version"), "the manifest of " + name))
                .or(() -> LibraryVersion.of(archive.moduleVersion(), "the module descriptor of " + name))
                .or(() -> LibraryVersion.of(versionInName(archive.name()), "the name of " + name));
    }

    /** The last dotted number that follows a word, as in {@code log4j-1.2-api-2.24.3.jar}; else the first plain number. */
    static @Nullable String versionInName(String fileName) {
        if (!fileName.endsWith(".jar")) {
            return null;
        }
        String[] parts = StringUtils.stripFilenameExtension(fileName).split("-", -1);
        String version = null;
        for (int i = 1; i < parts.length; i++) {
            boolean dotted = parts[i].matches("v?\\d+\\.\\d.*") && !parts[i - 1].matches("[\\d.]+");
            if (dotted || (version == null && parts[i].matches("\\d+"))) {
                version = parts[i];
            }
        }
        return version;
    }

    private static InvalidConditionException unknown(Class<?> type, String why) {
        return new InvalidConditionException(
                "the version of type " + Texts.quote(type.getName()) + " cannot be found: " + why,
                "Use @ConditionalOnClass with a class that only the wanted versions have.");
    }
}
