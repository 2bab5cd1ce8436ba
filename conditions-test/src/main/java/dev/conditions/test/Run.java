package dev.conditions.test;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.wiring.StartupRecorder;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.test.context.assertj.ApplicationContextAssertProvider;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.core.NestedExceptionUtils;

/**
 * What one combination gave.
 *
 * @param result the beans found, or that the context failed
 * @param notes why, for a run that did not pass
 * @param shown the varied properties whose values the table may show
 */
record Run(Combination combination, boolean passed, String result, List<String> notes, Set<String> shown) {

    /** A test of the names of the beans that were found. {@code words} follow those names where it fails. */
    record Expectation(String words, Predicate<List<String>> test) {}

    static Run of(
            AbstractApplicationContextRunner<?, ?, ?> runner,
            Combination combination,
            Class<?> type,
            Expectation expected) {
        // A context that fails to start hides its bean factory and drops its state.
        var wiring = new AtomicReference<Supplier<Wiring>>();
        var run = new AtomicReference<Run>();
        combination
                .applyTo(runner)
                .withInitializer(context -> {
                    ConfigurableListableBeanFactory beanFactory = context.getBeanFactory();
                    ContextState state = ContextState.of(beanFactory);
                    StartupRecorder.of(beanFactory, context.getEnvironment());
                    wiring.set(() -> {
                        state.attachTo(beanFactory);
                        return new Wiring(beanFactory, context.getEnvironment());
                    });
                })
                .run(context -> run.set(
                        wiring.get() != null
                                ? inspect(
                                        context,
                                        combination,
                                        type,
                                        expected,
                                        wiring.get().get())
                                : unprepared(combination, context.getStartupFailure())));
        return Objects.requireNonNull(run.get());
    }

    /** Without an environment no value can be masked, so the exception's message is left out. */
    private static Run unprepared(Combination combination, Throwable failure) {
        List<String> details = List.of(failure.getClass().getName());
        return new Run(combination, false, "failed to start", details, Set.of());
    }

    private static Run inspect(
            ApplicationContextAssertProvider<?> context,
            Combination combination,
            Class<?> type,
            Expectation expected,
            Wiring wiring) {
        Throwable failure = context.getStartupFailure();
        Set<String> shown = shown(combination, wiring);
        if (failure != null) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
            List<String> notes = new ArrayList<>(List.of(
                    cause instanceof InvalidConditionException
                            ? cause.getMessage()
                            : Texts.escape(wiring.redactor().apply(cause.toString()))));
            if (cause instanceof NoSuchBeanDefinitionException) {
                notes.addAll(candidates(wiring, type));
            }
            return new Run(combination, false, "failed to start", notes, shown);
        }
        List<String> beans = Arrays.stream(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                        context.getSourceApplicationContext(), type))
                .map(Views::beanName)
                .distinct()
                .toList();
        boolean passed = expected.test().test(beans);
        String words = (beans.isEmpty() ? "none" : String.join(", ", beans)) + (passed ? "" : expected.words());
        return new Run(combination, passed, words, passed ? List.of() : candidates(wiring, type), shown);
    }

    /** A property whose presence alone is tested shows no value. */
    private static Set<String> shown(Combination combination, Wiring wiring) {
        List<String> onlyPresence = wiring.decided(Owner.APPLICATION).stream()
                .flatMap(candidate -> wiring.recorded(candidate, PropertyReason.class))
                .filter(leaf -> leaf.test().kind() == PropertyTest.Kind.SET
                        || leaf.test().kind() == PropertyTest.Kind.MISSING)
                .flatMap(leaf -> leaf.keys().stream())
                .toList();
        return combination.choices().stream()
                .filter(choice -> choice.value() != null
                        && onlyPresence.stream().noneMatch(choice::sets)
                        && !wiring.property(choice.property()).secrecy().isHidden(Disclosure.BY_RULE))
                .map(Combination.Choice::property)
                .collect(Collectors.toSet());
    }

    private static List<String> candidates(Wiring wiring, Class<?> type) {
        return wiring.candidates().ofType(type.getName()).stream()
                .flatMap(candidate -> Stream.concat(
                        Stream.of(candidate.name()
                                + (candidate.registered() ? " is registered: " : " was skipped: ")
                                + Output.of(wiring).verdict(candidate)),
                        Output.of(wiring).lines(new Causes(wiring).of(candidate).cause(), 1).stream()))
                .toList();
    }
}
