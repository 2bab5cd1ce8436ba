package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.cause.UnguardedSignature;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Dependency;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.Dependencies;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractAutowireCapableBeanFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.SimpleAliasRegistry;
import org.springframework.core.env.Environment;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

/** Walks the beans in the order in which a start would create them, and so meets the same cycles. */
public final class WiringCheck implements Check {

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

    public WiringCheck(ConfigurableListableBeanFactory beanFactory, Causes causes, Ignored ignored) {
        this.beanFactory = beanFactory;
        this.causes = causes;
        this.problems = new Problems(causes.wiring(), ignored);
        this.dependencies = new Dependencies(beanFactory);
        this.injections = new InjectionCheck(beanFactory, causes, problems);
        this.bindings = new BindingCheck(beanFactory, causes.wiring(), problems);
    }

    public Report.Coverage coverage() {
        return new Report.Coverage(states.size(), points);
    }

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        // Post-processors have changed definitions since they were merged.
        beanFactory.clearMetadataCache();
        // Without a placeholder configurer, as with auto-configuration off, Spring adds this resolver later in a start.
        if (!beanFactory.hasEmbeddedValueResolver()
                && beanFactory.getSingleton(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                        instanceof Environment environment) {
            beanFactory.addEmbeddedValueResolver(environment::resolvePlaceholders);
        }

        for (String name : beanFactory.getBeanDefinitionNames()) {
            BeanDefinition definition = beanFactory.getMergedBeanDefinition(name);
            if (definition.isSingleton()
                    && !definition.isAbstract()
                    && (!definition.isLazyInit() || isFetchedByAStart(name))) {
                create(name);
            }
        }
        problems.addTo(found);
    }

    private boolean isFetchedByAStart(String lazyBean) {
        Class<?> type = Faults.<Optional<Class<?>>>orElse(
                        Optional.empty(), () -> Optional.ofNullable(beanFactory.getType(lazyBean, false)))
                .orElse(Object.class);
        return Stream.of(
                        ApplicationRunner.class, CommandLineRunner.class, SmartLifecycle.class, BeanPostProcessor.class)
                .anyMatch(fetched -> fetched.isAssignableFrom(type));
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
            Candidate own = problems.candidate(bean)
                    .filter(candidate -> candidate.owner() == Owner.APPLICATION)
                    .orElse(null);
            List<Dependency> needed = dependencies.of(bean, own != null ? returnedClass(own) : null);
            for (Dependency dependency : needed) {
                points += dependency.descriptor() != null ? 1 : 0;
                for (String name : injections.check(bean, dependency)) {
                    found.add(new Edge(canonical(name), dependency.phase()));
                    checkScope(bean, dependency.place(), canonical(name));
                }
            }
            if (own != null && dependencies.hasAlternatives(bean)) {
                problems.addUncertain(
                        bean, "", " is overloaded, and Spring picks the constructor or method by what it can satisfy");
            }
            if (own != null && dependencies.lacksConstructor(bean)) {
                problems.add(
                        "constructor",
                        bean,
                        bean,
                        "",
                        " has several constructors, and Spring can choose none",
                        "Mark one of them @Autowired.");
            }
            bindings.check(bean, needed.stream().anyMatch(dependency -> dependency.descriptor() != null));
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

    private @Nullable Class<?> returnedClass(Candidate bean) {
        return bean.element() instanceof MethodMetadata method
                ? causes.wiring()
                        .classPath()
                        .returnedBy(method)
                        .map(name -> ClassUtils.resolveClassName(name, beanFactory.getBeanClassLoader()))
                        .orElse(null)
                : null;
    }

    /** No request is under way during a start. A scoped proxy is a singleton, and so passes. */
    private void checkScope(String bean, String place, String needed) {
        String scope = beanFactory.containsBeanDefinition(needed)
                ? beanFactory.getMergedBeanDefinition(needed).getScope()
                : null;
        if (("request".equals(scope) || "session".equals(scope))
                && beanFactory.getMergedBeanDefinition(bean).isSingleton()) {
            problems.add(
                    "scope",
                    needed,
                    bean,
                    place,
                    " needs " + problems.label(needed) + ", which exists only during a " + scope,
                    "Give its @Scope a proxyMode, or inject an ObjectProvider of it.");
        }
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
                    " needs itself: " + ring,
                    "Remove one of these dependencies, or mark one injection point @Lazy.");
        }
    }
}
