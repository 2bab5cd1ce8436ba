package dev.conditions.diagnostics.internal.wiring;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Acts when a context has all of its bean definitions and none of its ordinary beans. It defines no bean, and is not
 * there yet when conditions are asked.
 */
public final class WhenDefined implements BeanFactoryPostProcessor {

    private final StartupRecorder recorder;
    private final Runnable action;
    private boolean registered;

    private WhenDefined(StartupRecorder recorder, Runnable action) {
        this.recorder = recorder;
        this.action = action;
    }

    public static void run(ConfigurableApplicationContext context, Runnable action) {
        context.addBeanFactoryPostProcessor(
                new WhenDefined(StartupRecorder.of(context.getBeanFactory(), context.getEnvironment()), action));
    }

    /** Spring calls it twice: as the context's own, before those that are beans, and as a singleton, after them. */
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {
        if (registered) {
            recorder.defined(beanFactory);
            action.run();
        } else {
            registered = true;
            recorder.decided(beanFactory);
            beanFactory.registerSingleton(action.getClass().getName(), this);
        }
    }
}
