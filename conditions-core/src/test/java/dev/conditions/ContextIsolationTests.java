package dev.conditions;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Scenario;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.OverridingClassLoader;

/** Contexts in one JVM share nothing, and leave nothing behind. */
@Tag("no-mutants") // Too slow to run for every mutant.
class ContextIsolationTests {

    private static final int THREADS = 8;

    private static final int CONTEXTS = 20 * THREADS;

    /** The bits of the number say which of the {@link Switches} are on. */
    private static AnnotationConfigApplicationContext prepare(int number, ClassLoader classLoader)
            throws ClassNotFoundException {
        Scenario scenario = given().args("spring.datasource.embedded-database-connection=none");
        for (int i = 0; i < Switches.ALL.size(); i++) {
            Switches.Switch each = Switches.ALL.get(i);
            scenario.args(isOn(number, i) ? each.on() : each.off());
        }
        var context = new AnnotationConfigApplicationContext();
        context.setEnvironment(scenario.environment());
        context.setClassLoader(classLoader);
        context.register(classLoader.loadClass(Switches.class.getName()));
        return context;
    }

    private static boolean isOn(int number, int position) {
        return (number >> position & 1) == 1;
    }

    @Test
    void contextsThatStartAtOnceGetTheirOwnVerdicts() throws Exception {
        var together = new CyclicBarrier(THREADS);
        var random = new Random(8);
        List<Integer> numbers =
                IntStream.range(0, CONTEXTS).mapToObj(i -> random.nextInt()).toList();
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<Future<List<String>>> beans = new ArrayList<>();
            for (int number : numbers) {
                Callable<List<String>> start = () -> {
                    together.await(1, TimeUnit.MINUTES);
                    var classPath = new FilteredClassLoader(
                            hasLibraries(number) ? new String[0] : new String[] {"org.postgresql", "org.yaml"});
                    try (var context = prepare(number, classPath)) {
                        context.refresh();
                        return List.of(context.getBeanNamesForType(String.class));
                    }
                };
                beans.add(threads.submit(start));
            }
            for (int i = 0; i < CONTEXTS; i++) {
                assertThat(beans.get(i).get()).containsExactlyInAnyOrderElementsOf(beansOf(numbers.get(i)));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static boolean hasLibraries(int number) {
        return isOn(number, Switches.ALL.size());
    }

    private static List<String> beansOf(int number) {
        List<String> beans = new ArrayList<>(hasLibraries(number) ? Switches.NEED_LIBRARIES : List.of());
        for (int i = 0; i < Switches.ALL.size(); i++) {
            if (isOn(number, i)) {
                beans.addAll(Switches.ALL.get(i).beans());
            }
        }
        return beans;
    }

    /** The loader holds the application alone, as under DevTools, or the library too, as in a war. */
    @ParameterizedTest
    @ValueSource(strings = {"dev.conditions.Switches", "dev.conditions."})
    void classLoaderOfAClosedContextCanBeCollected(String prefix) throws ClassNotFoundException {
        WeakReference<ClassLoader> loader = startAndClose(prefix);
        for (int i = 0; i < 10 && loader.get() != null; i++) {
            System.gc();
        }
        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> startAndClose(String prefix) throws ClassNotFoundException {
        var loader = new OverridingClassLoader(ContextIsolationTests.class.getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String className) {
                return className.startsWith(prefix);
            }
        };
        int allOn = -1;
        try (var context = prepare(allOn, loader)) {
            context.refresh();
            assertThat(context.getBeanNamesForType(String.class)).containsExactlyInAnyOrderElementsOf(beansOf(allOn));
            assertThat(context.getBean("switches").getClass().getClassLoader()).isSameAs(loader);
        }
        return new WeakReference<>(loader);
    }
}
