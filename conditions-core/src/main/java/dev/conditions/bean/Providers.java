package dev.conditions.bean;

import dev.conditions.internal.element.Views;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.ResolvableType;

/** Finds the beans that satisfy a want, among the certain ones and among the waiting ones, without creating any. */
final class Providers {

    record Offer(DeferredElement pending, String beanName) {}

    private final ConfigurableListableBeanFactory beanFactory;
    private final Map<String, List<Offer>> byName = new HashMap<>();

    /** Asking each trial factory about each type would be quadratic. */
    private final Map<Class<?>, Set<Offer>> byType = new HashMap<>();

    Providers(ConfigurableListableBeanFactory beanFactory, List<DeferredElement> elements) {
        this.beanFactory = beanFactory;
        for (DeferredElement pending : elements) {
            pending.definitionNames.forEach(name -> add(pending, name));
        }
    }

    private void add(DeferredElement pending, String name) {
        DefaultListableBeanFactory trial = pending.trial;
        var offer = new Offer(pending, Views.beanName(name));
        Stream.concat(Stream.of(name), Arrays.stream(trial.getAliases(name)))
                .forEach(known ->
                        byName.computeIfAbsent(known, key -> new ArrayList<>()).add(offer));
        if (isInjectable(trial, offer.beanName())) {
            addType(trial.getType(name, false), offer);
            addType(trial.getType(BeanFactory.FACTORY_BEAN_PREFIX + name, false), offer);
        }
    }

    private void addType(@Nullable Class<?> type, Offer offer) {
        if (type != null
                && byType.computeIfAbsent(type, key -> new LinkedHashSet<>()).add(offer)) {
            addType(type.isInterface() ? Object.class : type.getSuperclass(), offer);
            Arrays.stream(type.getInterfaces()).forEach(implemented -> addType(implemented, offer));
        }
    }

    /** As in Boot's conditions, a bean that is not injected by its type does not count for it. */
    private static boolean isInjectable(@Nullable BeanFactory factory, String name) {
        if (!(factory instanceof ConfigurableListableBeanFactory listable)) {
            return true;
        }
        if (!listable.containsBeanDefinition(name)) {
            return listable.containsSingleton(name) || isInjectable(listable.getParentBeanFactory(), name);
        }
        BeanDefinition definition = listable.getBeanDefinition(name);
        return definition.isAutowireCandidate()
                && !(definition instanceof AbstractBeanDefinition flags && !flags.isDefaultCandidate());
    }

    /** The names of the beans that exist whatever is decided. */
    List<String> certain(WantedBean want) {
        ResolvableType type = want.type();
        if (type == null) {
            return beanFactory.containsBean(want.subject()) ? List.of(want.subject()) : List.of();
        }
        if (type.resolve() == null) {
            return List.of();
        }
        return Arrays.stream(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beanFactory, type, true, false))
                .map(Views::beanName)
                .distinct()
                .filter(name -> isInjectable(beanFactory, name))
                .toList();
    }

    /** What other waiting elements offer. */
    List<Offer> offers(WantedBean want, DeferredElement asking) {
        ResolvableType type = want.type();
        Collection<Offer> offers = type == null
                ? byName.getOrDefault(want.subject(), List.of())
                : byType.getOrDefault(type.resolve(), Set.of());
        return offers.stream()
                .filter(offer -> !offer.pending().isPartOf(asking))
                .filter(offer -> !offer.pending().source().equals(asking.source()))
                .filter(offer -> type == null || type.getType() instanceof Class<?> || fitsGenerics(offer, type))
                .toList();
    }

    private static boolean fitsGenerics(Offer offer, ResolvableType type) {
        return Arrays.stream(offer.pending().trial.getBeanNamesForType(type, true, false))
                .anyMatch(name -> Views.beanName(name).equals(offer.beanName()));
    }
}
