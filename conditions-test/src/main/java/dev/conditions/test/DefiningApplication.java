package dev.conditions.test;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.check.ChildContextCheck;
import dev.conditions.diagnostics.internal.read.ContextWiring;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.read.StartupRecorder;
import dev.conditions.diagnostics.internal.read.WhenDefined;
import dev.conditions.diagnostics.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.run.Effects;
import dev.conditions.diagnostics.internal.run.FailureReader;
import dev.conditions.internal.ContextState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.diagnostics.LoggingFailureAnalysisReporter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;

/** An application that starts up to where all of its beans are defined, is inspected, and ends without a word. */
final class DefiningApplication extends SpringApplication {

    /** A report, with its text. */
    record Outcome(Report report, String text) {}

    /** It is checked, because Spring logs a warning for any other exception that ends a refresh. */
    private static final class Defined extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private final Class<?> application;
    private final UnaryOperator<Settings> settings;
    private final List<Runnable> undoing = new ArrayList<>();
    private ConfigurableEnvironment environment = new StandardEnvironment();
    private @Nullable Outcome outcome;

    DefiningApplication(Class<?> application, UnaryOperator<Settings> settings) {
        super(application);
        this.application = application;
        this.settings = settings;
        setMainApplicationClass(application);
        setRegisterShutdownHook(false);
        Effects.writeNoPidFile(this);
        addListeners(event -> {
            if (event instanceof ApplicationFailedEvent) {
                undoing.add(Effects.silence(SpringApplication.class));
                undoing.add(Effects.silence(LoggingFailureAnalysisReporter.class));
            }
        });
    }

    Outcome inspect(String... arguments) {
        try {
            run(arguments).close();
        } catch (AbandonedRunException inspected) {
            return Objects.requireNonNull(outcome);
        } catch (RuntimeException early) {
            var empty = new DefaultListableBeanFactory();
            empty.setBeanClassLoader(getClassLoader());
            return ended(empty, environment, early);
        } finally {
            undoing.forEach(Runnable::run);
        }
        throw new IllegalStateException("The application has started, where it should have stopped");
    }

    @Override
    protected void configureEnvironment(ConfigurableEnvironment environment, String[] arguments) {
        super.configureEnvironment(environment, arguments);
        this.environment = environment;
    }

    /** The application's own settings have been bound by now, and would undo these. */
    @Override
    protected void bindToSpringApplication(ConfigurableEnvironment environment) {
        super.bindToSpringApplication(environment);
        Effects.suppress(this, environment);
        setBannerMode(Banner.Mode.OFF);
        setLogStartupInfo(false);
    }

    @Override
    protected void postProcessApplicationContext(ConfigurableApplicationContext context) {
        super.postProcessApplicationContext(context);
        context.getBeanFactory().registerSingleton(TestClassFilter.class.getName(), new TestClassFilter(application));
    }

    @Override
    protected void refresh(ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory beanFactory = context.getBeanFactory();
        ContextState state = ContextState.of(beanFactory);
        StartupRecorder.of(beanFactory, context.getEnvironment()).starting(getAllSources());
        WhenDefined.run(context, () -> {
            var causes = new Causes(new ContextWiring(beanFactory, context.getEnvironment()));
            Report report = dev.conditions.diagnostics.internal.run.DryRun.of(
                    beanFactory,
                    causes,
                    settings.apply(Settings.read(causes.wiring().configuration().properties())),
                    List.of(new ChildContextCheck(application, false)));
            outcome = new Outcome(report, ReportText.of(report, causes));
            DefiningApplication.<RuntimeException>stop();
        });
        undoing.add(Effects.silence(context.getClass()));
        try {
            context.refresh();
        } catch (Exception | LinkageError failure) {
            if (!(failure instanceof Defined)) {
                state.attachTo(beanFactory);
                outcome = ended(beanFactory, context.getEnvironment(), failure);
            }
        } finally {
            beanFactory.destroySingletons();
        }
        throw new AbandonedRunException();
    }

    private static Outcome ended(
            ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment, Throwable failure) {
        var causes = new Causes(new ContextWiring(beanFactory, environment));
        Report report =
                Report.ended(Report.Kind.DRY_RUN, new FailureReader(beanFactory, environment, causes).read(failure));
        return new Outcome(report, ReportText.of(report, causes));
    }

    @SuppressWarnings("unchecked")
    private static <T extends Exception> void stop() throws T {
        throw (T) new Defined();
    }
}
