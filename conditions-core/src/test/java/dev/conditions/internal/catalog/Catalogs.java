package dev.conditions.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.support.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Makes the catalog of a context in which all beans are defined and none is created. */
final class Catalogs {

    private Catalogs() {}

    static Catalog of(Class<?>... sources) {
        return of(Scenario.given(), context -> {}, sources);
    }

    static Catalog of(Scenario scenario, Consumer<AnnotationConfigApplicationContext> setUp, Class<?>... sources) {
        var context = new AnnotationConfigApplicationContext() {
            void defineBeans() {
                prepareBeanFactory(getBeanFactory());
                invokeBeanFactoryPostProcessors(getBeanFactory());
            }
        };
        context.setEnvironment(scenario.environment());
        setUp.accept(context);
        Arrays.stream(sources).forEach(context::register);
        context.defineBeans();
        return new Catalog(
                StandaloneContext.of(context.getBeanFactory(), context.getEnvironment()),
                ConditionEvaluationReport.get(context.getBeanFactory()),
                Arrays.stream(sources).map(Class::getName).toList());
    }

    static Candidate only(Catalog catalog, String nameOrType) {
        List<Candidate> selected = catalog.select(nameOrType);
        assertThat(selected).hasSize(1);
        return selected.get(0);
    }

    /** The labels of the test's own candidates, without the test's name; a skipped one begins with a minus. */
    static List<String> labels(List<Candidate> candidates) {
        return candidates.stream()
                .filter(candidate -> candidate.element() != null && !candidate.isSprings())
                .map(candidate -> (candidate.registered() ? "" : "-")
                        + Candidate.shortName(candidate.source()).replaceFirst("^\\w+\\.", ""))
                .toList();
    }

    static List<String> reasons(Catalog catalog, String nameOrType) {
        Candidate candidate = only(catalog, nameOrType);
        List<Verdict> verdicts = catalog.reasons(candidate);
        assertThat(verdicts).allMatch(verdict -> verdict.isMatch() == candidate.registered());
        return verdicts.stream().map(Verdict::getMessage).toList();
    }
}
