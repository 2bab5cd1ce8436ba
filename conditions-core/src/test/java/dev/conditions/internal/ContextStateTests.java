package dev.conditions.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.ClassUtils;

class ContextStateTests {

    private final GenericApplicationContext context = new GenericApplicationContext();

    private final ContextState state = ContextState.of(context.getBeanFactory());

    private static boolean isCollected(WeakReference<?> reference) {
        for (int i = 0; i < 3 && reference.get() != null; i++) {
            System.gc();
        }
        return reference.get() == null;
    }

    @Test
    void eachBeanFactoryHasItsOwn() {
        assertThat(ContextState.of(context.getBeanFactory())).isSameAs(state);
        assertThat(ContextState.of(new DefaultListableBeanFactory())).isNotSameAs(state);
    }

    @Test
    void partLastsAsLongAsTheContext() {
        var part = new WeakReference<>(state.get(BitSet.class, BitSet::new));
        context.refresh();
        assertThat(isCollected(part)).isFalse();
        assertThat(state.get(BitSet.class, BitSet::new)).isSameAs(part.get());
    }

    @Test
    void cacheIsHeldUntilItIsCleared() {
        var early = new WeakReference<>(state.cache(BitSet.class, BitSet::new));
        assertThat(isCollected(early)).isFalse();
        assertThat(state.cache(BitSet.class, BitSet::new)).isSameAs(early.get());
        state.clearCaches();
        assertThat(isCollected(early)).isTrue();
    }

    @Test
    void itHasNoTypeThatABeanConditionCouldAskFor() {
        assertThat(ClassUtils.getAllInterfaces(state)).isEmpty();
    }
}
