package dev.conditions.test;

import dev.conditions.internal.catalog.Candidate;
import dev.conditions.internal.catalog.Catalog;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.List;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.test.context.assertj.ApplicationContextAssertProvider;
import org.springframework.context.ApplicationContext;

/** The entry point for assertions on why a bean is registered or skipped. */
public final class ConditionAssertions {

    private ConditionAssertions() {}

    /**
     * Begins an assertion on the bean, or the skipped candidate, of this name or alias. Fails at once if there is neither,
     * so that a mistyped name cannot pass as "skipped".
     *
     * @param context a started context, such as the one that a context runner passes
     * @param beanName the name that the bean has, or would have had
     * @return the assertion
     */
    public static BeanConditionAssert assertThatBean(ApplicationContext context, String beanName) {
        if (context instanceof ApplicationContextAssertProvider<?> assertable
                && assertable.getStartupFailure() != null) {
            throw new AssertionError(
                    "Expected a context with bean " + Texts.quote(beanName) + ", but it failed to start",
                    assertable.getStartupFailure());
        }
        var beanFactory = (ConfigurableListableBeanFactory) context.getAutowireCapableBeanFactory();
        var catalog = new Catalog(
                StandaloneContext.of(beanFactory, context.getEnvironment()),
                ConditionEvaluationReport.get(beanFactory),
                List.of());
        List<Candidate> named = catalog.named(beanName);
        boolean registered = context.containsBean(beanName) || named.stream().anyMatch(Candidate::registered);
        if (named.isEmpty() && !registered) {
            String nearest = Spelling.nearest(
                            beanName,
                            catalog.all().stream().map(Candidate::name).toList())
                    .map(name -> " Did you mean " + Texts.quote(name) + "?")
                    .orElse("");
            throw new AssertionError(
                    "No bean and no skipped candidate is named " + Texts.quote(beanName) + "." + nearest);
        }
        List<String> reasons = named.stream()
                .filter(candidate -> candidate.registered() == registered)
                .flatMap(candidate -> catalog.reasons(candidate).stream())
                .map(Verdict::getMessage)
                .toList();
        return new BeanConditionAssert(beanName, registered, reasons);
    }
}
