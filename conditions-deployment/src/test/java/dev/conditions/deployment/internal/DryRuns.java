package dev.conditions.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.fixtures.Launch;
import java.util.concurrent.atomic.AtomicReference;

/** Checks an application as a switch would, and gives the report as data. */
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
}
