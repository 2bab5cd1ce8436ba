package dev.conditions.bean;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;

/** Decides the waiting elements once no other post-processor can add a bean definition, and registers those it keeps. */
record LateRegistrar(String beanName, DeferredElements waiting, Set<String> otherProcessors)
        implements BeanDefinitionRegistryPostProcessor {

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        DefaultListableBeanFactory beanFactory = waiting.beanFactory();
        // Left in the registry, this pass would become part of an application that is processed ahead of time.
        beanFactory.removeBeanDefinition(beanName);
        Set<String> others =
                Set.of(beanFactory.getBeanNamesForType(BeanDefinitionRegistryPostProcessor.class, true, false));
        if (!otherProcessors.containsAll(others)) {
            waiting.schedule(others);
            return;
        }
        List<DeferredElement> elements = waiting.drain(new TrialRegistrar(waiting)::attempt);
        List<DeferredElement> kept = new EventualVerdicts(beanFactory, elements).keep();
        kept.forEach(pending -> register(pending, kept, beanFactory));
        if (!kept.isEmpty()) {
            new BackOffCheck(beanFactory, kept).verify();
        }
    }

    private static void register(
            DeferredElement pending, List<DeferredElement> kept, DefaultListableBeanFactory beanFactory) {
        DefaultListableBeanFactory trial = pending.trial;
        for (String name : pending.definitionNames) {
            BeanDefinition definition = trial.getBeanDefinition(name);
            if (!isTaken(name, beanFactory)) {
                beanFactory.registerBeanDefinition(name, definition);
            } else if (!beanFactory.containsBeanDefinition(name)
                    || !Declarations.areSame(definition, beanFactory.getBeanDefinition(name))) {
                throw nameTaken(name, pending, kept, beanFactory);
            }
            for (String alias : trial.getAliases(name)) {
                if (isTaken(alias, beanFactory)
                        && !beanFactory.canonicalName(alias).equals(name)) {
                    throw nameTaken(alias, pending, kept, beanFactory);
                }
                beanFactory.registerAlias(name, alias);
            }
        }
        // A definition's supplier may hold on to the trial factory, which must now find everything in its parent.
        Arrays.stream(trial.getBeanDefinitionNames()).forEach(trial::removeBeanDefinition);
        ConditionEvaluationReport report = ConditionEvaluationReport.get(beanFactory);
        ConditionEvaluationReport.get(trial)
                .getConditionAndOutcomesBySource()
                .forEach((source, outcomes) -> outcomes.forEach(
                        inner -> report.recordConditionEvaluation(source, inner.getCondition(), inner.getOutcome())));
    }

    private static boolean isTaken(String name, DefaultListableBeanFactory beanFactory) {
        return beanFactory.containsLocalBean(name) || beanFactory.isAlias(name);
    }

    private static InvalidConditionException nameTaken(
            String name, DeferredElement pending, List<DeferredElement> kept, DefaultListableBeanFactory beanFactory) {
        String holder = beanFactory.canonicalName(name);
        // Sorted, so that the error is the same in any order.
        List<DeferredElement> claimants = kept.stream()
                .filter(other -> other.equals(pending) || other.definitionNames.contains(holder))
                .sorted(Comparator.comparing(DeferredElement::source))
                .toList();
        String other = claimants.size() > 1
                ? claimants.get(1).source()
                : beanFactory.containsBeanDefinition(holder)
                        ? Declarations.describe(beanFactory.getBeanDefinition(holder))
                        : "another bean";
        return claimants
                .get(0)
                .invalid(
                        "it is kept, but the name " + Texts.quote(name) + " is also that of " + other,
                        "Give it another name: an eventual bean never replaces a bean.");
    }
}
