package dev.conditions.diagnostics.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.render.Verdicts;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Makes the model of a context in which all beans are defined and none is created. */
public final class Wirings {

    private Wirings() {}

    public static Wiring of(Class<?>... sources) {
        return of(context -> {}, sources);
    }

    public static Wiring of(Consumer<AnnotationConfigApplicationContext> setUp, Class<?>... sources) {
        AnnotationConfigApplicationContext context = define(setUp, sources);
        return new ContextWiring(context.getBeanFactory(), context.getEnvironment());
    }

    public static AnnotationConfigApplicationContext define(
            Consumer<AnnotationConfigApplicationContext> setUp, Class<?>... sources) {
        var context = new AnnotationConfigApplicationContext() {
            void defineBeans() {
                prepareBeanFactory(getBeanFactory());
                invokeBeanFactoryPostProcessors(getBeanFactory());
            }
        };
        setUp.accept(context);
        StartupRecorder.of(context.getBeanFactory(), context.getEnvironment()).starting(List.of(sources));
        Arrays.stream(sources).forEach(context::register);
        context.defineBeans();
        return context;
    }

    static Consumer<AnnotationConfigApplicationContext> with(String... properties) {
        return TestPropertyValues.of(properties)::applyTo;
    }

    static Candidate only(Wiring wiring, String nameOrType) {
        List<Candidate> selected = wiring.candidates().select(nameOrType);
        assertThat(selected).hasSize(1);
        return selected.get(0);
    }

    /** The labels of the test's own candidates, without the test's name; a skipped one begins with a minus. */
    static List<String> labels(List<Candidate> candidates) {
        return candidates.stream()
                .filter(candidate -> candidate.element() != null && candidate.owner() == Owner.APPLICATION)
                .map(candidate -> (candidate.registered() ? "" : "-")
                        + Texts.shortName(candidate.source()).replaceFirst("^\\w+\\.", ""))
                .toList();
    }

    static List<String> reasons(Wiring wiring, String nameOrType) {
        return Verdicts.of(only(wiring, nameOrType), wiring).stream()
                .map(Phrase::text)
                .toList();
    }
}
