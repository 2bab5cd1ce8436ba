package dev.conditions.diagnostics.internal.dryrun;

import dev.conditions.diagnostics.internal.audit.Ignored;
import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.cause.Explanation;
import dev.conditions.diagnostics.internal.cause.UnguardedSignature;
import dev.conditions.diagnostics.internal.model.Dependency;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.read.Dependencies;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractAutowireCapableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.SimpleAliasRegistry;
import org.springframework.core.env.Environment;

/** Walks the beans in the order in which a start would create them, and so meets the same cycles. */
public final class WiringCheck {

    private enum State {
        /** It waits for what it depends on, and is not in creation yet: whoever needs it now begins it anew. */
        WAITING,
        /** Whoever needs it now closes a cycle. */
        UNDER_CONSTRUCTION,
        /** It is constructed, and Spring hands it out before it is complete. */
        EXPOSED,
        DONE
    }

    private record Edge(String target, Dependency.Phase phase) {}

    private record Visit(String bean, Iterator<Edge> edges) {}

    private final ConfigurableListableBeanFactory beanFactory;
    private final Causes causes;
    private final Problems problems;
    private final Dependencies dependencies;
    private final InjectionCheck injections;
    private final BindingCheck bindings;
    private final Map<String, State> states = new HashMap<>();
    private final Map<String, List<Edge>> edges = new HashMap<>();
    private int points;

    private WiringCheck(ConfigurableListableBeanFactory beanFactory, Causes causes, Ignored ignored) {
        this.beanFactory = beanFactory;
        this.causes = causes;
        this.problems = new Problems(causes.wiring(), ignored);
        this.dependencies = new Dependencies(beanFactory);
        this.injections = new InjectionCheck(beanFactory, causes, problems);
        this.bindings = new BindingCheck(beanFactory, causes.wiring(), problems);
    }

    /** Call it when all beans are defined. */
    public static DryRunResult of(ConfigurableListableBeanFactory beanFactory, Causes causes, Ignored ignored) {
        // Post-processors have changed definitions since they were merged.
        beanFactory.clearMetadataCache();
        // Without a placeholder configurer, as with auto-configuration off, Spring adds this resolver later in a start.
        if (!beanFactory.hasEmbeddedValueResolver()
                && beanFactory.getSingleton(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                        instanceof Environment environment) {
            beanFactory.addEmbeddedValueResolver(environment::resolvePlaceholders);
        }
        var check = new WiringCheck(beanFactory, causes, ignored);
        for (String name : beanFactory.getBeanDefinitionNames()) {
            BeanDefinition definition = beanFactory.getMergedBeanDefinition(name);
            if (definition.isSingleton() && !definition.isLazyInit() && !definition.isAbstract()) {
                check.create(name);
            }
        }
        return check.problems.result(check.points, check.states.size());
    }

    /** Without recursion: a chain may be thousands long. */
    private void create(String root) {
        Deque<Visit> path = new ArrayDeque<>();
        enter(root, path);
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (!visit.edges().hasNext() || states.get(visit.bean()) == State.DONE) {
                states.put(path.pop().bean(), State.DONE);
                continue;
            }
            Edge edge = visit.edges().next();
            if (edge.phase() != Dependency.Phase.PREPARATION) {
                states.replace(visit.bean(), State.WAITING, State.UNDER_CONSTRUCTION);
            }
            if (edge.phase() == Dependency.Phase.POPULATION
                    && beanFactory.getMergedBeanDefinition(visit.bean()).isSingleton()
                    && beanFactory instanceof AbstractAutowireCapableBeanFactory factory
                    && factory.isAllowCircularReferences()) {
                states.put(visit.bean(), State.EXPOSED);
            }
            if (states.get(edge.target()) == State.UNDER_CONSTRUCTION) {
                addCycle(edge.target(), path);
            }
            enter(edge.target(), path);
        }
    }

    private void enter(String bean, Deque<Visit> path) {
        State state = states.get(bean);
        if (beanFactory.containsBeanDefinition(bean) && (state == null || state == State.WAITING)) {
            states.put(bean, state == null ? State.WAITING : State.UNDER_CONSTRUCTION);
            path.push(new Visit(bean, edges.computeIfAbsent(bean, this::edgesOf).iterator()));
        }
    }

    private List<Edge> edgesOf(String bean) {
        if (beanFactory.containsSingleton(bean)) {
            return List.of();
        }
        List<Edge> found = new ArrayList<>();
        try {
            for (Dependency dependency : dependencies.of(bean)) {
                points += dependency.descriptor() != null ? 1 : 0;
                injections
                        .check(bean, dependency)
                        .forEach(name -> found.add(new Edge(canonical(name), dependency.phase())));
            }
            if (dependencies.hasAlternatives(bean)
                    && problems.candidate(bean)
                            .filter(own -> own.owner() == Owner.APPLICATION)
                            .isPresent()) {
                problems.addUncertain(bean, "", " is overloaded, and Spring picks the method by what it can satisfy");
            }
            bindings.check(bean);
        } catch (RuntimeException | LinkageError unreadable) {
            UnguardedSignature.in(causes.wiring())
                    .ifPresentOrElse(
                            explanation -> problems.add("unreadable-class", "", bean, "", subject -> explanation),
                            () -> problems.addUncertain(
                                    bean,
                                    "",
                                    " could not be checked: "
                                            + NestedExceptionUtils.getMostSpecificCause(unreadable)
                                                    .getClass()
                                                    .getName()));
        }
        return found;
    }

    private String canonical(String name) {
        String bean = BeanFactoryUtils.transformedBeanName(name);
        return beanFactory instanceof SimpleAliasRegistry aliases ? aliases.canonicalName(bean) : bean;
    }

    private void addCycle(String start, Deque<Visit> path) {
        Deque<String> cycle = new ArrayDeque<>(List.of(start));
        path.stream().map(Visit::bean).takeWhile(bean -> !bean.equals(start)).forEach(cycle::push);
        cycle.push(start);
        if (cycle.stream().noneMatch(bean -> problems.isIgnored("cycle", bean))) {
            String ring = cycle.stream().map(problems::label).collect(Collectors.joining(" -> "));
            problems.add(
                    "cycle",
                    ring,
                    start,
                    "",
                    subject -> new Explanation(
                            Phrase.of(subject, " needs itself: ", ring),
                            List.of(),
                            List.of(Phrase.of("Remove one of these dependencies, or mark one injection point @Lazy.")),
                            Set.of()));
        }
    }
}
