package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Confirms one context's guesses: when all beans are defined, and again when a bean that tells a fact is created. A wrong
 * guess stops the start if the condition, asked again with the fact, gives another verdict.
 */
final class Guesses implements BeanFactoryPostProcessor {

    private record Use(AnnotatedTypeMetadata element, Class<?> annotation) {}

    private record Guessed(AnnotationCondition condition, Facts facts, boolean match) {}

    private final Map<Use, Guessed> verdicts = new LinkedHashMap<>();
    private final Map<Guess<?>, Guess.Correction<?>> corrections = new ConcurrentHashMap<>();
    private final Set<Guess<?>> guesses = new LinkedHashSet<>();

    /** Null until all beans are defined. */
    private volatile @Nullable ConfigurableListableBeanFactory defined;

    /** Only the first guess registers the post-processor, so a start without one pays nothing. */
    static void watch(AnnotationCondition condition, Facts facts, boolean match) {
        Guesses known = facts.state().find(Guesses.class);
        if (known == null) {
            known = facts.state().keep(Guesses.class, new Guesses());
            facts.state().registerSingleton(known);
        }
        if (known.defined == null) {
            known.verdicts.put(new Use(facts.element(), facts.annotation()), new Guessed(condition, facts, match));
        }
    }

    @SuppressWarnings("unchecked") // Each correction was made by the guess under which it is kept.
    <T> Guess.@Nullable Correction<T> correctionOf(Guess<T> guess) {
        ConfigurableListableBeanFactory beanFactory = defined;
        return beanFactory == null
                ? null
                : (Guess.Correction<T>)
                        corrections.computeIfAbsent(guess, same -> guess.check(beanFactory, beanFactory::getSingleton));
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {
        defined = beanFactory;
        verdicts.values().forEach(verdict -> guesses.addAll(verdict.facts().guesses()));
        guesses.forEach(guess -> confirm(guess, correctionOf(guess)));
        beanFactory.addBeanPostProcessor(new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                for (Guess<?> guess : guesses) {
                    if (guess.isToldBy(bean)) {
                        confirm(guess, guess.check(beanFactory, other -> other.equals(name) ? bean : created(other)));
                    }
                }
                return bean;
            }

            private @Nullable Object created(String name) {
                return beanFactory.containsSingleton(name) ? beanFactory.getSingleton(name) : null;
            }
        });
    }

    private void confirm(Guess<?> guess, Guess.@Nullable Correction<?> correction) {
        if (correction == null) {
            return;
        }
        corrections.put(guess, correction);
        for (Guessed verdict : verdicts.values()) {
            Facts facts = verdict.facts();
            if (facts.guesses().contains(guess)
                    && SpringConditions.matches(verdict.condition(), facts.context(), facts.element())
                            != verdict.match()
                    && !isSkippedAnyway(facts)) {
                String outcome = verdict.match() ? "it matched" : "it did not match";
                throw new InvalidConditionException(
                                outcome + " on a wrong guess: " + correction.fact(), correction.mend())
                        .at(facts.annotation(), AnnotatedElements.nameOf(facts.element()));
            }
        }
    }

    /** Spring stops at the first condition that says no, so whether a guess is made depends on the annotations' order. */
    private boolean isSkippedAnyway(Facts facts) {
        ConditionContext context = facts.context();
        AnnotatedTypeMetadata element = facts.element();
        return AnnotatedElements.conditions(element, context.getClassLoader()).stream()
                .filter(other -> !(other instanceof AnnotationCondition ours
                        && verdicts.containsKey(new Use(element, ours.annotationType))))
                .filter(other -> SpringConditions.evidence(other.getClass(), context, element)
                        .isRepeatable())
                .anyMatch(other -> !SpringConditions.matches(other, context, element));
    }
}
