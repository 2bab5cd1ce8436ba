package dev.conditions.test;

import dev.conditions.internal.catalog.Catalog;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.test.context.assertj.ApplicationContextAssertProvider;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.core.NestedExceptionUtils;

/**
 * What one combination gave.
 *
 * @param result the beans found, or that the context failed
 * @param notes why, for a run that did not pass
 */
record Run(Combination combination, boolean passed, String result, List<String> notes) {

    static Run of(AbstractApplicationContextRunner<?, ?, ?> runner, Combination combination, Class<?> type) {
        // A context that fails to start hides its bean factory and drops its report.
        var catalog = new AtomicReference<Supplier<Catalog>>();
        var run = new AtomicReference<Run>();
        combination
                .applyTo(runner)
                .withInitializer(context -> {
                    var given = StandaloneContext.of(context.getBeanFactory(), context.getEnvironment());
                    ConditionEvaluationReport report = ConditionEvaluationReport.get(context.getBeanFactory());
                    catalog.set(() -> new Catalog(given, report, List.of()));
                })
                .run(context -> run.set(inspect(context, combination, type, catalog.get())));
        return Objects.requireNonNull(run.get());
    }

    private static Run inspect(
            ApplicationContextAssertProvider<?> context,
            Combination combination,
            Class<?> type,
            @Nullable Supplier<Catalog> catalog) {
        Throwable failure = context.getStartupFailure();
        if (failure != null) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
            List<String> notes = new ArrayList<>(List.of(Texts.escape(Secrets.scrub(cause.toString()))));
            if (cause instanceof NoSuchBeanDefinitionException && catalog != null) {
                notes.addAll(candidates(catalog.get(), type));
            }
            return new Run(combination, false, "failed to start", notes);
        }
        List<String> beans = Arrays.stream(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                        context.getSourceApplicationContext(), type))
                .map(Views::beanName)
                .distinct()
                .toList();
        boolean passed = beans.size() == 1;
        return new Run(
                combination,
                passed,
                beans.isEmpty() ? "none" : String.join(", ", beans),
                passed || catalog == null ? List.of() : candidates(catalog.get(), type));
    }

    private static List<String> candidates(Catalog catalog, Class<?> type) {
        return catalog.ofType(type.getName()).stream()
                .map(candidate -> {
                    String reasons = catalog.reasons(candidate).stream()
                            .map(Verdict::getMessage)
                            .collect(Collectors.joining("; and "));
                    return candidate.name()
                            + (candidate.registered() ? " is registered: " : " was skipped: ")
                            + (reasons.isEmpty() ? "it has no condition" : reasons);
                })
                .toList();
    }
}
