package dev.conditions.system;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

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

    boolean hasOwnerOf(String className) {
        Matcher owner = OWNER.matcher(ClassUtils.getPackageName(className));
        return owner.find() && isWithin(owner.group());
    }

    boolean isNamedFor(Archive.Artifact artifact) {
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
