package dev.conditions.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.fixtures.Launch;
import java.util.concurrent.atomic.AtomicReference;

/** Checks an application in this JVM. */
public final class DryRuns {

    private DryRuns() {}

    public static Report of(Launch launch) {
        var found = new AtomicReference<Report>();
        Launch.Result result = launch.customize(application -> application.addListeners(
                        new DeploymentCheck(application, Report.Kind.DRY_RUN, (report, wiring) -> found.set(report))))
                .run();
        assertThat(found.get()).as("%s%n%s", result.output(), result.failure()).isNotNull();
        assertThat(result.failed()).doesNotContain("CREATED");
        return found.get();
    }

    /** The application's log, and then the report. */
    public static String text(Launch launch, int status) {
        var found = new AtomicReference<Report>();
        var text = new StringBuilder();
        Launch.Result result = launch.customize(application -> application.addListeners(
                        new DeploymentCheck(application, Report.Kind.DRY_RUN, (report, wiring) -> {
                            found.set(report);
                            text.append(ReportText.of(report, wiring));
                        })))
                .run();
        assertThat(found.get().status()).as(text.toString()).isEqualTo(status);
        assertThat(result.failed() + text).doesNotContain("CREATED", "hunter2");
        return result.output() + text;
    }
}
