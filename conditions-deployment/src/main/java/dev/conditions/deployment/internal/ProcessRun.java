package dev.conditions.deployment.internal;

import dev.conditions.deployment.internal.agent.AgentRestart;
import dev.conditions.deployment.internal.rehearsal.NetworkIsolation;
import dev.conditions.deployment.internal.rehearsal.Rehearsal;
import dev.conditions.diagnostics.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** The check that a switch has asked for. It prints its report, and ends the process with the status. */
@SuppressWarnings("SystemOut") // The result must appear whatever the log level.
public final class ProcessRun implements DeploymentCheck.Caller {

    /** Ends a start where the process is not this run's to end. Boot reports no such exception. */
    static final class Ended extends SpringApplication.AbandonedRunException {

        private static final long serialVersionUID = 1L;

        private final String message;

        Ended(String setting, int status) {
            this.message = setting + " has ended this start, with status " + status;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }

    private final DeploymentCheck check;
    private final Report.Kind kind;
    private final Diagnostic request;
    private final BiConsumer<Report, Wiring> files;
    private final boolean mayExit;
    private volatile boolean reported;

    /**
     * @param request says where the switch was set or, as a problem, why it is refused
     * @param child whether the context has a running parent, whose process it must not end
     * @param files writes the report to wherever else it is wanted
     */
    public ProcessRun(
            SpringApplication application,
            Report.Kind kind,
            Diagnostic request,
            boolean child,
            BiConsumer<Report, Wiring> files) {
        this.check = new DeploymentCheck(application, kind, this);
        this.kind = kind;
        this.request = request;
        this.files = files;
        this.mayExit = ownsProcess() && !child;
    }

    /** Whether the process is that of the application which is starting, and not a test's or a container's. */
    public static boolean ownsProcess() {
        return HostJvm.here().owned();
    }

    /** Call it before the context is made. The process may start again, with the agent. */
    public static void prepareRehearsal(SpringApplication application) {
        if (ownsProcess() && NetworkIsolation.refusal().isEmpty()) {
            AgentRestart.restartIfPossible();
        }
        Rehearsal.prepare(application);
    }

    /** Ends the start if the check cannot be made here. */
    public void refuseIfImpossible(Supplier<Wiring> wiring) {
        Optional<Diagnostic> refusal = Optional.empty();
        if (request.severity() == Diagnostic.Severity.PROBLEM) {
            refusal = Optional.of(request);
        } else if (kind == Report.Kind.REHEARSAL && mayExit) {
            refusal = NetworkIsolation.refusal();
        } else if (kind == Report.Kind.REHEARSAL) {
            refusal = Optional.of(request.headed(
                            request.headline(),
                            ", and a rehearsal needs a process of its own, which it has not in a test, a build tool, a servlet container or a child context")
                    .fix("Run the packaged application, or use conditions.dry-run here"));
        }
        refusal.ifPresent(why -> print(Report.ended(kind, why), wiring.get()));
    }

    /** Call it before the context is prepared, or as soon as the switch is there. */
    public void begin(ConfigurableApplicationContext context) {
        refuseIfImpossible(() -> new Wiring(context.getBeanFactory(), context.getEnvironment()));
        if (kind == Report.Kind.REHEARSAL) {
            RehearsalConsole.mute(context.getEnvironment());
            Runtime.getRuntime().addShutdownHook(new Thread(this::failIfCutShort));
        }
        if (mayExit) {
            SideEffects.silence(context.getClass());
        }
        check.begin(context);
    }

    /** A bean that calls {@code System.exit(0)} must not make the run pass. */
    private void failIfCutShort() {
        if (!reported) {
            System.out.println(
                    "The process was ended before the rehearsal had a result, by a signal or by System.exit.");
            Runtime.getRuntime().halt(Report.FAILED);
        }
    }

    /** Returns only where the process is not this run's to end; Boot then reports the failure. */
    public void failed(Throwable failure, ConfigurableEnvironment environment) {
        if (mayExit) {
            check.failed(failure, environment);
        }
    }

    @Override
    public void isAt(String bean) {
        RehearsalConsole.isAt(bean);
    }

    @Override
    public void end(Report report, Wiring wiring) {
        print(report.and(List.of(request)), wiring);
    }

    private void print(Report report, Wiring wiring) {
        files.accept(report, wiring);
        System.out.println(ReportText.of(report, wiring));
        System.out.flush();
        reported = true;
        if (!mayExit) {
            throw new Ended(request.subject(), report.status());
        }
        if (kind == Report.Kind.REHEARSAL) {
            // A library's shutdown hook may wait for its server too.
            CompletableFuture.delayedExecutor(3, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> Runtime.getRuntime().halt(report.status()));
        }
        System.exit(report.status());
    }
}
