package dev.conditions.deployment.internal.spring;

import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.LifecycleProcessor;
import org.springframework.context.event.ApplicationListenerMethodAdapter;
import org.springframework.context.support.GenericApplicationContext;

/** Reads and replaces the private fields of Spring and Boot that a rehearsal needs. */
public final class PrivateFields {

    private PrivateFields() {}

    /** Boot has no getter for it, and the application may have set its own. */
    public static ApplicationContextFactory contextFactoryOf(SpringApplication application) {
        return (ApplicationContextFactory) Objects.requireNonNull(
                new DirectFieldAccessor(application).getPropertyValue("applicationContextFactory"));
    }

    public static void replaceBeanFactory(GenericApplicationContext context, DefaultListableBeanFactory beanFactory) {
        new DirectFieldAccessor(context).setPropertyValue("beanFactory", beanFactory);
    }

    /** Lets other threads create singletons, although one that will never go on holds the lock. */
    public static void replaceSingletonLock(DefaultListableBeanFactory beanFactory) {
        new DirectFieldAccessor(beanFactory).setPropertyValue("singletonLock", new ReentrantLock());
    }

    public static void replaceLifecycleProcessor(GenericApplicationContext context, LifecycleProcessor processor) {
        new DirectFieldAccessor(context).setPropertyValue("lifecycleProcessor", processor);
    }

    public static String beanNameOf(ApplicationListenerMethodAdapter listener) {
        return String.valueOf(new DirectFieldAccessor(listener).getPropertyValue("beanName"));
    }
}
