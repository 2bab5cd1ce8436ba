package dev.conditions.system;

import dev.conditions.internal.text.Texts;
import dev.conditions.system.Archive.Artifact;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Decides which of the versions that an archive states is that of one package in it. */
final class ArchivedPackage {

    private final Archive archive;
    private final JavaPackage javaPackage;

    /** The package as its own project names it, as far as can be told. */
    private final JavaPackage original;

    /** The Maven metadata of the archive itself; null if it has only that of what it bundles. */
    private final @Nullable Artifact ownArtifact;

    private final List<Artifact> bundled;
    private final boolean relocated;

    ArchivedPackage(Archive archive, JavaPackage javaPackage) {
        this.archive = archive;
        this.ownArtifact = ownArtifact(archive, javaPackage);
        // A record's own equals would keep this class loader in a cache of the JDK's.
        this.bundled = archive.artifacts().stream()
                .filter(artifact -> ownArtifact == null || !artifact.id().equals(ownArtifact.id()))
                .toList();
        Optional<JavaPackage> original = bundled.stream()
                .flatMap(artifact -> javaPackage.beforeRelocationOf(artifact).stream())
                .findFirst();
        this.javaPackage = javaPackage;
        this.original = original.orElse(javaPackage);
        this.relocated = original.isPresent() || javaPackage.isRelocated();
    }

    private static @Nullable Artifact ownArtifact(Archive archive, JavaPackage javaPackage) {
        List<Artifact> artifacts = archive.artifacts();
        // A renamed jar's only metadata is its own, unless the name gives another version.
        boolean renamed = artifacts.size() == 1
                && (archive.versionInName() == null
                        || javaPackage.hasOwnerOf(artifacts.get(0).group()));
        return artifacts.stream()
                .filter(artifact -> renamed || archive.isNamedFor(artifact))
                .findFirst()
                .orElse(null);
    }

    Optional<LibraryVersion> version() {
        return stated(archive.versionOfPackage(javaPackage.name()), "the manifest of ")
                .or(() -> isArchivesOwn() ? versionAsOwn() : versionAsGuest());
    }

    String whyUnknown() {
        return Texts.escape(archive.name())
                + (isArchivesOwn()
                        ? " has none in its manifest, Maven metadata, name or module descriptor"
                        : " bundles several projects, and no Maven metadata in it is clearly that class's");
    }

    /** False for a package that was copied from another project, and must not take the archive's version. */
    private boolean isArchivesOwn() {
        if (relocated) {
            return false;
        }
        Optional<String> mainPackage = archive.mainClass().map(ClassUtils::getPackageName);
        if (mainPackage.isPresent()) {
            return javaPackage.hasOwnerOf(mainPackage.get());
        }
        return bundled.isEmpty()
                || archive.moduleNames().anyMatch(javaPackage::hasOwnerOf)
                || (ownArtifact != null && javaPackage.hasOwnerOf(ownArtifact.group()))
                || archive.packages().stream().allMatch(javaPackage::hasOwnerOf);
    }

    private Optional<LibraryVersion> versionAsOwn() {
        // A shared group is not enough to claim the package: Ehcache bundles org.ehcache:sizeof.
        List<Artifact> claimants =
                bundled.stream().filter(javaPackage::isClaimedBy).toList();
        if (claimants.isEmpty()) {
            return archiveVersion();
        }
        return fromMaven(Stream.concat(Stream.ofNullable(ownArtifact), claimants.stream())
                        .toList())
                .or(this::archiveVersion);
    }

    private Optional<LibraryVersion> versionAsGuest() {
        ModuleDescriptor module = archive.module();
        // Shading may have copied a library's descriptor, which then vouches for its own version only.
        boolean inModule = module != null && !relocated && javaPackage.isWithin(module.name());
        return fromMaven(relocated && !bundled.isEmpty() ? bundled : archive.artifacts())
                .or(() -> inModule ? moduleVersion() : Optional.empty());
    }

    private Optional<LibraryVersion> archiveVersion() {
        List<LibraryVersion> metadata = Stream.of(
                        stated(archive.header("Implementation-Version"), "the manifest of "),
                        stated(ownArtifact != null ? ownArtifact.version() : null, "the Maven metadata in "),
                        stated(archive.header("Bundle-Version"), "the manifest of "))
                .flatMap(Optional::stream)
                .toList();
        Optional<LibraryVersion> named = stated(archive.versionInName(), "the name of ");
        List<LibraryVersion> all = Stream.of(metadata.stream(), named.stream(), moduleVersion().stream())
                .flatMap(found -> found)
                .toList();
        // Manifests go stale, or hold the day of the build; but some libraries have no other version.
        return metadata.stream()
                .filter(found -> named.isPresent()
                        && found.version().compareTo(named.get().version()) == 0)
                .findFirst()
                .or(() ->
                        all.stream().filter(found -> !found.version().isDate()).findFirst())
                .or(() -> all.stream().findFirst());
    }

    private Optional<LibraryVersion> fromMaven(List<Artifact> artifacts) {
        return stated(original.versionAmong(artifacts), "the Maven metadata in ");
    }

    private Optional<LibraryVersion> moduleVersion() {
        return stated(archive.moduleVersion(), "the module descriptor of ");
    }

    private Optional<LibraryVersion> stated(@Nullable String version, String source) {
        return LibraryVersion.of(version, source + Texts.escape(archive.name()));
    }
}
