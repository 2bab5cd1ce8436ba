package dev.conditions.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.GenericApplicationContext;

class ContextStateTests {

    @Test
    void cacheIsKeptDuringTheStartAndYieldsToACollectionAfterIt() {
        try (var context = new GenericApplicationContext()) {
            ContextState state = ContextState.of(context.getBeanFactory());
            var part = new WeakReference<>(state.get(Object.class, Object::new));
            var early = new WeakReference<>(state.cache(Object.class, Object::new));
            System.gc();
            assertThat(state.cache(Object.class, Object::new)).isSameAs(early.get());

            context.refresh();
            awaitCollection(early);
            Object held = state.cache(Object.class, Object::new);
            assertThat(state.cache(Object.class, Object::new)).isSameAs(held);
            awaitCollection(new WeakReference<>(state.cache(StringBuilder.class, StringBuilder::new)));
            assertThat(state.get(Object.class, Object::new)).isSameAs(part.get());
        }
    }

    private static void awaitCollection(WeakReference<?> reference) {
        await().until(() -> {
            System.gc();
            return reference.refersTo(null);
        });
    }
}
