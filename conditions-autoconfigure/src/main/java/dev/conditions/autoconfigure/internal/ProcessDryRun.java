package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.run.DryRun;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** The dry run that {@code conditions.dry-run} asks for: it prints its result, and ends the process with a status. */
final class ProcessDryRun {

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
        Report report = DryRun.of(context.getBeanFactory(), diagnosis.causes(), settings);
        Reporting.of(context).withoutBeans(() -> report);
        end(context, report, diagnosis.causes());
    }

    /** Returns only where the process is not this run's to end; Boot then reports the failure. */
    static void failed(ConfigurableApplicationContext context, Throwable failure) {
        if (mayExit(context)) {
            Diagnosis diagnosis = Diagnosis.of(context);
            Reporting.of(context).failed(failure);
            end(context, DryRun.failed(failure, diagnosis.causes()), diagnosis.causes());
        }
    }

    /** For a failure before there is a context, as of a file that cannot be read. */
    static void failedEarly(ConfigurableEnvironment environment, Throwable failure) {
        var properties = new PropertyReader(environment, ContextState.of(null));
        if (Faults.orElse(false, () -> Settings.isDryRun(properties)) && mayExit(null)) {
            Causes causes =
                    Diagnosis.of(new DefaultListableBeanFactory(), environment).causes();
            end(null, DryRun.failed(failure, causes), causes);
        }
    }

    @SuppressWarnings("SystemOut") // The result must appear whatever the log level.
    private static void end(@Nullable ApplicationContext context, Report report, Causes causes) {
        int status = report.status();
        System.out.println(ReportText.of(report, causes));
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
