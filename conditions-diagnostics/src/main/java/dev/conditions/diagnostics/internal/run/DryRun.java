package dev.conditions.diagnostics.internal.run;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.check.audit.Audit;
import dev.conditions.diagnostics.internal.check.dryrun.WiringCheck;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.snapshot.Snapshot;
import dev.conditions.diagnostics.internal.snapshot.SnapshotCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.aot.AotDetector;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.NestedExceptionUtils;

/** Checks a context that has all of its definitions, and creates none of its beans. */
public final class DryRun {

    private DryRun() {}

    public static Report of(ConfigurableListableBeanFactory beanFactory, Causes causes, Settings settings) {
        Wiring wiring = causes.wiring();
        var ignored = new Ignored(settings.ignore());
        List<Diagnostic> found = new ArrayList<>();
        if (settings.usesSnapshot()) {
            new SnapshotCheck(Snapshot.of(beanFactory, wiring), settings.snapshotToCompare(), settings.snapshotFile())
                    .check(wiring, found);
        }
        var beans = new WiringCheck(beanFactory, causes, ignored);
        beans.check(wiring, found);
        if (settings.mode() != Settings.Mode.OFF) {
            found.addAll(Audit.of(wiring, ignored));
        }
        if (wiring.probedNetwork()) {
            found.add(
                    Diagnostic.note(
                            "Network conditions were probed from this machine, and may be answered otherwise where the application is deployed"));
        }
        if (AotDetector.useGeneratedArtifacts()) {
            found.add(Diagnostic.note("This is the wiring that AOT processing froze"));
        }
        return new Report(Report.Kind.DRY_RUN, found, settings.mode() == Settings.Mode.FAIL, beans.coverage());
    }

    /** For a failure before all beans were defined. Somebody else's message loses the configuration's values. */
    public static Report failed(Throwable failure, Causes causes) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        // The rest of SnakeYAML's message quotes the file, and its classes may be absent.
        String line = Faults.orElse(
                "",
                () -> new BeanWrapperImpl(root).getPropertyValue("problemMark.line") instanceof Integer index
                        ? ", at line " + (index + 1) + " of a YAML file"
                        : "");
        Diagnostic problem = Faults.<Optional<Diagnostic>>orElse(
                        Optional.empty(), () -> Failures.explain(failure, () -> causes))
                .orElseGet(() -> Diagnostic.note(
                        root.getClass().getSimpleName(),
                        ": ",
                        causes.wiring()
                                .configuration()
                                .properties()
                                .rule()
                                .redact(String.valueOf(root.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse("")),
                        line));
        return new Report(Report.Kind.DRY_RUN, List.of(problem.as(Diagnostic.Severity.PROBLEM, "", "")), false, null);
    }
}
