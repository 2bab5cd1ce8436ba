package dev.conditions.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * What conditions remember for one application context. Spring creates a condition anew for each evaluation, and a
 * static field would leak from one context to the next.
 */
public final class ContextState {

    private static final String BEAN_NAME = ContextState.class.getName();

    private final Map<Class<?>, Object> parts = new ConcurrentHashMap<>();

    private ContextState() {}

    /** Without a bean factory there is nowhere to keep the state, so it lasts for one evaluation. */
    public static ContextState of(@Nullable ConfigurableListableBeanFactory beanFactory) {
        if (beanFactory == null) {
            return new ContextState();
        }
        if (beanFactory.getSingleton(BEAN_NAME) instanceof ContextState known) {
            return known;
        }
        var state = new ContextState();
        state.attachTo(beanFactory);
        return state;
    }

    public void attachTo(ConfigurableListableBeanFactory beanFactory) {
        beanFactory.registerSingleton(BEAN_NAME, this);
    }

    /** The context's one instance of a type. The factory must not ask for another part. */
    public <T> T get(Class<T> type, Supplier<T> factory) {
        Object known = parts.get(type);
        return type.cast(known != null ? known : parts.computeIfAbsent(type, key -> factory.get()));
    }
}
