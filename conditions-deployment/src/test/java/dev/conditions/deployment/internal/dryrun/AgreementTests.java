package dev.conditions.deployment.internal.dryrun;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.problem.StrictChecks;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.fixtures.Wirings;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Generates applications, and compares each one's dry run with its start. */
@Tag("no-mutants")
@Tag("slow")
class AgreementTests {

    private static final int APPLICATIONS = 400;
    private static final int BEANS = 5;

    @Test
    void whatStartsHasNoProblemAndWhatFailsHasOneAtThatBean(@TempDir Path directory) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-parameters"));
        for (int seed = 0; seed < APPLICATIONS; seed++) {
            arguments.add(Files.writeString(directory.resolve("App" + seed + ".java"), source(seed))
                    .toString());
        }
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        int started = 0;
        try (var loader = new URLClassLoader(
                new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
            for (int seed = 0; seed < APPLICATIONS; seed++) {
                started += agrees(seed, loader) ? 1 : 0;
            }
        }
        assertThat(started).as("both outcomes are well represented").isBetween(APPLICATIONS / 5, APPLICATIONS * 4 / 5);
    }

    private static boolean agrees(int seed, ClassLoader loader) throws ClassNotFoundException {
        Class<?> application = loader.loadClass("App" + seed);
        Consumer<AnnotationConfigApplicationContext> setUp = context -> {
            context.setClassLoader(loader);
            context.setAllowCircularReferences(seed % 3 == 0);
        };
        AnnotationConfigApplicationContext defined = Wirings.define(setUp, application);
        List<String> before = List.of(defined.getBeanFactory().getSingletonNames());
        Wiring wiring = new Wiring(defined.getBeanFactory(), defined.getEnvironment());
        var nothing = new Ignored(List.of());
        List<Diagnostic> found =
                StrictChecks.run(BeanCheck.all(DryStart.of(wiring), nothing, bean -> true), wiring, nothing);
        assertThat(defined.getBeanFactory().getSingletonNames()).containsExactlyElementsOf(before);
        String said = found.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.PROBLEM)
                .flatMap(each -> Stream.concat(Stream.of(each.subject()), each.related().stream()))
                .collect(Collectors.joining("\n"));
        try (var context = new AnnotationConfigApplicationContext()) {
            setUp.accept(context);
            context.register(application);
            context.refresh();
            assertThat(said).as("%s%n%s", source(seed), said).isEmpty();
            return true;
        } catch (BeanCreationException failure) {
            assertThat(said)
                    .as("%s%n%s", source(seed), failure)
                    .containsIgnoringCase(Failures.innermost(failure, BeanCreationException.class)
                            .getBeanName());
            return false;
        }
    }

    private static String source(int seed) {
        var random = new Random(seed * 7919L);
        var classes = new StringBuilder();
        var methods = new StringBuilder();
        var imports = new StringJoiner(", ");
        for (int i = 0; i < BEANS; i++) {
            String marks = pick(random, 3, "@Primary", "@Fallback", "@Qualifier(\"fast\")") + " "
                    + pick(
                            random,
                            9,
                            "@Lazy",
                            "@Scope(\"prototype\")",
                            "@Profile(\"never\")",
                            "@DependsOn(\"b" + random.nextInt(BEANS) + "\")");
            String type = pick(random, 0, "Plain", "Plain", "Store<String>", "Store<Long>");
            int kind = random.nextInt(4);
            String parameter = random.nextInt(3) == 0 ? point(random) : "";
            String member = random.nextInt(3) > 0
                    ? ""
                    : pick(
                                    random,
                                    0,
                                    "@Autowired %s;",
                                    "@Autowired(required = false) %s;",
                                    "@Autowired void set(%s) {}",
                                    "@Resource %s;")
                            .formatted(point(random));
            if (kind == 0) {
                classes.append("static class B%d implements %s { %s }\n".formatted(i, type, member));
                methods.append("@Bean %s B%d b%d(%s) { return new B%2$d(); }\n".formatted(marks, i, i, parameter));
            } else {
                imports.add("App%d.B%d.class".formatted(seed, i));
                classes.append("@Component(\"b%d\") %s %s static class B%1$d implements %s { B%1$d(%s) {} %s }\n"
                        .formatted(i, marks, pick(random, 4, "@Priority(1)", "@Priority(2)"), type, parameter, member));
            }
        }
        return """
                import jakarta.annotation.*;
                import java.util.*;
                import org.springframework.beans.factory.annotation.*;
                import org.springframework.context.annotation.*;
                import org.springframework.stereotype.Component;
                @Import({%s}) public class App%d {
                interface Plain {} interface Store<T> {}
                %s%s}""".formatted(imports, seed, classes, methods);
    }

    private static String point(Random random) {
        String type = pick(
                random,
                0,
                "Plain",
                "Plain",
                "Store<String>",
                "Store<?>",
                "B" + random.nextInt(BEANS),
                "B" + random.nextInt(BEANS));
        String shape = pick(
                random,
                0,
                "%s",
                "%s",
                "%s",
                "List<%s>",
                "Optional<%s>",
                "Map<String, %s>",
                "%s[]",
                "org.springframework.beans.factory.ObjectProvider<%s>");
        // Spring can make no lazy proxy of an array or an Optional.
        return pick(random, 12, "@Qualifier(\"fast\")", "@Qualifier(\"b1\")", shape.equals("%s") ? "@Lazy" : "") + " "
                + shape.formatted(type) + " " + pick(random, 0, "other", "other", "b" + random.nextInt(BEANS));
    }

    /** One of the texts or, as often as {@code blanks} says, none. */
    private static String pick(Random random, int blanks, String... texts) {
        int index = random.nextInt(texts.length + blanks);
        return index < texts.length ? texts[index] : "";
    }
}
