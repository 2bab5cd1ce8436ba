package dev.conditions.diagnostics.internal.run;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Checks;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.check.audit.Audit;
import dev.conditions.diagnostics.internal.check.dryrun.BeanCheck;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.DryStart;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.snapshot.Snapshot;
import dev.conditions.diagnostics.internal.snapshot.SnapshotCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Checks a context that has all of its definitions, and creates none of its beans. */
public final class DryRun {

    private DryRun() {}

    public static Report of(ConfigurableListableBeanFactory beanFactory, Causes causes, Settings settings) {
        return of(beanFactory, causes, settings, List.of());
    }

    /** {@code more} are the checks of what only the caller knows. */
    public static Report of(
            ConfigurableListableBeanFactory beanFactory, Causes causes, Settings settings, List<Check> more) {
        DryStart start = DryStart.of(beanFactory, causes.wiring());
        List<Check> checks = new ArrayList<>(beanChecks(start, causes, new Ignored(settings.ignore()), bean -> true));
        checks.addAll(more);
        Report report = withoutBeanChecks(beanFactory, causes, settings, checks);
        return new Report(
                report.kind(),
                report.diagnostics(),
                report.findingsFail(),
                new Report.Coverage(start.beans().size(), start.points()));
    }

    public static List<Check> beanChecks(DryStart start, Causes causes, Ignored ignored, Predicate<String> covered) {
        return BeanCheck.all(new BeanCheck.Scope(
                start,
                causes,
                covered.and(bean -> !ignored.covers(
                        "", start.candidate(bean).map(Candidate::source).orElse(bean)))));
    }

    /** The snapshot and the audit, which a rehearsal has too. */
    public static Report withoutBeanChecks(
            ConfigurableListableBeanFactory beanFactory, Causes causes, Settings settings, List<Check> more) {
        Wiring wiring = causes.wiring();
        List<Check> checks = new ArrayList<>();
        if (settings.usesSnapshot()) {
            checks.add(new SnapshotCheck(
                    Snapshot.of(beanFactory, wiring), settings.snapshotToCompare(), settings.snapshotFile()));
        }
        checks.addAll(more);
        if (settings.mode() != Settings.Mode.OFF && !Audit.isExcluded(wiring)) {
            checks.addAll(Audit.replacement(wiring).map(DryRun::inPlaceOf).orElseGet(() -> Audit.rulesFor(wiring)));
        }
        checks.add(DryRun::caveats);
        return new Report(
                Report.Kind.DRY_RUN,
                Checks.run(checks, wiring, new Ignored(settings.ignore())),
                settings.mode() == Settings.Mode.FAIL,
                null);
    }

    private static List<Check> inPlaceOf(Candidate audit) {
        return List.of((wiring, found) -> found.add(Diagnostic.of(
                Diagnostic.Severity.UNCERTAIN,
                "audit",
                audit.source(),
                audit.label(),
                " is the application's own audit, which gives its findings only as a bean")));
    }

    /** What holds for this machine or this build only. */
    private static void caveats(Wiring wiring, List<Diagnostic> found) {
        if (wiring.probedNetwork()) {
            found.add(
                    Diagnostic.note(
                            "Network conditions were probed from this machine, and may be answered otherwise where the application is deployed"));
        }
        if (AotDetector.useGeneratedArtifacts()) {
            found.add(Diagnostic.note("This is the wiring that AOT processing froze"));
        }
    }
}
