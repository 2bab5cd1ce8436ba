package dev.conditions.deployment.internal.dryrun;

import dev.conditions.deployment.internal.problem.EagerBeans;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Dependencies;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractAutowireCapableBeanFactory;
import org.springframework.core.SimpleAliasRegistry;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

/** Walks the beans in the order in which a start would create them, and so meets the same cycles. It creates none. */
public final class DryStart {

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

    final ConfigurableListableBeanFactory beanFactory;
    final Wiring wiring;
    final Dependencies dependencies;
    final Constructors constructors;
    final DryResolver resolver;
    final UncertainDependencies uncertainties;

    private final DryInjector injector;
    private final Map<String, State> states = new LinkedHashMap<>();
    private final Map<String, List<DryInjector.Injection>> injections = new HashMap<>();
    private final Map<String, List<List<String>>> cycles = new HashMap<>();
    private final Map<String, Throwable> faults = new HashMap<>();

    private DryStart(Wiring wiring) {
        this.beanFactory = wiring.beanFactory();
        this.wiring = wiring;
        this.dependencies = new Dependencies(beanFactory);
        this.constructors = new Constructors(beanFactory);
        this.resolver = new DryResolver(beanFactory);
        this.injector = new DryInjector(this);
        this.uncertainties = new UncertainDependencies(this, wiring);
    }

    /** Call it when all beans are defined. */
    public static DryStart of(Wiring wiring) {
        ConfigurableListableBeanFactory beanFactory = wiring.beanFactory();
        // Post-processors have changed definitions since they were merged.
        beanFactory.clearMetadataCache();
        // Without a placeholder configurer, as with auto-configuration off, Spring adds this resolver later in a start.
        if (!beanFactory.hasEmbeddedValueResolver()) {
            beanFactory.addEmbeddedValueResolver(wiring.environment()::resolvePlaceholders);
        }
        var start = new DryStart(wiring);
        EagerBeans.in(beanFactory).forEach(start::walkFrom);
        return start;
    }

    /** The names of the beans that a start would create. */
    public Set<String> beans() {
        return states.keySet();
    }

    public List<DryInjector.Injection> injections(String bean) {
        return injections.getOrDefault(bean, List.of());
    }

    /** The rings that begin and end with this bean. */
    public List<List<String>> cyclesFrom(String bean) {
        return cycles.getOrDefault(bean, List.of());
    }

    /** Why the bean's class could not be read, if it could not. */
    public @Nullable Throwable faultOf(String bean) {
        return faults.get(bean);
    }

    /** The beans, and their injection points. */
    public Report.Coverage coverage() {
        return new Report.Coverage(states.size(), (int) injections.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.dependency().descriptor() != null)
                .count());
    }

    /** The class that one of the application's {@code @Bean} methods returns, where its code leaves no doubt. */
    public Optional<Class<?>> returnedClass(String bean) {
        return wiring.beans()
                .own(bean)
                .flatMap(own -> own.element() instanceof MethodMetadata method
                        ? wiring.classPath().codeOf(method).returnedClass()
                        : Optional.empty())
                .map(name -> ClassUtils.resolveClassName(name, beanFactory.getBeanClassLoader()));
    }

    public String canonical(String name) {
        String bean = BeanFactoryUtils.transformedBeanName(name);
        return beanFactory instanceof SimpleAliasRegistry aliases ? aliases.canonicalName(bean) : bean;
    }

    /** Without recursion: a chain may be thousands long. */
    private void walkFrom(String root) {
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
                Deque<String> ring = new ArrayDeque<>(List.of(edge.target()));
                path.stream()
                        .map(Visit::bean)
                        .takeWhile(bean -> !bean.equals(edge.target()))
                        .forEach(ring::push);
                ring.push(edge.target());
                cycles.computeIfAbsent(edge.target(), key -> new ArrayList<>()).add(List.copyOf(ring));
            }
            enter(edge.target(), path);
        }
    }

    private void enter(String bean, Deque<Visit> path) {
        State state = states.get(bean);
        if (beanFactory.containsBeanDefinition(bean) && (state == null || state == State.WAITING)) {
            states.put(bean, state == null ? State.WAITING : State.UNDER_CONSTRUCTION);
            Stream<Edge> edges = injections.computeIfAbsent(bean, this::inject).stream()
                    .filter(each -> each.outcome() != DryInjector.Outcome.AMBIGUOUS)
                    .flatMap(each -> each.beans().stream()
                            .map(name ->
                                    new Edge(canonical(name), each.dependency().phase())));
            path.push(new Visit(bean, edges.iterator()));
        }
    }

    private List<DryInjector.Injection> inject(String bean) {
        try {
            return beanFactory.containsSingleton(bean)
                    ? List.of()
                    : dependencies.of(bean, returnedClass(bean).orElse(null)).stream()
                            .map(dependency -> injector.inject(bean, dependency))
                            .toList();
        } catch (RuntimeException | LinkageError unreadable) {
            faults.put(bean, unreadable);
            return List.of();
        }
    }
}
