package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.foreign.ForeignConditions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.annotation.Condition;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * What one condition said about one element. It holds no value of any property.
 *
 * @param source the element's name in Boot's condition report
 * @param condition the name of the condition's class
 * @param properties the names of the properties that it asked for
 */
record Answer(String source, String condition, boolean match, List<String> properties) {

    /** The answers that settled the fate of an element outside Spring, where its name and the condition pass the tests. */
    static List<Answer> decisive(
            Wiring wiring, ClassFiles classFiles, Predicate<String> sources, Predicate<Condition> conditions) {
        Set<String> registered = new HashSet<>();
        for (String name : wiring.beanFactory().getBeanDefinitionNames()) {
            registered.add(AnnotatedElements.sourceOf(wiring.beanFactory().getBeanDefinition(name)));
        }
        List<Answer> answers = new ArrayList<>();
        StandaloneContext context = wiring.context();
        wiring.outcomes().forEach((source, outcomes) -> {
            // A class is asked when it is parsed and again when it is registered; the last answer counts.
            Map<Class<?>, ConditionEvaluationReport.ConditionAndOutcome> last = new LinkedHashMap<>();
            outcomes.forEach(entry -> last.put(entry.getCondition().getClass(), entry));
            for (var entry : last.values()) {
                Condition condition = entry.getCondition();
                boolean match = entry.getOutcome().isMatch();
                boolean counts = match == registered.contains(source)
                        && !Wiring.isFramework(source)
                        && conditions.test(condition)
                        && sources.test(source);
                AnnotatedTypeMetadata element = counts ? classFiles.element(source) : null;
                if (element != null) {
                    Verdict verdict = ForeignConditions.adopt(condition, entry.getOutcome(), context, element);
                    answers.add(new Answer(
                            source,
                            condition.getClass().getName(),
                            match,
                            verdict.leads().properties()));
                }
            }
        });
        return answers;
    }

    /** Whether the condition is one of this library's, or {@code @ConditionalOnProperty}'s. */
    static boolean isWatched(Condition condition) {
        return condition instanceof AnnotationCondition || ForeignConditions.isOnProperty(condition);
    }

    /** Completes "it …". */
    String fate() {
        return match ? "was registered" : "was skipped";
    }
}
