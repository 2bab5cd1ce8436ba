package dev.conditions.test;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.read.ContextWiring;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.read.StartupRecorder;
import dev.conditions.diagnostics.internal.read.WhenDefined;
import dev.conditions.diagnostics.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.run.Effects;
import dev.conditions.diagnostics.internal.run.FailureReader;
import dev.conditions.internal.ContextState;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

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
    private @Nullable Outcome outcome;

    DefiningApplication(Class<?> application, UnaryOperator<Settings> settings) {
        super(application);
        this.application = application;
        this.settings = settings;
        setMainApplicationClass(application);
        setRegisterShutdownHook(false);
        Effects.writeNoPidFile(this);
    }

    Outcome inspect(String... arguments) {
        try {
            run(arguments).close();
        } catch (AbandonedRunException inspected) {
            return Objects.requireNonNull(outcome);
        }
        throw new IllegalStateException("The application has started, where it should have stopped");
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
        Supplier<Causes> causes = () -> new Causes(new ContextWiring(beanFactory, context.getEnvironment()));
        StartupRecorder.of(beanFactory, context.getEnvironment()).starting(getAllSources());
        WhenDefined.run(context, () -> {
            keep(
                    causes.get(),
                    read -> dev.conditions.diagnostics.internal.run.DryRun.of(
                            beanFactory,
                            read,
                            settings.apply(
                                    Settings.read(read.wiring().configuration().properties()))));
            DefiningApplication.<RuntimeException>stop();
        });
        try {
            context.refresh();
        } catch (Exception ended) {
            if (!(ended instanceof Defined)) {
                state.attachTo(beanFactory);
                keep(
                        causes.get(),
                        read -> Report.ended(
                                Report.Kind.DRY_RUN,
                                new FailureReader(beanFactory, context.getEnvironment(), read).read(ended)));
            }
        } finally {
            beanFactory.destroySingletons();
        }
        throw new AbandonedRunException();
    }

    private void keep(Causes causes, Function<Causes, Report> run) {
        Report report = run.apply(causes);
        outcome = new Outcome(report, ReportText.of(report, causes));
    }

    @SuppressWarnings("unchecked")
    private static <T extends Exception> void stop() throws T {
        throw (T) new Defined();
    }
}
