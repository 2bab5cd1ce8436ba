package dev.conditions.deployment.internal;

import dev.conditions.deployment.internal.dryrun.BeanCheck;
import dev.conditions.deployment.internal.dryrun.ConnectionDetailsCheck;
import dev.conditions.deployment.internal.dryrun.DryStart;
import dev.conditions.deployment.internal.problem.FailureReader;
import dev.conditions.deployment.internal.problem.StrictChecks;
import dev.conditions.deployment.internal.rehearsal.Rehearsal;
import dev.conditions.deployment.internal.validation.ConditionValidator;
import dev.conditions.diagnostics.internal.audit.Audit;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.snapshot.Snapshot;
import dev.conditions.diagnostics.internal.snapshot.SnapshotCheck;
import dev.conditions.diagnostics.internal.wiring.StartupRecorder;
import dev.conditions.diagnostics.internal.wiring.WhenDefined;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.ContextState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;

/**
 * Follows an application's start until all of its beans are defined, checks them in place of going on, and reports.
 * Add it to the application as a listener.
 */
public final class DeploymentCheck implements ApplicationListener<SpringApplicationEvent>, Ordered {

    /** Whoever has asked for the check: the test kit or the command. Any thread may call it. */
    public interface Caller {

        /** The settings to check with, given the application's own. */
        default DiagnosticsProperties settings(DiagnosticsProperties own) {
            return own;
        }

        /** Whether an application may switch the audit off, by excluding or replacing it. */
        default boolean mayDisableAudit() {
            return true;
        }

        /** Whether the process is known to reach no server. */
        default boolean isSealed() {
            return false;
        }

        /** Called for a bean that takes a while. */
        default void isAt(String bean) {}

        /** If it returns, the start is abandoned. After a rehearsal it must not. */
        void end(Report report, Wiring wiring);
    }

    private final SpringApplication application;
    private final Report.Kind kind;
    private final Caller caller;
    private final List<Diagnostic> notes = new ArrayList<>();
    private ConfigurableEnvironment environment = new StandardEnvironment();
    private @Nullable ConfigurableListableBeanFactory beanFactory;
    private @Nullable ContextState state;
    private @Nullable Rehearsal rehearsal;

    public DeploymentCheck(SpringApplication application, Report.Kind kind, Caller caller) {
        this.application = application;
        this.kind = kind;
        this.caller = caller;
        if (kind == Report.Kind.DRY_RUN) {
            SideEffects.preinitializeNothing(application);
        }
    }

    /** A failure must be reported before the other listeners log it. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (!event.getSpringApplication().equals(application)) {
            return;
        }
        if (event instanceof ApplicationStartingEvent) {
            SideEffects.writeNoPidFile(application);
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            environment = prepared.getEnvironment();
            if (kind == Report.Kind.REHEARSAL) {
                Rehearsal.prepare(application);
            }
        } else if (event instanceof ApplicationContextInitializedEvent initialized) {
            begin(initialized.getApplicationContext());
        } else if (event instanceof ApplicationFailedEvent failed) {
            failed(failed.getException(), environment);
        }
    }

    private void begin(ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        beanFactory = beans;
        environment = context.getEnvironment();
        state = ContextState.of(beans);
        StartupRecorder.of(beans, environment).starting(application.getAllSources());
        StartupRecorder.of(beans, environment).checking();
        notes.addAll(SideEffects.suppress(application, environment));
        List<Check> ofParent = context.getParent() == null
                        || "bootstrap".equals(context.getParent().getId())
                ? List.of(ChildContextCheck.whileStarting(application))
                : List.of();
        WhenDefined.run(context, () -> defined(ofParent));
        if (kind == Report.Kind.DRY_RUN) {
            String overrun = "Spring went on to create the beans, so the dry run has ended the start";
            SideEffects.beforeOrdinaryBeans(beans, () -> abandon(Diagnostic.note(overrun)));
            return;
        }
        rehearsal = Rehearsal.of(beans);
        if (rehearsal == null) {
            abandon(
                    Diagnostic.note("The context has a kind of bean factory of its own, so it cannot be rehearsed")
                            .fix(
                                    "Use --dry-run, or let the ApplicationContextFactory make a GenericApplicationContext with Spring's own bean factory"));
        } else {
            rehearsal.begin(caller::isAt, this::end);
        }
    }

    private void defined(List<Check> more) {
        Wiring wiring = readWiring();
        DiagnosticsProperties settings = caller.settings(DiagnosticsProperties.read(wiring.fetchingProperties()));
        var ignored = new Ignored(settings.ignore());
        DryStart start = rehearsal == null ? DryStart.of(wiring) : null;
        List<Diagnostic> found = new ArrayList<>();
        if (settings.usesSnapshot()) {
            // A snapshot that was asked for decides the status, whatever is ignored in a start.
            Check snapshot =
                    new SnapshotCheck(Snapshot.of(wiring), settings.snapshotToCompare(), settings.snapshotFile());
            found.addAll(StrictChecks.run(List.of(snapshot), wiring, new Ignored(List.of())));
        }
        List<Check> checks = new ArrayList<>(start != null ? BeanCheck.all(start, ignored, bean -> true) : List.of());
        checks.addAll(more);
        Audit.Disabled disabled =
                caller.mayDisableAudit() ? ContextState.of(wiring.beanFactory()).find(Audit.Disabled.class) : null;
        if (settings.mode() != DiagnosticsProperties.Mode.OFF && disabled == null) {
            checks.addAll(Audit.rulesFor(wiring));
            checks.add(ConditionValidator::checkApplication);
            if (rehearsal == null) {
                checks.add(new ConnectionDetailsCheck());
            }
            checks.add(new SkippedImportCheck(rehearsal != null || caller.isSealed()));
        }
        checks.add(new Caveats(settings.mode() == DiagnosticsProperties.Mode.OFF ? null : disabled));
        found.addAll(StrictChecks.run(checks, wiring, ignored));
        boolean findingsFail = settings.mode() == DiagnosticsProperties.Mode.FAIL;
        var report = new Report(kind, found, findingsFail, start != null ? start.coverage() : null);
        if (rehearsal != null) {
            rehearsal.defined(wiring, ignored, report);
        } else {
            end(report, wiring);
            throw new SpringApplication.AbandonedRunException();
        }
    }

    /** Reports a failure that has ended the start, which may not have got as far as a context. */
    public void failed(Throwable failure, ConfigurableEnvironment settings) {
        environment = settings;
        Wiring wiring = readWiring();
        var reader = new FailureReader(wiring);
        end(rehearsal != null ? rehearsal.failed(failure, wiring) : Report.ended(kind, reader.read(failure)), wiring);
    }

    /** Call it on a thread to which this machine refuses something. If its bean then fails in a way that this covers, it is unchecked. */
    public void excuse(String clause, Predicate<Throwable> covers) {
        if (rehearsal != null) {
            rehearsal.excuse(clause, covers);
        }
    }

    private void abandon(Diagnostic why) {
        end(Report.ended(kind, why), readWiring());
        throw new SpringApplication.AbandonedRunException();
    }

    private void end(Report report, Wiring wiring) {
        caller.end(report.and(notes), wiring);
    }

    private Wiring readWiring() {
        if (beanFactory == null) {
            // The application has failed before it had a context.
            var empty = new DefaultListableBeanFactory();
            empty.setBeanClassLoader(application.getClassLoader());
            StartupRecorder.of(empty, environment).starting(application.getAllSources());
            return new Wiring(empty, environment);
        }
        Objects.requireNonNull(state).attachTo(beanFactory);
        return new Wiring(beanFactory, environment);
    }
}
