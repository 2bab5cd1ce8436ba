package dev.conditions.system;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Looks for programs where the system's shell would. */
record SearchPath(ResolvedProperty path, boolean windows, List<String> extensions) {

    private static final String DEFAULT_EXTENSIONS = ".COM;.EXE;.BAT;.CMD";

    /** A semicolon between quotes is part of the directory's name. */
    private static final Pattern WINDOWS_ENTRY = Pattern.compile("(?:\"[^\"]*+\"?+|[^;\"]++)++");

    /** @param words completes a sentence about the program */
    record Lookup(boolean installed, Phrase words) {}

    static SearchPath of(PropertyReader properties) {
        if (!OperatingSystem.of(properties).is(SystemType.WINDOWS)) {
            return new SearchPath(variable(properties, "PATH"), false, List.of());
        }
        ResolvedProperty extensions = variable(properties, "PATHEXT", "PathExt");
        return new SearchPath(
                variable(properties, "PATH", "Path"),
                true,
                List.of(StringUtils.tokenizeToStringArray(
                        extensions.isMissing() ? DEFAULT_EXTENSIONS : extensions.text(), ";")));
    }

    /** Only these very spellings count: a property named {@code path} is somebody's own. */
    private static ResolvedProperty variable(PropertyReader properties, String... spellings) {
        for (String spelling : spellings) {
            ResolvedProperty value = properties.value(PropertyName.exact(spelling));
            if (!value.isAbsent()) {
                return value;
            }
        }
        return ResolvedProperty.of(
                spellings[0], Objects.requireNonNullElse(System.getenv(spellings[0]), ""), "this JVM");
    }

    Lookup find(ResolvedProperty program) {
        String name = windows ? program.text().replace('\\', '/') : program.text();
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw program.words().invalid("the name or the path of a program");
        }
        boolean isPath = name.contains("/");
        List<Path> files = (isPath ? Stream.of("") : directories())
                .flatMap(directory -> fileNames(name).flatMap(fileName -> pathOf(directory, fileName).stream()))
                .filter(Files::exists)
                .toList();
        for (Path file : files) {
            if (Files.isRegularFile(file) && (windows || Files.isExecutable(file))) {
                return new Lookup(true, Phrase.of("is at ", shown(file, program)));
            }
        }
        String lack = isPath
                ? "is not installed"
                : "is not on PATH, which is " + path.words().presence();
        if (!files.isEmpty()) {
            return new Lookup(false, Phrase.of(lack, ": ", shown(files.get(0), program), " is not an executable file"));
        }
        return new Lookup(
                false,
                Phrase.of(lack, windows ? ", with any extension of " + Texts.list(extensions, Texts::escape) : ""));
    }

    private Phrase shown(Path file, ResolvedProperty program) {
        return disclosure ->
                program.secrecy().isHidden(disclosure) || path.secrecy().isHidden(disclosure)
                        ? Secrets.MASK
                        : "'" + Texts.escape(file.toAbsolutePath().toString()) + "'";
    }

    /** On Unix, an empty entry is the working directory. */
    private Stream<String> directories() {
        if (windows) {
            return WINDOWS_ENTRY
                    .matcher(path.text())
                    .results()
                    .map(entry ->
                            entry.group().replace("\"", "").replace('\\', '/').strip());
        }
        return path.text().isEmpty()
                ? Stream.empty()
                : Arrays.stream(path.text().split(":", -1));
    }

    private Stream<String> fileNames(String name) {
        if (!windows || extensions.stream().anyMatch(extension -> StringUtils.endsWithIgnoreCase(name, extension))) {
            return Stream.of(name);
        }
        // PATHEXT is in capitals and files are not, which matters where a directory is case-sensitive.
        return extensions.stream()
                .flatMap(extension -> Stream.of(name + extension.toLowerCase(Locale.ROOT), name + extension));
    }

    private static Optional<Path> pathOf(String directory, String fileName) {
        try {
            return Optional.of(Path.of(directory, fileName));
        } catch (InvalidPathException noSuchFileCanExist) {
            return Optional.empty();
        }
    }
}
