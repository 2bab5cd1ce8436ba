package dev.conditions.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.GeneratedClasses;
import java.lang.annotation.Annotation;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Graphs of eventual beans, generated as classes. */
class EventualGraphTests {

    record Node(Set<Integer> needs, Set<Integer> without) {}

    private static final int SIZE = 5;

    /** Number {@code SIZE} is a bean that always exists. */
    @Provide
    Arbitrary<List<Node>> graphs() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, SIZE).set().ofMaxSize(2),
                        Arbitraries.integers().between(0, SIZE - 1).set().ofMaxSize(1))
                .as(Node::new)
                .list()
                .ofSize(SIZE);
    }

    @Property(seed = "5", tries = 60)
    void beansOrErrorAreTheSameInAnyOrder(@ForAll("graphs") List<Node> graph, @ForAll Random random) throws Exception {
        Path directory = Files.createTempDirectory("graph");
        var generated = new GeneratedClasses(directory);
        for (int i = 0; i < SIZE; i++) {
            Annotation needs = eventual(true, Stream.concat(Stream.of(SIZE), graph.get(i).needs().stream()));
            Annotation without = eventual(false, Stream.concat(Stream.of(-1), graph.get(i).without().stream()));
            Annotation both = MergedAnnotation.of(
                            ConditionalOnEventualBean.List.class, Map.of("value", new ConditionalOnEventualBean[] {
                                (ConditionalOnEventualBean) needs, (ConditionalOnEventualBean) without
                            }))
                    .synthesize();
            if (i % 2 == 0) {
                generated.add("graph.Bean" + i, List.of(Component.class, both), Map.of());
            } else {
                generated.add("graph.Owner" + i, List.of(Component.class), Map.of("bean" + i, both));
            }
        }
        try (URLClassLoader loader = generated.loader(getClass().getClassLoader())) {
            List<Class<?>> classes = new ArrayList<>();
            for (int i = 0; i < SIZE; i++) {
                classes.add(loader.loadClass((i % 2 == 0 ? "graph.Bean" : "graph.Owner") + i));
            }
            Set<String> results = new HashSet<>();
            for (int order = 0; order < 5; order++) {
                Collections.shuffle(classes, random);
                results.add(start(loader, classes));
            }
            Set<Integer> expected = wellFounded(graph);
            assertThat(results)
                    .singleElement()
                    .asString()
                    .contains(expected != null ? "kept " + expected : "no single answer");
        } finally {
            FileSystemUtils.deleteRecursively(directory);
        }
    }

    private static Annotation eventual(boolean exist, Stream<Integer> beans) {
        return MergedAnnotation.of(
                        ConditionalOnEventualBean.class,
                        Map.of(
                                "exist",
                                exist,
                                "name",
                                beans.map(i -> "bean" + i).toArray(String[]::new)))
                .synthesize();
    }

    private static String start(ClassLoader loader, List<Class<?>> classes) {
        var result = new AtomicReference<String>();
        new ApplicationContextRunner()
                .withClassLoader(loader)
                .withBean("bean" + SIZE, Object.class, Object::new)
                .withUserConfiguration(classes.toArray(Class<?>[]::new))
                .run(context -> result.set(
                        context.getStartupFailure() != null
                                ? context.getStartupFailure().getMessage()
                                : "kept "
                                        + IntStream.range(0, SIZE)
                                                .filter(i -> context.containsBean("bean" + i))
                                                .boxed()
                                                .toList()));
        return result.get();
    }

    @Property(seed = "5", tries = 2000)
    void solverAgreesWithTheDefinition(@ForAll("graphs") List<Node> graph) {
        List<Integer> items = IntStream.rangeClosed(0, SIZE).boxed().toList();
        var solver = new Solver<>(items);
        for (int i = 0; i < SIZE; i++) {
            for (int needed : graph.get(i).needs()) {
                solver.needsOneOf(i, needed == i ? List.of() : List.of(needed, needed));
            }
            int self = i;
            solver.needsNoneOf(
                    i,
                    graph.get(i).without().stream()
                            .filter(other -> other != self)
                            .toList());
        }
        Set<Integer> kept = solver.solve().isEmpty()
                ? items.stream().filter(i -> i < SIZE && solver.isKept(i)).collect(Collectors.toSet())
                : null;
        assertThat(kept).isEqualTo(wellFounded(graph));
    }

    /** The textbook's alternating fixpoint; null where it leaves something open. */
    private static Set<Integer> wellFounded(List<Node> graph) {
        Set<Integer> certain = new TreeSet<>();
        for (int round = 0; round <= SIZE; round++) {
            certain = derivable(graph, derivable(graph, certain));
        }
        return certain.equals(derivable(graph, certain)) ? certain : null;
    }

    private static Set<Integer> derivable(List<Node> graph, Set<Integer> assumed) {
        Set<Integer> derived = new TreeSet<>();
        for (int step = 0; step < SIZE * SIZE; step++) {
            int i = step % SIZE;
            if (graph.get(i).needs().stream()
                            .allMatch(needed -> needed == SIZE || (needed != i && derived.contains(needed)))
                    && graph.get(i).without().stream().noneMatch(other -> other != i && assumed.contains(other))) {
                derived.add(i);
            }
        }
        return derived;
    }

    @Test
    void chainOfAThousandNeedsNoDeepStack(@TempDir Path directory) throws Exception {
        Map<String, Annotation> methods = new LinkedHashMap<>();
        IntStream.range(0, 1000).forEach(i -> methods.put("bean" + i, eventual(true, Stream.of(i + 1))));
        var generated = new GeneratedClasses(directory);
        generated.add("graph.Chain", List.of(Component.class), methods);
        try (URLClassLoader loader = generated.loader(getClass().getClassLoader())) {
            var runner = new ApplicationContextRunner()
                    .withClassLoader(loader)
                    .withUserConfiguration(loader.loadClass("graph.Chain"));
            var onSmallStack = new FutureTask<>(() -> {
                runner.run(context -> assertThat(context).doesNotHaveBean(String.class));
                return runner.withBean("bean1000", Object.class, Object::new)
                        .run(context ->
                                assertThat(context).getBeans(String.class).hasSize(1000));
            });
            new Thread(null, onSmallStack, "small stack", 256 * 1024).start();
            onSmallStack.get();
        }
    }
}
