package dev.conditions.bean;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition.ConfigurationPhase;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Finds a default that was registered only because an eventual bean was not there yet. Its conditions on beans are asked
 * again: among the beans that came before it, without and with the eventual one.
 */
final class BackOffCheck {

    private record Question(String beanName, Condition condition, AnnotatedTypeMetadata element) {}

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConditionContext context;

    /** The kept beans that do not win by being primary. */
    private final Map<String, DeferredElement> rivals = new HashMap<>();

    private final Map<String, DeferredElement> origins = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();

    BackOffCheck(ConfigurableListableBeanFactory beanFactory, List<DeferredElement> kept) {
        this.beanFactory = beanFactory;
        this.context = kept.get(0).context;
        for (DeferredElement pending : kept) {
            for (String name : pending.definitionNames) {
                origins.put(Views.beanName(name), pending);
                if (!beanFactory.getBeanDefinition(Views.beanName(name)).isPrimary()) {
                    rivals.put(Views.beanName(name), pending);
                }
            }
        }
        for (String name : beanFactory.getBeanDefinitionNames()) {
            positions.putIfAbsent(Views.beanName(name), positions.size());
        }
    }

    void verify() {
        if (rivals.isEmpty()) {
            return;
        }
        List<Question> backingOff = new TreeSet<>(List.of(beanFactory.getBeanDefinitionNames()))
                .stream()
                        .flatMap(name -> questionsFor(name).stream())
                        .filter(question -> !matches(question, rival -> true) && matches(question, rival -> false))
                        .toList();
        for (String rival : new TreeSet<>(rivals.keySet())) {
            List<String> beaten = backingOff.stream()
                    .filter(question -> !matches(question, rival::equals))
                    .map(Question::beanName)
                    .distinct()
                    .toList();
            if (!beaten.isEmpty()) {
                throw Objects.requireNonNull(rivals.get(rival))
                        .invalid(
                                Texts.quote(rival)
                                        + " is kept, but comes too late for the @ConditionalOnMissingBean of "
                                        + Texts.oneOrList("each of", beaten, this::describe) + " to back off",
                                "Mark it @Primary to keep both, or use a condition that is decided earlier.");
            }
        }
    }

    private List<Question> questionsFor(String name) {
        List<Question> questions = new ArrayList<>();
        AnnotatedTypeMetadata element = AnnotatedElements.elementOf(beanFactory.getBeanDefinition(name));
        if (element == null) {
            return questions;
        }
        for (Condition condition : AnnotatedElements.conditions(element, context.getClassLoader())) {

            if (SpringConditions.ON_BEAN.isInstance(condition)) {
                element.getAnnotations().stream(ConditionalOnMissingBean.class)
                        .forEach(found -> questions.add(new Question(name, condition, alone(found, element))));
            } else if (condition instanceof SpringBootCondition && looksAtBeans(condition, element)) {
                questions.add(new Question(name, condition, element));
            }
        }
        return questions;
    }

    /** The copy has the attributes that composed annotations give it, and leaves other bean conditions behind. */
    private AnnotatedTypeMetadata alone(MergedAnnotation<?> found, AnnotatedTypeMetadata element) {
        Map<String, Object> attributes = found.asMap(MergedAnnotation.Adapt.CLASS_TO_STRING);
        return Views.withOnly(
                MergedAnnotation.of(context.getClassLoader(), null, ConditionalOnMissingBean.class, attributes),
                element);
    }

    /** As Boot's nested conditions and our composites may. */
    private boolean looksAtBeans(Condition condition, AnnotatedTypeMetadata element) {
        return condition instanceof AnnotationCondition ours
                ? ours.evidence(context, element) == Evidence.BEANS
                : SpringConditions.isFor(ConfigurationPhase.REGISTER_BEAN, condition);
    }

    private boolean matches(Question question, Predicate<String> shownRivals) {
        String asking = Views.beanName(question.beanName());
        DeferredElement own = origins.get(asking);
        int position = positions.getOrDefault(asking, 0);
        Predicate<String> visible = bean -> {
            DeferredElement origin = origins.get(bean);
            return origin == null
                    ? positions.getOrDefault(bean, -1) < position
                    : rivals.containsKey(bean) && shownRivals.test(bean) && (own == null || !origin.isPartOf(own));
        };
        var all = new StandaloneContext(
                beanFactory, context.getRegistry(), context.getEnvironment(), context.getResourceLoader());
        return SpringConditions.matches(question.condition(), all.showing(visible), question.element());
    }

    private String describe(String name) {
        return Texts.quote(name) + " (" + AnnotatedElements.sourceOf(beanFactory.getBeanDefinition(name)) + ")";
    }
}
