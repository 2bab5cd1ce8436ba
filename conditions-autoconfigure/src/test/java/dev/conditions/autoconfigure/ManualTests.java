package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual and the code from drifting apart. */
@Tag("no-mutants")
class ManualTests {

    private static final Path ROOT = Path.of("..");

    private static final Pattern EXAMPLE =
            Pattern.compile("(?s)(?:<!-- from: ([^>]+) -->\\s*)?```(java|kotlin|text|json|console)\\R(.*?)```");

    private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]*)(?:#([^)]*))?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(
                                    ROOT.resolve("README.md"),
                                    ROOT.resolve("CHANGELOG.md"),
                                    ROOT.resolve("samples/README.md")),
                            docs)
                    .filter(path -> path.toString().endsWith(".md") && Files.exists(path))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyExampleIsTakenFromCompiledCodeOrFromATestOfRealOutput(Path page) throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(page));
        while (example.find()) {
            assertThat(example.group(1))
                    .as("the <!-- from: path --> line above%n%s", example.group(3))
                    .isNotNull();
            // With several files, each gives one paragraph.
            String[] files = example.group(1).split("\\s+", -1);
            String[] parts = example.group(3).split("\\R\\R", files.length);
            assertThat(parts).hasSameSizeAs(files);
            for (int i = 0; i < files.length; i++) {
                assertThat(files[i])
                        .matches(example.group(2).matches("java|kotlin") ? ".*\\.(java|kt|kts)" : ".*/src/test/.*");
                assertThat(lines(Files.readString(ROOT.resolve(files[i]))))
                        .as(files[i])
                        .containsSequence(lines(parts[i]));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readString(target)
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void everyAnnotationHasASectionInTheReference() throws IOException {
        List<String> headings = new ArrayList<>();
        for (Path page : pages()) {
            if (page.getParent().endsWith("annotations")) {
                headings.addAll(lines(Files.readString(page)));
            }
        }
        List<String> wanted = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.conditions").stream()
                        .filter(type -> type.isAnnotation() && type.isTopLevelClass())
                        .map(type -> "## @" + type.getSimpleName())
                        .toList();

        assertThat(wanted).contains("## @DatabaseType", "## @When");
        assertThat(headings).containsAll(wanted);
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
