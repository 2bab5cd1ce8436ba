package dev.conditions.autoconfigure.internal.failure;

import dev.conditions.autoconfigure.internal.Startup;
import dev.conditions.autoconfigure.internal.Wiring;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;

/** Keeps what a failing context would discard, and gives it back for the analysis. */
final class StartupListener implements ApplicationListener<SpringApplicationEvent> {

    private @Nullable ConfigurableApplicationContext context;

    private @Nullable Startup startup;

    @Override
    @SuppressWarnings("ReferenceEquality") // The events of child contexts arrive here too.
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (event instanceof ApplicationContextInitializedEvent initialized) {
            context = initialized.getApplicationContext();
            startup = Startup.of(event.getSpringApplication(), context);
            startup.attachTo(context.getBeanFactory());
        } else if (event instanceof ApplicationFailedEvent failed
                && context != null
                && startup != null
                && failed.getApplicationContext() == context) {
            startup.attachTo(context.getBeanFactory());
            new FailedStart(Wiring.of(context), failed.getException()).diagnose();
        }
    }
}
