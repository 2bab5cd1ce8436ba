package dev.conditions.system;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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
            return versionInBundle(archive, javaPackage, guest)
                    .orElseThrow(() -> unknown(
                            type,
                            name + " bundles several projects, and no Maven metadata in it is clearly that class's"));
        }
        return ownVersion(archive)
                .orElseThrow(() ->
                        unknown(type, name + " has none in its manifest, Maven metadata, module descriptor or name"));
    }

    private static Optional<LibraryVersion> versionInBundle(Archive archive, JavaPackage javaPackage, boolean guest) {
        Optional<LibraryVersion> own = !guest && archive.moduleNames().anyMatch(javaPackage::isWithin)
                ? ownVersion(archive)
                : Optional.empty();
        // Against the jar's own version, a shared group is not enough: Ehcache bundles org.ehcache:sizeof.
        List<Archive.Artifact> rivals = archive.artifacts().stream()
                .filter(artifact -> own.isEmpty() || javaPackage.isNamedFor(artifact))
                .toList();
        ModuleDescriptor module = archive.module();
        // Shading may have copied a library's descriptor, which then vouches for its own version only.
        boolean inModule = module != null && !javaPackage.isRelocated() && javaPackage.isWithin(module.name());
        return LibraryVersion.of(
                        javaPackage.versionAmong(rivals), "the Maven metadata in " + Texts.escape(archive.name()))
                .or(() -> own)
                .or(() -> inModule ? moduleVersion(archive) : Optional.empty());
    }

    private static Optional<LibraryVersion> ownVersion(Archive archive) {
        String name = Texts.escape(archive.name());
        String maven =
                archive.artifacts().size() == 1 ? archive.artifacts().get(0).version() : null;
        List<LibraryVersion> found = Stream.of(
                        LibraryVersion.of(archive.header("Implementation-Version"), "the manifest of " + name),
                        LibraryVersion.of(maven, "the Maven metadata in " + name),
                        LibraryVersion.of(archive.header("Bundle-Version"), "the manifest of " + name),
                        moduleVersion(archive),
                        LibraryVersion.of(versionInName(archive.name()), "the name of " + name))
                .flatMap(Optional::stream)
                .toList();
        // Some manifests hold the day of the build, but some libraries have no other version.
        return found.stream()
                .filter(candidate -> !candidate.version().isDate())
                .findFirst()
                .or(() -> found.stream().findFirst());
    }

    private static Optional<LibraryVersion> moduleVersion(Archive archive) {
        return LibraryVersion.of(archive.moduleVersion(), "the module descriptor of " + Texts.escape(archive.name()));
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
