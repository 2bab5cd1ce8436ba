package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.wiring.WhenDefined;
import dev.conditions.internal.ContextState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;

/** Attaches the diagnostics to a {@link SpringApplication}, whether its auto-configuration is on or not. */
final class StartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered, Runnable {

    private @Nullable ConfigurableApplicationContext context;
    private @Nullable ContextState state;

    /** It comes before a check's listener, which must know by then whether the application has an audit of its own. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The events of child contexts arrive here too.
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (event instanceof ApplicationContextInitializedEvent initialized) {
            attach(event.getSpringApplication(), initialized.getApplicationContext());
        } else if (event instanceof ApplicationFailedEvent failed
                && context != null
                && failed.getApplicationContext() == context) {
            Objects.requireNonNull(state).attachTo(context.getBeanFactory());
            Reporting.of(context).failed(failed.getException());
        }
    }

    private void attach(SpringApplication application, ConfigurableApplicationContext starting) {
        RetiredSwitches.refuse(Diagnosis.of(starting).properties());
        // Spring Cloud's bootstrap context only loads the application's configuration.
        if (!starting.getEnvironment().getPropertySources().contains("bootstrap")) {
            context = starting;
            state = ContextState.of(starting.getBeanFactory());
            Diagnosis.of(starting).recorder().starting(application.getAllSources());
            WhenDefined.run(starting, this);
        }
    }

    /** Called when all beans are defined. */
    @Override
    public void run() {
        ConfigurableApplicationContext defined = Objects.requireNonNull(context);
        // A @PropertySource may have added one.
        RetiredSwitches.refuse(Diagnosis.of(defined).properties());
        Reporting.of(defined).defined();
        boolean child = defined.getParent() != null
                && !"bootstrap".equals(defined.getParent().getId());
        if (!child && !ReplaceablePart.isAnyAutoConfigured(defined.getBeanFactory())) {
            defined.getBeanFactory()
                    .registerSingleton(AfterSingletons.class.getName(), new AfterSingletons(Reporting.of(defined)));
        }
    }
}
