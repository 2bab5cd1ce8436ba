package dev.conditions.bean;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.foreign.ForeignConditions;
import dev.conditions.internal.text.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Finds a default that was registered only because an eventual bean was not there yet, by asking Boot's condition again. */
final class BackOffCheck {

    private final ConfigurableListableBeanFactory beanFactory;

    /** The kept beans that do not win by being primary. */
    private final Map<String, WaitingElement> rivals = new HashMap<>();

    private final Map<String, WaitingElement> origins = new HashMap<>();

    private final SpringBootCondition onMissingBean = BeanUtils.instantiateClass(
            ForeignConditions.conditionOf(ConditionalOnMissingBean.class), SpringBootCondition.class);

    private BackOffCheck(ConfigurableListableBeanFactory beanFactory, List<WaitingElement> kept) {
        this.beanFactory = beanFactory;
        for (WaitingElement pending : kept) {
            for (String name : pending.definitionNames()) {
                origins.put(name, pending);
                if (!beanFactory.getBeanDefinition(Views.beanName(name)).isPrimary()) {
                    rivals.put(Views.beanName(name), pending);
                }
            }
        }
    }

    static void verify(ConfigurableListableBeanFactory beanFactory, List<WaitingElement> kept) {
        var check = new BackOffCheck(beanFactory, kept);
        if (check.rivals.isEmpty()) {
            return;
        }
        ConditionContext context = kept.get(0).context();
        var all = new StandaloneContext(beanFactory, context.getEnvironment(), context.getResourceLoader());
        List<String> defaults = Arrays.stream(beanFactory.getBeanDefinitionNames())
                .filter(name -> check.backsOff(name, all, rival -> true))
                .sorted()
                .toList();
        for (String rival : new TreeSet<>(check.rivals.keySet())) {
            List<String> beaten = defaults.stream()
                    .filter(name -> check.backsOff(name, all, rival::equals))
                    .toList();
            if (!beaten.isEmpty()) {
                throw Objects.requireNonNull(check.rivals.get(rival))
                        .invalid(
                                Texts.quote(rival)
                                        + " is kept, but comes too late for the @ConditionalOnMissingBean of "
                                        + Texts.oneOrList("each of", beaten, check::describe) + " to back off",
                                "Mark it @Primary to keep both, or use a condition that is decided earlier.");
            }
        }
    }

    private boolean backsOff(String name, StandaloneContext all, Predicate<String> considered) {
        AnnotatedTypeMetadata element = AnnotatedElements.elementOf(beanFactory.getBeanDefinition(name));
        if (element == null) {
            return false;
        }
        WaitingElement own = origins.get(name);
        Predicate<String> visible = bean -> rivals.containsKey(bean)
                && considered.test(bean)
                && (own == null || !rivals.get(bean).isPartOf(own));
        // The copy has the attributes that composed annotations give it, and leaves other bean conditions behind.
        return element.getAnnotations().stream(ConditionalOnMissingBean.class)
                .map(found -> MergedAnnotation.of(
                        all.getClassLoader(),
                        null,
                        ConditionalOnMissingBean.class,
                        found.asMap(MergedAnnotation.Adapt.CLASS_TO_STRING)))
                .anyMatch(copy -> !onMissingBean
                        .getMatchOutcome(all.showing(visible), Views.withOnly(copy, element))
                        .isMatch());
    }

    private String describe(String name) {
        return Texts.quote(name) + " (" + AnnotatedElements.sourceOf(beanFactory.getBeanDefinition(name)) + ")";
    }
}
