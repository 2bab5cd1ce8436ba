package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.read.WhenDefined;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.run.Effects;
import dev.conditions.diagnostics.internal.run.Switches;
import dev.conditions.diagnostics.internal.run.rehearsal.Seal;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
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
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Attaches the diagnostics to a {@link SpringApplication}, whether its auto-configuration is on or not. */
final class StartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered, Runnable {

    private @Nullable SpringApplication application;

    private @Nullable ConfigurableEnvironment environment;

    private @Nullable ConfigurableApplicationContext context;

    private @Nullable ContextState state;

    private @Nullable ProcessRun run;

    /** A run that fails must end before the other listeners log that. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The events of child contexts arrive here too.
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (event instanceof ApplicationStartingEvent) {
            application = event.getSpringApplication();
            environment = null;
            context = null;
            run = null;
            sparePidFile(event);
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            environment = prepared.getEnvironment();
            refuseOpenRehearsal(prepared);
        } else if (event instanceof ApplicationContextInitializedEvent initialized) {
            attach(event, initialized.getApplicationContext());
        } else if (event instanceof ApplicationFailedEvent failed
                && context != null
                && failed.getApplicationContext() == context) {
            failed(context, failed.getException());
        } else if (event instanceof ApplicationFailedEvent failed && context == null && environment != null) {
            failedEarly(failed, environment);
        }
    }

    /** A pid file may be written before any configuration file is read. */
    private static void sparePidFile(SpringApplicationEvent event) {
        for (ApplicationListener<?> listener : event.getSpringApplication().getListeners()) {
            if (listener instanceof ApplicationPidFileWriter) {
                var early = new StandardEnvironment();
                early.getPropertySources().addFirst(new SimpleCommandLinePropertySource(event.getArgs()));
                if (request(new PropertyReader(early, ContextState.of(null)), early, event) != null) {
                    Effects.writeNoPidFile(event.getSpringApplication());
                }
            }
        }
    }

    private static Switches.@Nullable Request request(
            PropertyReader properties, ConfigurableEnvironment settings, SpringApplicationEvent event) {
        if (Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)) {
            return null;
        }
        Switches.Request request = Switches.read(properties);
        List<String> arguments = new ArrayList<>(Arrays.asList(event.getArgs()));
        // A main method may keep its arguments to itself.
        List<String> kept = Stream.of(System.getProperty("sun.java.command", "").split(" ", -1))
                .filter(word ->
                        word.startsWith("--condition") && arguments.stream().noneMatch(passed -> passed.contains(word)))
                .toList();
        if (!kept.isEmpty() && HostJvm.here().owned()) {
            arguments.addAll(kept);
        }
        return request != null ? request : Switches.misspelt(properties, settings, arguments);
    }

    /** Null for Spring Cloud's bootstrap context. An ordinary start pays one look-up. */
    static Switches.@Nullable Request rehearsalIn(ApplicationEnvironmentPreparedEvent event) {
        ConfigurableEnvironment settings = event.getEnvironment();
        Switches.Request request = settings.containsProperty(Switches.REHEARSAL)
                        && !settings.getPropertySources().contains("bootstrap")
                ? request(new PropertyReader(settings, ContextState.of(null)), settings, event)
                : null;
        return request != null && request.kind() == Report.Kind.REHEARSAL ? request : null;
    }

    /** Before any configuration is imported from a server, and before a bootstrap context makes its beans. */
    private static void refuseOpenRehearsal(ApplicationEnvironmentPreparedEvent event) {
        Switches.Request request = rehearsalIn(event);
        if (request != null && Seal.refusal().isPresent()) {
            new ProcessRun(event.getSpringApplication(), request, withoutContext(event, event.getEnvironment()), false)
                    .begin();
        }
    }

    private static Diagnosis withoutContext(SpringApplicationEvent event, ConfigurableEnvironment settings) {
        var empty = new DefaultListableBeanFactory();
        empty.setBeanClassLoader(event.getSpringApplication().getClassLoader());
        Diagnosis diagnosis = Diagnosis.of(empty, settings);
        diagnosis.recorder().starting(event.getSpringApplication().getAllSources());
        return diagnosis;
    }

    private void attach(SpringApplicationEvent event, ConfigurableApplicationContext starting) {
        // Spring Cloud's bootstrap context has the application's arguments, and only loads its configuration.
        if (starting.getEnvironment().getPropertySources().contains("bootstrap")) {
            environment = null;
            return;
        }
        context = starting;
        state = ContextState.of(starting.getBeanFactory());
        Diagnosis diagnosis = Diagnosis.of(starting);
        diagnosis.recorder().starting(event.getSpringApplication().getAllSources());
        begin(request(diagnosis.properties(), starting.getEnvironment(), event), starting);
        WhenDefined.run(starting, this);
    }

    private void begin(Switches.@Nullable Request request, ConfigurableApplicationContext starting) {
        if (request != null) {
            run = new ProcessRun(
                    Objects.requireNonNull(application), request, Diagnosis.of(starting), !isTheApplications(starting));
            run.begin();
            if (run.mayExit()) {
                Effects.silence(starting.getClass());
            }
        }
    }

    /** When all beans are defined. */
    @Override
    public void run() {
        ConfigurableApplicationContext defined = Objects.requireNonNull(context);
        if (run != null) {
            run.defined();
            return;
        }
        refuseLateSwitch();
        Reporting.of(defined).defined(this);
        if (!Part.isAnyAutoConfigured(defined.getBeanFactory()) && isTheApplications(defined)) {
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

    private void failed(ConfigurableApplicationContext failing, Throwable failure) {
        Objects.requireNonNull(state).attachTo(failing.getBeanFactory());
        if (run != null) {
            run.failed(failure);
        }
        Reporting.of(failing).failed(failure);
    }

    /** For a failure before there is a context, as of a file that cannot be read. */
    private static void failedEarly(ApplicationFailedEvent event, ConfigurableEnvironment settings) {
        Diagnosis diagnosis = withoutContext(event, settings);
        Switches.Request request = request(diagnosis.properties(), settings, event);
        if (request != null) {
            new ProcessRun(event.getSpringApplication(), request, diagnosis, false).failed(event.getException());
        }
    }

    /** Whether it is no child of another context, the bootstrap context aside. */
    private static boolean isTheApplications(ApplicationContext candidate) {
        return candidate.getParent() == null
                || "bootstrap".equals(candidate.getParent().getId());
    }
}
