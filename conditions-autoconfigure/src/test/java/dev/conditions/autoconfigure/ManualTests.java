package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)(?:<!-- from: (\\S+) -->\\s*)?```java\\R(.*?)```");

    private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(?:#[^)]*)?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md"), ROOT.resolve("samples/README.md")), docs)
                    .filter(path -> path.toString().endsWith(".md") && Files.exists(path))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaExampleIsTakenFromCompiledCode(Path page) throws IOException {
        Matcher block = JAVA_BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            assertThat(block.group(1))
                    .as("the <!-- from: path --> line above%n%s", block.group(2))
                    .matches(".*/src/(main|test)/java/.*\\.java");
            assertThat(lines(Files.readString(ROOT.resolve(block.group(1)))))
                    .as(block.group(1))
                    .containsSequence(lines(block.group(2)));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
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
