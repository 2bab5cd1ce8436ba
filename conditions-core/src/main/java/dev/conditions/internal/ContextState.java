package dev.conditions.internal;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * What conditions remember for one application context. Spring creates a condition anew for each evaluation, and a
 * static field would leak from one context to the next. It implements no interface, so that no bean condition finds it.
 */
public final class ContextState {

    private static final String BEAN_NAME = ContextState.class.getName();

    private final Map<Class<?>, Object> parts = new ConcurrentHashMap<>();
    private final Map<Class<?>, SoftReference<Object>> caches = new ConcurrentHashMap<>();

    private final @Nullable ConfigurableListableBeanFactory beanFactory;

    private ContextState(@Nullable ConfigurableListableBeanFactory beanFactory) {
        this.beanFactory = beanFactory;
    }

    /** Without a bean factory there is nowhere to keep the state, so it lasts for one evaluation. */
    public static ContextState of(@Nullable ConfigurableListableBeanFactory beanFactory) {
        if (beanFactory == null) {
            return new ContextState(null);
        }
        if (beanFactory.getSingleton(BEAN_NAME) instanceof ContextState known) {
            return known;
        }
        var state = new ContextState(beanFactory);
        state.attachTo(beanFactory);
        return state;
    }

    /** Does nothing if the bean factory has a state. One whose refresh has failed has lost it. */
    public void attachTo(ConfigurableListableBeanFactory beanFactory) {
        if (!beanFactory.containsSingleton(BEAN_NAME)) {
            beanFactory.registerSingleton(BEAN_NAME, this);
        }
    }

    /** Registers it with the context's own bean factory, even if a condition was asked about another one. */
    public void registerSingleton(Object singleton) {
        if (beanFactory != null) {
            beanFactory.registerSingleton(singleton.getClass().getName(), singleton);
        }
    }

    /** The context's one instance of a type. */
    public <T> T get(Class<T> type, Supplier<T> factory) {
        T known = find(type);
        return known != null ? known : keep(type, factory.get());
    }

    public <T> @Nullable T find(Class<T> type) {
        return type.cast(parts.get(type));
    }

    /** Returns the instance that is kept, which is an earlier one if there is one. */
    public <T> T keep(Class<T> type, T part) {
        Object earlier = parts.putIfAbsent(type, part);
        return earlier != null ? type.cast(earlier) : part;
    }

    /** As {@link #get}, for what can be worked out again, and so yields when memory is short. */
    public <T> T cache(Class<T> type, Supplier<T> factory) {
        SoftReference<Object> holder = caches.get(type);
        Object known = holder != null ? holder.get() : null;
        if (known != null) {
            return type.cast(known);
        }
        T made = factory.get();
        caches.put(type, new SoftReference<>(made));
        return made;
    }

    public void clearCaches() {
        caches.clear();
    }
}
