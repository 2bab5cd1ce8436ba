package dev.conditions.test;

import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateIndex;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.test.context.assertj.ApplicationContextAssertProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** The entry point for assertions on why a bean is registered or skipped, and on the annotations of a package. */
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
        var wiring = new Wiring(beanFactory, (ConfigurableEnvironment) context.getEnvironment());
        CandidateIndex candidates = wiring.candidates();
        List<Candidate> named = candidates.named(beanName);
        boolean registered = context.containsBean(beanName) || named.stream().anyMatch(Candidate::registered);
        if (named.isEmpty() && !registered) {
            String nearest = Spelling.nearest(
                            beanName,
                            candidates.all().stream().map(Candidate::name).toList())
                    .map(name -> " Did you mean " + Texts.quote(name) + "?")
                    .orElse("");
            throw new AssertionError(
                    "No bean and no skipped candidate is named " + Texts.quote(beanName) + "." + nearest);
        }
        List<Candidate> deciding = named.stream()
                .filter(candidate -> candidate.registered() == registered)
                .toList();
        Stream<String> reasons = deciding.stream().flatMap(each -> Output.of(wiring).verdicts(each).stream());
        Stream<String> boots = deciding.stream()
                .flatMap(candidate -> wiring.lineage(candidate).stream())
                .flatMap(holder -> bootsWords(holder, registered, beanFactory));
        return new BeanConditionAssert(beanName, registered, reasons.toList(), boots.toList());
    }

    /**
     * Begins assertions on the conditional annotations of a package and of those below it. They read class files, and start no
     * context. Test classes count only if no other class there has a condition. Fails at once if none has.
     *
     * @param packageName such as {@code com.acme}
     * @return the assertion
     */
    public static PackageConditionsAssert assertThatConditionsIn(String packageName) {
        return new PackageConditionsAssert(packageName);
    }

    private static Stream<String> bootsWords(
            Candidate holder, boolean match, ConfigurableListableBeanFactory beanFactory) {
        return Stream.ofNullable(ConditionEvaluationReport.get(beanFactory)
                        .getConditionAndOutcomesBySource()
                        .get(holder.source()))
                .flatMap(ConditionEvaluationReport.ConditionAndOutcomes::stream)
                .filter(entry -> entry.getOutcome().isMatch() == match)
                .map(entry -> String.valueOf(entry.getOutcome().getMessage()));
    }
}
