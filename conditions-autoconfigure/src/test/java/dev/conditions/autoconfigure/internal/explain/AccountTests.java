package dev.conditions.autoconfigure.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.autoconfigure.internal.Wiring;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class AccountTests {

    @TempDir
    Path directory;

    @Test
    @Tag("no-mutants")
    void longChainShowsItsEndsAndTheFixOfItsRoot() throws Exception {
        String links = IntStream.range(0, 1500)
                .mapToObj(i ->
                        "@Bean @ConditionalOnBean(name = \"b" + (i + 1) + "\") String b" + i + "() { return \"\"; }")
                .collect(Collectors.joining("\n"));

        List<String> lines =
                explain("b0", links + "@Bean @ConditionalOnProperty(\"root\") String b1500() { return \"\"; }");

        assertThat(lines).hasSize(24).last().isEqualTo("To get Many#b1500, set root.");
        assertThat(lines.get(11)).startsWith(" ".repeat(16) + "Many#b10 was skipped");
        assertThat(lines.get(12)).endsWith("and 1480 more, down to:");
        assertThat(lines.get(13)).contains("Many#b1491 was skipped");
    }

    @Test
    void longListIsCut() throws Exception {
        String beans = IntStream.range(0, 60)
                .mapToObj(i -> "@Bean @Profile(\"p\") Runnable b" + i + "() { return null; }")
                .collect(Collectors.joining("\n"));

        List<String> lines = explain("Runnable", beans);

        assertThat(lines.get(0)).isEqualTo("60 candidates for Runnable:");
        assertThat(lines.get(51)).isEqualTo("  and 10 more; conditions.report.file lists them all");
    }

    private List<String> explain(String beanOrType, String methods) throws Exception {
        Path source = Files.writeString(
                directory.resolve("Many.java"),
                "import org.springframework.context.annotation.*; import org.springframework.boot.autoconfigure.condition.*;"
                        + "public class Many {" + methods + "}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (var loader = new URLClassLoader(
                        new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
                var context = new AnnotationConfigApplicationContext()) {
            context.setClassLoader(loader);
            context.register(loader.loadClass("Many"));
            context.refresh();
            return new Explainer(Wiring.of(context), List::of)
                    .explain(beanOrType)
                    .lines()
                    .toList();
        }
    }
}
