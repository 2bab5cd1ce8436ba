package dev.conditions.bean;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.element.Views;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;

/** One context's elements that wait for {@link LateRegistrar}. */
final class DeferredElements {

    private final DefaultListableBeanFactory beanFactory;
    private final Set<String> known = new HashSet<>();
    private final Deque<DeferredElement> queue = new ArrayDeque<>();

    /** For each class that has been parsed, the definitions that it had by then, by bean name. */
    private final Map<String, Map<String, BeanDefinition>> setAside = new HashMap<>();

    /** The class whose content is being tried, and on which the elements that it declares depend. */
    private @Nullable DeferredElement enclosing;

    private boolean scheduled;
    private int passes;

    private DeferredElements(DefaultListableBeanFactory beanFactory) {
        this.beanFactory = beanFactory;
    }

    static DeferredElements of(ConditionContext context, AnnotatedTypeMetadata element) {
        if (!(context.getBeanFactory() instanceof DefaultListableBeanFactory beanFactory)) {
            throw new InvalidConditionException(
                            "it is asked outside the bean factory, as by a scan for properties classes, servlets or"
                                    + " entities, which cannot wait until all beans are known",
                            "Put the condition on a component, a @Configuration or a @Bean method.")
                    .at(ConditionalOnEventualBean.class, AnnotatedElements.nameOf(element));
        }
        return ContextState.of(beanFactory).get(DeferredElements.class, () -> new DeferredElements(beanFactory));
    }

    DefaultListableBeanFactory beanFactory() {
        return beanFactory;
    }

    /** Takes the class's definitions, with their scoped proxies, out of the registry; false if it has none there. */
    boolean setAside(BeanDefinitionRegistry registry, String className) {
        Map<String, BeanDefinition> definitions = setAside.computeIfAbsent(className, key -> new LinkedHashMap<>());
        Set<String> names = new LinkedHashSet<>();
        for (String name : registry.getBeanDefinitionNames()) {
            BeanDefinition definition = registry.getBeanDefinition(name);
            if (className.equals(definition.getBeanClassName()) && definition.getFactoryMethodName() == null) {
                names.add(name);
                names.add(Views.beanName(name));
            }
        }
        for (String name : names) {
            definitions.put(name, registry.getBeanDefinition(name));
            registry.removeBeanDefinition(name);
        }
        return !names.isEmpty();
    }

    boolean wasParsed(String className) {
        return setAside.containsKey(className);
    }

    Map<String, BeanDefinition> definitionsOf(String className) {
        return setAside.getOrDefault(className, Map.of());
    }

    void defer(ConditionContext context, AnnotatedTypeMetadata element) {
        // An inherited method waits with each class that inherits it, as any one of them may be dropped.
        String owner = element instanceof MethodMetadata && enclosing != null ? enclosing.source() + " " : "";
        if (known.add(owner + AnnotatedElements.nameOf(element))) {
            queue.add(new DeferredElement(element, context, enclosing));
            if (!scheduled) {
                schedule(Set.of());
            }
        }
    }

    /** Spring runs each post-processor's name once, so every pass gets a new one. */
    void schedule(Set<String> otherProcessors) {
        scheduled = true;
        String name = LateRegistrar.class.getName() + "#" + passes++;
        var definition =
                new RootBeanDefinition(LateRegistrar.class, () -> new LateRegistrar(name, this, otherProcessors));
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        beanFactory.registerBeanDefinition(name, definition);
    }

    /** Offers each waiting element, also those that turn up meanwhile, and returns the ones that were accepted. */
    List<DeferredElement> drain(Predicate<DeferredElement> accept) {
        List<DeferredElement> accepted = new ArrayList<>();
        while (!queue.isEmpty()) {
            DeferredElement pending = queue.remove();
            enclosing = pending;
            if (accept.test(pending)) {
                accepted.add(pending);
            }
        }
        enclosing = null;
        scheduled = false;
        setAside.clear();
        known.clear();
        return accepted;
    }
}
