package dev.conditions.deployment.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.support.GenericApplicationContext;

/** Fails when Spring renames or retypes a field that a rehearsal needs. */
class PrivateFieldsTests {

    @Test
    void readsTheContextFactoryOfAnApplication() {
        var application = new SpringApplication();
        ApplicationContextFactory own = type -> new GenericApplicationContext();
        application.setApplicationContextFactory(own);
        assertThat(PrivateFields.contextFactoryOf(application)).isSameAs(own);
    }

    @Test
    void replacesTheBeanFactoryOfAContext() {
        var context = new GenericApplicationContext();
        var beanFactory = new DefaultListableBeanFactory();
        PrivateFields.replaceBeanFactory(context, beanFactory);
        assertThat(context.getBeanFactory()).isSameAs(beanFactory);
    }

    @Test
    void freesTheSingletonsFromAThreadThatHoldsTheirLock() {
        var beanFactory = new DefaultListableBeanFactory();
        // The holder of the old lock is not meant to go on, and cannot release the new one.
        assertThatExceptionOfType(IllegalMonitorStateException.class)
                .isThrownBy(() -> beanFactory.getSingleton("outer", () -> {
                    PrivateFields.replaceSingletonLock(beanFactory);
                    assertThat(CompletableFuture.runAsync(() -> beanFactory.registerSingleton("inner", "made")))
                            .succeedsWithin(Duration.ofMinutes(1));
                    return "outer";
                }));
        assertThat(beanFactory.getSingleton("inner")).isEqualTo("made");
    }
}
