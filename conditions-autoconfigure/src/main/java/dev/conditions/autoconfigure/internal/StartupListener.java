package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.read.WhenDefined;
import dev.conditions.internal.ContextState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

/** Attaches the diagnostics to a {@link SpringApplication}, whether its auto-configuration is on or not. */
final class StartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered, Runnable {

    private @Nullable ConfigurableEnvironment environment;
    private @Nullable ConfigurableApplicationContext context;
    private @Nullable ContextState state;
    private boolean dryRun;

    /** A dry run that fails must end before the other listeners log that. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The events of child contexts arrive here too.
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (event instanceof ApplicationStartingEvent) {
            context = null;
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            environment = prepared.getEnvironment();
        } else if (event instanceof ApplicationContextInitializedEvent initialized) {
            attach(event.getSpringApplication(), initialized.getApplicationContext());
        } else if (event instanceof ApplicationFailedEvent failed
                && context != null
                && failed.getApplicationContext() == context) {
            failed(context, failed.getException());
        } else if (event instanceof ApplicationFailedEvent failed && context == null && environment != null) {
            ProcessDryRun.failedEarly(environment, failed.getException());
        }
    }

    private void attach(SpringApplication application, ConfigurableApplicationContext starting) {
        // Spring Cloud's bootstrap context has the application's arguments, and only loads its configuration.
        if (starting.getEnvironment().getPropertySources().contains("bootstrap")) {
            environment = null;
            return;
        }
        context = starting;
        state = ContextState.of(starting.getBeanFactory());
        Diagnosis diagnosis = Diagnosis.of(starting);
        diagnosis.recorder().starting(application.getAllSources());
        // A flag that cannot be read ends as a dry run that failed, never as a start.
        dryRun = true;
        dryRun = Settings.isDryRun(diagnosis.properties()) && !Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING);
        if (dryRun) {
            application.setLazyInitialization(false);
            application.setRegisterShutdownHook(false);
        }
        WhenDefined.run(starting, this);
    }

    /** When all beans are defined. */
    @Override
    public void run() {
        ConfigurableApplicationContext defined = Objects.requireNonNull(context);
        if (dryRun) {
            ProcessDryRun.check(defined);
            return;
        }
        Reporting.of(defined).defined();
        if (!Part.isAnyAutoConfigured(defined.getBeanFactory()) && isTheApplications(defined)) {
            defined.getBeanFactory()
                    .registerSingleton(AfterSingletons.class.getName(), new AfterSingletons(Reporting.of(defined)));
        }
    }

    private void failed(ConfigurableApplicationContext failing, Throwable failure) {
        Objects.requireNonNull(state).attachTo(failing.getBeanFactory());
        if (dryRun) {
            ProcessDryRun.failed(failing, failure);
        }
        Reporting.of(failing).failed(failure);
    }

    /** Whether it is no child of another context, the bootstrap context aside. */
    static boolean isTheApplications(ApplicationContext candidate) {
        return candidate.getParent() == null
                || "bootstrap".equals(candidate.getParent().getId());
    }
}
