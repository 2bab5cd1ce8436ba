package dev.conditions.deployment.internal;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ApplicationListener;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Keeps Boot from acting on the machine, where another instance may be running. */
public final class SideEffects {

    private static final String COMPOSE = "spring.docker.compose.enabled";

    private SideEffects() {}

    /** Boot has its listeners already, so each is given an event that a run never gets to. */
    public static void writeNoPidFile(SpringApplication application) {
        for (ApplicationListener<?> listener : application.getListeners()) {
            if (listener instanceof ApplicationPidFileWriter writer) {
                writer.setTriggerEventType(ApplicationReadyEvent.class);
            }
        }
    }

    /** Call it before the first event. Boot would warm up libraries for the beans, of which a dry run creates none. */
    public static void preinitializeNothing(SpringApplication application) {
        application.setListeners(application.getListeners().stream()
                .filter(listener -> !listener.getClass().getSimpleName().startsWith("BackgroundPreinitializ"))
                .toList());
    }

    /** For a logger that would quote a failure's message, and so perhaps a secret. Returns what undoes it. */
    public static Runnable silence(Class<?> logger) {
        String name = logger.getName();
        return Faults.<Runnable>orElse(() -> {}, () -> {
            LoggingSystem logging = LoggingSystem.get(SideEffects.class.getClassLoader());
            LoggerConfiguration before = logging.getLoggerConfiguration(name);
            logging.setLogLevel(name, LogLevel.OFF);
            return () -> logging.setLogLevel(name, before != null ? before.getConfiguredLevel() : null);
        });
    }

    /** Runs the action before each bean that is no post-processor, which it tells by the singletons that Spring adds first. */
    static void beforeOrdinaryBeans(ConfigurableListableBeanFactory beanFactory, Runnable action) {
        beanFactory.addBeanPostProcessor(new InstantiationAwareBeanPostProcessor() {
            @Override
            public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String name) {
                if (beanFactory.containsSingleton(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME)
                        && beanFactory.containsSingleton(
                                AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME)) {
                    action.run();
                }
                return null;
            }
        });
    }

    /** Call it before the context is prepared. Returns what a reader of the result should know. */
    static List<Diagnostic> suppress(SpringApplication application, ConfigurableEnvironment environment) {
        application.setLazyInitialization(false);
        application.setRegisterShutdownHook(false);
        if (application.getListeners().stream()
                        .noneMatch(listener ->
                                listener.getClass().getName().startsWith("org.springframework.boot.docker.compose."))
                || !Binder.get(environment).bind(COMPOSE, Boolean.class).orElse(true)) {
            return List.of();
        }
        environment
                .getPropertySources()
                .addFirst(new MapPropertySource(SideEffects.class.getName(), Map.of(COMPOSE, "false")));
        return List.of(
                Diagnostic.note("No Compose service was started, so the beans for their connections are not there"));
    }
}
