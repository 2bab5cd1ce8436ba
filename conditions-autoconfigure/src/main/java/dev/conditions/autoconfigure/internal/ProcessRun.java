package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.ChildContextCheck;
import dev.conditions.diagnostics.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.run.DryRun;
import dev.conditions.diagnostics.internal.run.Effects;
import dev.conditions.diagnostics.internal.run.FailureReader;
import dev.conditions.diagnostics.internal.run.Switches;
import dev.conditions.diagnostics.internal.run.rehearsal.Rehearsal;
import dev.conditions.diagnostics.internal.run.rehearsal.Seal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;

/** The run that a switch has asked for: it prints its report, and ends the process with the status. */
final class ProcessRun implements Rehearsal.Host {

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

    private final SpringApplication application;

    private final Switches.Request request;

    private final Diagnosis diagnosis;

    private final HostJvm host = HostJvm.here();

    /** A child context never ends the process, since its parent is running. */
    private final boolean child;

    private final List<Diagnostic> notes = new ArrayList<>();
    private @Nullable Rehearsal rehearsal;
    private volatile boolean reported;

    ProcessRun(SpringApplication application, Switches.Request request, Diagnosis diagnosis, boolean child) {
        this.application = application;
        this.request = request;
        this.diagnosis = diagnosis;
        this.child = child;
    }

    /** Call it before the context is prepared, or as soon as the switch is there. */
    void begin() {
        if (request.isRefused()) {
            end(Report.ended(request.kind(), request.word()));
        }
        if (request.kind() == Report.Kind.REHEARSAL) {
            beginRehearsal();
        }
        notes.addAll(Effects.suppress(application, diagnosis.environment()));
        notes.add(request.word());
    }

    private void beginRehearsal() {
        if (!mayExit()) {
            refuse(request.word()
                    .headed(
                            request.word().headline(),
                            ", and a rehearsal needs a process of its own, which it has not in a test, a build tool, a servlet container or a child context")
                    .fix("Run the packaged application, or use conditions.dry-run here"));
        }
        Seal.refusal().ifPresent(this::refuse);
        rehearsal = Rehearsal.of(diagnosis.beanFactory());
        if (rehearsal == null) {
            refuse(
                    request.word()
                            .headed(
                                    request.word().headline(),
                                    ", but was set after the context was made, or the context has a kind of bean factory of its own")
                            .fix(
                                    "Give it as an argument, and let the ApplicationContextFactory make a GenericApplicationContext with Spring's own bean factory"));
        } else {
            RehearsalConsole.mute(diagnosis);
            Runtime.getRuntime().addShutdownHook(new Thread(this::failIfCutShort));
            rehearsal.begin(this);
        }
    }

    /** A bean that calls {@code System.exit(0)} must not make the run pass. */
    @SuppressWarnings("SystemOut")
    private void failIfCutShort() {
        if (!reported) {
            System.out.println(
                    "The process was ended before the rehearsal had a result, by a signal or by System.exit.");
            Runtime.getRuntime().halt(Report.FAILED);
        }
    }

    private void refuse(Diagnostic why) {
        end(Report.ended(request.kind(), why));
    }

    @Override
    public void waitsFor(String bean) {
        RehearsalConsole.waitsFor(bean);
    }

    /** Call it when all beans are defined. */
    void defined() {
        diagnosis.readAgain();
        List<Check> more = child
                ? List.of()
                : List.of(new ChildContextCheck(application.getMainApplicationClass(), host.asParent()));
        if (rehearsal == null) {
            end(DryRun.of(diagnosis.beanFactory(), diagnosis.causes(), diagnosis.settings(), more));
        } else {
            rehearsal.defined(diagnosis.causes(), diagnosis.settings(), more);
            Reporting.of(diagnosis).leaveToTheRun();
        }
    }

    /** Returns only where the process is not this run's to end; Boot then reports the failure. */
    void failed(Throwable failure) {
        if (mayExit()) {
            if (rehearsal != null) {
                end(rehearsal.failed(failure, diagnosis.causes()));
            }
            diagnosis.readAgain();
            end(Report.ended(
                    request.kind(),
                    new FailureReader(diagnosis.beanFactory(), diagnosis.environment(), diagnosis.causes())
                            .read(failure)));
        }
    }

    @SuppressWarnings("SystemOut") // The result must appear whatever the log level.
    @Override
    public void end(Report result) {
        Report report = result.and(notes);
        Reporting.of(diagnosis).withoutBeans(() -> report);
        System.out.println(ReportText.of(report, diagnosis.causes()));
        System.out.flush();
        reported = true;
        if (!mayExit()) {
            throw new Ended(request.word().subject(), report.status());
        }
        if (rehearsal != null) {
            // A library's shutdown hook may wait for its server too.
            CompletableFuture.delayedExecutor(3, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> Runtime.getRuntime().halt(report.status()));
        }
        System.exit(report.status());
    }

    boolean mayExit() {
        return host.owned() && !child;
    }
}
