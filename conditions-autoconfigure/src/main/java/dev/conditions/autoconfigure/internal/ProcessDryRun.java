package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.audit.AuditFinding;
import dev.conditions.diagnostics.internal.audit.Ignored;
import dev.conditions.diagnostics.internal.dryrun.DryRunResult;
import dev.conditions.diagnostics.internal.dryrun.WiringCheck;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.render.DryRunText;
import dev.conditions.diagnostics.internal.snapshot.Comparison;
import dev.conditions.diagnostics.internal.snapshot.Snapshot;
import dev.conditions.diagnostics.internal.snapshot.SnapshotFile;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** The dry run that {@code conditions.dry-run} asks for: it prints its result, and ends the process with a status. */
final class ProcessDryRun {

    private static final int PASSED = 0;
    private static final int FAILED = 1;
    private static final int DIFFERS = 2;

    private static final List<String> TEST_PACKAGES = List.of(
            "org.junit.",
            "org.testng.",
            "org.spockframework.",
            "io.cucumber.",
            "io.kotest.",
            "org.springframework.test.",
            "org.springframework.boot.test.");

    /** Ends a start where the process is not this run's to end. Boot reports no such exception. */
    static final class Ended extends SpringApplication.AbandonedRunException {

        private static final long serialVersionUID = 1L;

        private final int status;

        Ended(int status) {
            this.status = status;
        }

        @Override
        public String getMessage() {
            return "conditions.dry-run has ended this start, with status " + status;
        }
    }

    private ProcessDryRun() {}

    static void check(ConfigurableApplicationContext context) {
        Diagnosis diagnosis = Diagnosis.of(context);
        diagnosis.readAgain();
        Settings settings = diagnosis.settings();
        List<String> output = new ArrayList<>();
        int status;
        try {
            status = useSnapshot(diagnosis, output);
        } catch (InvalidConditionException unusable) {
            end(context, unusable.getMessage(), FAILED);
            return;
        }
        DryRunResult result =
                WiringCheck.of(context.getBeanFactory(), diagnosis.causes(), new Ignored(settings.ignore()));
        List<AuditFinding> findings = diagnosis.findingsWithoutBeans();
        String text = DryRunText.of(result, findings, diagnosis.wiring());
        Reporting.of(context).withoutBeans(() -> result.problems().isEmpty() ? null : text);
        output.add(text);
        boolean failed = !result.problems().isEmpty() || (settings.mode() == Settings.Mode.FAIL && !findings.isEmpty());
        end(context, String.join(System.lineSeparator(), output), failed ? FAILED : status);
    }

    /** The old snapshot is read before the new one is written, which may be the same file. */
    private static int useSnapshot(Diagnosis diagnosis, List<String> output) {
        String compared = diagnosis.settings().snapshotToCompare();
        String file = diagnosis.settings().snapshotFile();
        if (compared == null && file == null) {
            return PASSED;
        }
        Snapshot now = Snapshot.of(diagnosis.beanFactory(), diagnosis.wiring());
        List<Phrase> differences =
                compared != null ? Comparison.of(SnapshotFile.read(compared), now, diagnosis.causes()) : List.of();
        if (compared != null) {
            output.add(
                    differences.isEmpty()
                            ? "The wiring is that of " + Texts.escape(compared) + "."
                            : Comparison.text(compared, differences));
        }
        if (file != null) {
            SnapshotFile.write(now, file);
            output.add("Wrote the snapshot to " + Texts.escape(file) + ".");
        }
        return differences.isEmpty() ? PASSED : DIFFERS;
    }

    /** Returns only where the process is not this run's to end; Boot then reports the failure. */
    static void failed(ConfigurableApplicationContext context, Throwable failure) {
        if (mayExit(context)) {
            Diagnosis diagnosis = Diagnosis.of(context);
            Reporting.of(context).failed(failure);
            end(
                    context,
                    DryRunText.ofFailure(
                            failure, diagnosis::causes, diagnosis.properties().rule()::redact),
                    FAILED);
        }
    }

    /** For a failure before there is a context, as of a file that cannot be read. */
    static void failedEarly(ConfigurableEnvironment environment, Throwable failure) {
        var properties = new PropertyReader(environment, ContextState.of(null));
        if (Faults.orElse(false, () -> Settings.isDryRun(properties)) && mayExit(null)) {
            var empty = new DefaultListableBeanFactory();
            end(
                    null,
                    DryRunText.ofFailure(
                            failure, () -> Diagnosis.of(empty, environment).causes(), properties.rule()::redact),
                    FAILED);
        }
    }

    @SuppressWarnings("SystemOut") // The result must appear whatever the log level.
    private static void end(@Nullable ApplicationContext context, String output, int status) {
        System.out.println(output);
        System.out.flush();
        if (!mayExit(context)) {
            throw new Ended(status);
        }
        System.exit(status);
    }

    /** Never from a test's JVM, nor from a child context or an application that another one has started. */
    private static boolean mayExit(@Nullable ApplicationContext context) {
        List<StackTraceElement> frames = List.of(new Throwable().getStackTrace());
        long starts = frames.stream()
                .filter(frame -> frame.getClassName().equals(SpringApplication.class.getName())
                        && frame.getMethodName().equals("refreshContext"))
                .count();
        boolean refreshing = context instanceof ConfigurableApplicationContext own
                && own.isActive()
                && frames.stream().noneMatch(frame -> frame.getMethodName().equals("handleRunFailure"));
        return (context == null || StartupListener.isTheApplications(context))
                && starts <= (refreshing ? 1 : 0)
                && frames.stream()
                        .noneMatch(frame -> TEST_PACKAGES.stream().anyMatch(frame.getClassName()::startsWith));
    }
}
