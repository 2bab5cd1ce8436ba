package dev.conditions.test;

import dev.conditions.deployment.internal.DeploymentCheck;
import dev.conditions.deployment.internal.SideEffects;
import dev.conditions.deployment.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.diagnostics.LoggingFailureAnalysisReporter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** An application that starts up to where all of its beans are defined, is checked, and ends without a word. */
final class DefiningApplication extends SpringApplication implements DeploymentCheck.Caller {

    /** A report, with its text. */
    record Outcome(Report report, String text) {}

    private final Class<?> application;
    private final UnaryOperator<DiagnosticsProperties> settings;
    private final DeploymentCheck check = new DeploymentCheck(this, Report.Kind.DRY_RUN, this);
    private final List<Runnable> undoing = new ArrayList<>();
    private @Nullable Outcome outcome;

    DefiningApplication(Class<?> application, UnaryOperator<DiagnosticsProperties> settings) {
        super(application);
        this.application = application;
        this.settings = settings;
        setMainApplicationClass(application);
        addListeners(check);
    }

    Outcome inspect(String... arguments) {
        try {
            run(arguments).close();
        } catch (RuntimeException ended) {
            if (outcome == null) {
                throw ended;
            }
        } finally {
            undoing.forEach(Runnable::run);
        }
        return Objects.requireNonNull(outcome, "The application has started, where it should have stopped");
    }

    @Override
    public DiagnosticsProperties settings(DiagnosticsProperties own) {
        return settings.apply(own);
    }

    @Override
    public void end(Report report, Wiring wiring) {
        outcome = new Outcome(report, ReportText.of(report, wiring));
        undoing.add(SideEffects.silence(SpringApplication.class));
        undoing.add(SideEffects.silence(LoggingFailureAnalysisReporter.class));
    }

    /** The application's own settings have been bound by now, and would undo these. */
    @Override
    protected void bindToSpringApplication(ConfigurableEnvironment environment) {
        super.bindToSpringApplication(environment);
        setBannerMode(Banner.Mode.OFF);
        setLogStartupInfo(false);
    }

    @Override
    protected void postProcessApplicationContext(ConfigurableApplicationContext context) {
        super.postProcessApplicationContext(context);
        context.getBeanFactory()
                .registerSingleton(TestClassFilter.class.getName(), TestClassFilter.outside(application));
    }

    /** Boot is not told of a failure, which its listeners would log. */
    @Override
    protected void refresh(ConfigurableApplicationContext context) {
        undoing.add(SideEffects.silence(context.getClass()));
        try {
            context.refresh();
        } catch (RuntimeException | LinkageError failure) {
            if (outcome == null) {
                check.failed(failure, context.getEnvironment());
            }
        }
        throw new AbandonedRunException();
    }
}
