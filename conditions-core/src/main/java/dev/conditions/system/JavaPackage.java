package dev.conditions.system;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a package's name tells about the project that it comes from, for jars that bundle several. */
record JavaPackage(String name) {

    private static final Pattern RELOCATION = Pattern.compile("^.*\\.(?:shaded|shadow|relocated|repackaged)(?:\\.|$)");

    /** As {@code org.yaml}, {@code io.github.someone} or {@code oracle}. */
    private static final Pattern OWNER = Pattern.compile("^(?:\\w{2,3}\\.(?:github\\.|gitlab\\.|com?\\.)?)?[^.]*");

    boolean isRelocated() {
        return RELOCATION.matcher(name).find();
    }

    boolean isWithin(String parent) {
        return (name + ".").startsWith(parent + ".");
    }

    /** For {@code graphql.com.google.common} and Guava, {@code com.google.common}; empty if it was not moved so. */
    Optional<JavaPackage> beforeRelocationOf(Archive.Artifact artifact) {
        String owner = ownerOf(artifact.group());
        int start = owner.contains(".") ? (name + ".").indexOf("." + owner + ".") : -1;
        return start < 0 ? Optional.empty() : Optional.of(new JavaPackage(name.substring(start + 1)));
    }

    /** The other name is that of a package, a module or a Maven group. */
    boolean hasOwnerOf(String other) {
        return isWithin(ownerOf(other));
    }

    private static String ownerOf(String name) {
        Matcher owner = OWNER.matcher(name);
        return owner.find() ? owner.group() : name;
    }

    /** The coordinates fit this package by more than their group. */
    boolean isClaimedBy(Archive.Artifact artifact) {
        List<String> group = words(artifact.group());
        return isNamedFor(artifact)
                || (fit(artifact) > 0
                        && words(artifact.id()).stream()
                                .anyMatch(word ->
                                        !group.contains(word) && segments().contains(word)));
    }

    private boolean isNamedFor(Archive.Artifact artifact) {
        return segments().containsAll(words(artifact.id()));
    }

    /** The version of the artifacts whose coordinates fit this package best; null if none fits, or they disagree. */
    @Nullable
    String versionAmong(List<Archive.Artifact> artifacts) {
        int best = artifacts.stream().mapToInt(this::fit).max().orElse(0);
        List<String> versions = artifacts.stream()
                .filter(artifact -> fit(artifact) == best)
                .map(Archive.Artifact::version)
                .distinct()
                .toList();
        return best > 0 && versions.size() == 1 ? versions.get(0) : null;
    }

    /** How many words of the coordinates the package has, provided that it has the whole group or the whole artifact. */
    private int fit(Archive.Artifact artifact) {
        List<String> segments = segments();
        List<String> group = words(artifact.group());
        if (!segments.containsAll(group) && !isNamedFor(artifact)) {
            return 0;
        }
        return (int) Stream.concat(group.stream(), words(artifact.id()).stream())
                .distinct()
                .filter(segments::contains)
                .count();
    }

    private List<String> segments() {
        return words(RELOCATION.matcher(name).replaceFirst(""));
    }

    private static List<String> words(String text) {
        return List.of(text.toLowerCase(Locale.ROOT).split("[._-]", -1));
    }
}
