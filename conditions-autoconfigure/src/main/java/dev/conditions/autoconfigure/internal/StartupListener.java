package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.WhenDefined;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Attaches the diagnostics to a {@link SpringApplication}, whether its auto-configuration is on or not. */
final class StartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered, Runnable {

    /** The listener with which the test kit and the command check an application. Its jar may have been excluded. */
    static final String DEPLOYMENT_CHECK = "dev.conditions.deployment.internal.DeploymentCheck";

    private @Nullable SpringApplication application;
    private @Nullable ConfigurableEnvironment environment;
    private @Nullable ConfigurableApplicationContext context;
    private @Nullable ContextState state;
    private @Nullable SwitchedRun run;

    /** A run that fails must end before the other listeners log that. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The events of child contexts arrive here too.
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (isCheckedFromOutside(event.getSpringApplication())) {
            if (event instanceof ApplicationContextInitializedEvent initialized) {
                SwitchedRun.leaveToTheCheck(initialized.getApplicationContext());
            }
        } else if (event instanceof ApplicationStartingEvent) {
            application = event.getSpringApplication();
            environment = null;
            context = null;
            run = null;
            sparePidFile(event);
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            environment = prepared.getEnvironment();
            // This is before any configuration is imported from a server, and before a bootstrap context makes its
            // beans.
            Switches.Request rehearsal = rehearsalIn(prepared);
            if (rehearsal != null) {
                SwitchedRun.of(rehearsal, event.getSpringApplication(), false)
                        .refuseIfImpossible(prepared.getEnvironment());
            }
        } else if (event instanceof ApplicationContextInitializedEvent initialized) {
            attach(event, initialized.getApplicationContext());
        } else if (event instanceof ApplicationFailedEvent failed
                && environment != null
                && (context == null || failed.getApplicationContext() == context)) {
            failed(failed, environment);
        }
    }

    private static boolean isCheckedFromOutside(SpringApplication starting) {
        for (ApplicationListener<?> listener : starting.getListeners()) {
            if (listener.getClass().getName().equals(DEPLOYMENT_CHECK)) {
                return true;
            }
        }
        return false;
    }

    /** A pid file may be written before any configuration file is read. */
    private static void sparePidFile(SpringApplicationEvent event) {
        for (ApplicationListener<?> listener : event.getSpringApplication().getListeners()) {
            if (listener instanceof ApplicationPidFileWriter writer) {
                var early = new StandardEnvironment();
                early.getPropertySources().addFirst(new SimpleCommandLinePropertySource(event.getArgs()));
                if (request(early, null, event) != null) {
                    writer.setTriggerEventType(ApplicationReadyEvent.class);
                }
            }
        }
    }

    private static Switches.@Nullable Request request(
            ConfigurableEnvironment settings, @Nullable ContextState known, SpringApplicationEvent event) {
        if (Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)) {
            return null;
        }
        List<String> arguments = new ArrayList<>(Arrays.asList(event.getArgs()));
        // A main method may keep its arguments to itself.
        for (String word : System.getProperty("sun.java.command", "").split(" ", -1)) {
            if (word.startsWith("--condition")
                    && !String.join(" ", arguments).contains(word)
                    && SwitchedRun.ownsProcess()) {
                arguments.add(word);
            }
        }
        var properties = new PropertyReader(settings, known != null ? known : ContextState.of(null));
        Switches.Request request = Switches.read(properties);
        return request != null ? request : Switches.misspelt(properties, settings, arguments);
    }

    /** Null for Spring Cloud's bootstrap context. An ordinary start pays one look-up. */
    static Switches.@Nullable Request rehearsalIn(ApplicationEnvironmentPreparedEvent event) {
        ConfigurableEnvironment settings = event.getEnvironment();
        Switches.Request request = settings.containsProperty(Switches.REHEARSAL)
                        && !settings.getPropertySources().contains("bootstrap")
                        && !isCheckedFromOutside(event.getSpringApplication())
                ? request(settings, null, event)
                : null;
        return request != null && request.kind() == Report.Kind.REHEARSAL ? request : null;
    }

    private void attach(SpringApplicationEvent event, ConfigurableApplicationContext starting) {
        // Spring Cloud's bootstrap context has the application's arguments, and only loads its configuration.
        if (starting.getEnvironment().getPropertySources().contains("bootstrap")) {
            environment = null;
            return;
        }
        context = starting;
        state = ContextState.of(starting.getBeanFactory());
        Diagnosis.of(starting).recorder().starting(event.getSpringApplication().getAllSources());
        begin(request(starting.getEnvironment(), state, event), starting);
        if (run == null) {
            WhenDefined.run(starting, this);
        }
    }

    private void begin(Switches.@Nullable Request request, ConfigurableApplicationContext starting) {
        if (request != null) {
            run = SwitchedRun.of(request, Objects.requireNonNull(application), !isTheApplications(starting));
            run.begin(starting);
        }
    }

    /** Called when all beans are defined. */
    @Override
    public void run() {
        ConfigurableApplicationContext defined = Objects.requireNonNull(context);
        refuseLateSwitch();
        Reporting.of(defined).defined(this);
        if (!ReplaceablePart.isAnyAutoConfigured(defined.getBeanFactory()) && isTheApplications(defined)) {
            defined.getBeanFactory()
                    .registerSingleton(AfterSingletons.class.getName(), new AfterSingletons(Reporting.of(defined)));
        }
    }

    /** A {@code @PropertySource} or a bean may have added the switch since. */
    void refuseLateSwitch() {
        ConfigurableApplicationContext starting = Objects.requireNonNull(context);
        Switches.Request late = Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)
                ? null
                : Switches.read(Diagnosis.of(starting).properties());
        begin(late != null ? late.tooLate() : null, starting);
    }

    private void failed(ApplicationFailedEvent event, ConfigurableEnvironment settings) {
        if (context != null) {
            Objects.requireNonNull(state).attachTo(context.getBeanFactory());
        } else {
            // The failure came before the switch was looked for, as that of a file that cannot be read does.
            Switches.Request request = request(settings, null, event);
            run = request != null && SwitchedRun.isPossible()
                    ? SwitchedRun.of(request, event.getSpringApplication(), false)
                    : null;
        }
        if (run != null) {
            run.failed(event.getException(), settings);
        }
        if (context != null) {
            Reporting.of(context).failed(event.getException());
        }
    }

    /** Whether it is no child of another context, the bootstrap context aside. */
    private static boolean isTheApplications(ApplicationContext candidate) {
        return candidate.getParent() == null
                || "bootstrap".equals(candidate.getParent().getId());
    }
}
