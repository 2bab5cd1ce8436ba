package dev.conditions.internal;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.GenericApplicationListener;
import org.springframework.core.ResolvableType;

/**
 * What conditions remember for one application context. Spring creates a condition anew for each evaluation, and a
 * static field would leak from one context to the next.
 */
public final class ContextState implements GenericApplicationListener {

    private static final String BEAN_NAME = ContextState.class.getName();

    private final Map<Class<?>, Object> parts = new ConcurrentHashMap<>();

    private final Map<Class<?>, Supplier<@Nullable Object>> caches = new ConcurrentHashMap<>();

    private volatile boolean refreshed;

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

    /** As {@link #get}, for what can be worked out again. Once the context has started, it yields to a collection. */
    public <T> T cache(Class<T> type, Supplier<T> factory) {
        Supplier<@Nullable Object> holder = caches.get(type);
        Object known = holder != null ? holder.get() : null;
        if (known != null) {
            return type.cast(known);
        }
        T made = factory.get();
        caches.put(type, refreshed ? new WeakReference<>(made)::get : () -> made);
        return made;
    }

    /** For a plain listener Spring would work this out, and keep the class and its loader in a static cache. */
    @Override
    public boolean supportsEventType(ResolvableType eventType) {
        return eventType.toClass() == ContextRefreshedEvent.class;
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        refreshed = true;
        caches.replaceAll((type, holder) -> new WeakReference<>(holder.get())::get);
    }
}
