package dev.conditions.autoconfigure.internal;

import dev.conditions.InvalidConditionException;
import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.snapshot.AtomicFile;
import dev.conditions.diagnostics.internal.snapshot.Snapshot;
import dev.conditions.diagnostics.internal.snapshot.SnapshotCheck;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.function.SingletonSupplier;

/** What the diagnostics do at the end of a start, whether that succeeds or fails. A check makes its own report. */
public final class Reporting {

    private static final String FILE = "conditions.report.file";

    private final Diagnosis diagnosis;
    private final ConfigurableListableBeanFactory beanFactory;
    private @Nullable Snapshot snapshot;

    private boolean started;
    private boolean explained;

    private Reporting(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
        this.beanFactory = diagnosis.beanFactory();
    }

    public static Reporting of(ConfigurableApplicationContext context) {
        Diagnosis diagnosis = Diagnosis.of(context);
        ContextState state = ContextState.of(diagnosis.beanFactory());
        Reporting known = state.find(Reporting.class);
        return known != null ? known : state.keep(Reporting.class, new Reporting(diagnosis));
    }

    /** Call it when all beans are defined, which is when a check takes its snapshot too. */
    void defined() {
        diagnosis.readAgain();
        if (diagnosis.recorder().isChecked()) {
            diagnosis.noteDisabledAudit();
        } else if (diagnosis.settings().usesSnapshot()) {
            Faults.guard("take the snapshot", () -> snapshot = Snapshot.of(diagnosis.wiring()));
        }
    }

    /** Call it once all singletons exist, before a server takes requests. Only the first call counts. */
    public void started() {
        if (started || diagnosis.recorder().isChecked()) {
            return;
        }
        started = true;
        diagnosis.readAgain();
        DiagnosticsProperties settings = diagnosis.settings();
        if (snapshot != null) {
            useSnapshot(snapshot, settings);
        }
        List<Diagnostic> findings = List.of();
        try {
            findings = diagnosis.findings();
        } catch (Throwable fault) {
            Faults.report("run the audit", fault);
        }
        explain(true);
        if (!findings.isEmpty() || settings.sarifFile() != null) {
            boolean fail = settings.mode() == DiagnosticsProperties.Mode.FAIL;
            announce(new Report(Report.Kind.START, findings, fail, null), settings);
        }
        if (settings.reportFile() != null && ReplaceablePart.REPORT.isOn(diagnosis)) {
            ConditionReportWriter own = ReplaceablePart.REPORT.replacement(beanFactory, ConditionReportWriter.class);
            write(own != null ? own : new DefaultParts.DefaultReportWriter(diagnosis), FILE, settings.reportFile());
        }
        diagnosis.forgetModel();
        ContextState.of(beanFactory).clearCaches();
    }

    private void announce(Report report, DiagnosticsProperties settings) {
        if (settings.sarifFile() != null) {
            writeSarif(report, settings.sarifFile());
        }
        List<String> texts = new ArrayList<>();
        Faults.guard("word the findings", () -> texts.addAll(diagnosis.output().findings(report.diagnostics())));
        if (report.status() == Report.FAILED) {
            throw AuditFailedException.of(texts);
        }
        texts.forEach(LogFactory.getLog(ConditionAudit.class)::warn);
    }

    /** In a start, whatever is wrong with a snapshot is a finding. */
    private void useSnapshot(Snapshot taken, DiagnosticsProperties settings) {
        List<Diagnostic> found = new ArrayList<>();
        Faults.guard("use the snapshot", () -> {
            new SnapshotCheck(taken, settings.snapshotToCompare(), null).check(diagnosis.wiring(), found);
            new SnapshotCheck(taken, null, settings.snapshotFile()).check(diagnosis.wiring(), found);
        });
        var report = new Report(Report.Kind.START, found, false, null);
        List<Line> differences = report.all(Diagnostic.Severity.DIFFERENCE).stream()
                .map(each -> Line.of(each.headline()))
                .toList();
        if (!differences.isEmpty()) {
            diagnosis.addSnapshotFinding(Diagnostic.finding(
                            SnapshotCheck.ID, "conditions.snapshot.compare", "The wiring differs from the snapshot:")
                    .because(differences)
                    .fix("If that is intended, write the snapshot anew with conditions.snapshot.file."));
        }
        report.all(Diagnostic.Severity.PROBLEM)
                .forEach(unusable -> diagnosis.addSnapshotFinding(
                        unusable.as(Diagnostic.Severity.FINDING, unusable.rule(), unusable.subject())));
    }

    /** The failure that matters is the application's, so this never throws. */
    void failed(Throwable failure) {
        if (diagnosis.recorder().isChecked()) {
            return;
        }
        Faults.guard("explain the failed start", () -> {
            if (!started) {
                diagnosis.readAgain();
            }
            withoutBeans(SingletonSupplier.of(
                    () -> Report.ended(Report.Kind.START, describe(failure)).and(diagnosis.findingsWithoutBeans())));
        });
    }

    /** No bean is there to be called, so a part that the application has replaced is left out. */
    private void withoutBeans(Supplier<Report> report) {
        DiagnosticsProperties settings;
        try {
            settings = diagnosis.settings();
        } catch (InvalidConditionException theFailureItself) {
            return;
        }
        explain(false);
        if (settings.reportFile() != null
                && ReplaceablePart.REPORT.isOn(diagnosis)
                && ReplaceablePart.REPORT.replacementName(beanFactory, ConditionReportWriter.class) == null) {
            write(path -> diagnosis.writeReport(path, report.get()), FILE, settings.reportFile());
        }
        if (settings.sarifFile() != null) {
            writeSarif(report.get(), settings.sarifFile());
        }
    }

    private void writeSarif(Report report, String file) {
        ConditionReportWriter writer =
                path -> AtomicFile.write(path, diagnosis.output().sarif(report, Path.of(""), null));
        write(writer, "conditions.report.sarif", file);
    }

    /** A start's log has the failure as Boot words it; a file gets only what is known to hold no secret. */
    private Diagnostic describe(Throwable failure) {
        if (Failures.innermost(failure, AuditFailedException.class) != null) {
            return Diagnostic.note("conditions.audit.mode is fail, and the audit has findings");
        }
        Class<?> root = NestedExceptionUtils.getMostSpecificCause(failure).getClass();
        return diagnosis.explain(failure).orElse(Diagnostic.note("The log has the message of the ", root.getName()));
    }

    private void explain(boolean withBeans) {
        List<String> asked = diagnosis.settings().explain();
        if (explained || asked.isEmpty() || !ReplaceablePart.EXPLAINER.isOn(diagnosis)) {
            return;
        }
        explained = true;
        String replacement = ReplaceablePart.EXPLAINER.replacementName(beanFactory, ConditionExplainer.class);
        ConditionExplainer explainer = subject -> replacement != null
                ? beanFactory.getBean(replacement, ConditionExplainer.class).explain(subject)
                : diagnosis.explain(subject, withBeans ? diagnosis.findings() : diagnosis.findingsWithoutBeans());
        Log logger = LogFactory.getLog(ConditionExplainer.class);
        for (String subject : withBeans || replacement == null ? asked : List.<String>of()) {
            Faults.guard("explain " + Texts.quote(subject), () -> logger.info(explainer.explain(subject)));
        }
    }

    private static void write(ConditionReportWriter writer, String setting, String file) {
        Log logger = LogFactory.getLog(ConditionReportWriter.class);
        Faults.guard("make the conditions report", () -> {
            try {
                Path path = Path.of(file).toAbsolutePath();
                writer.write(path);
                logger.info("Wrote the conditions report to " + Texts.escape(path.toString()));
            } catch (IOException | InvalidPathException failure) {
                logger.warn("Could not write " + setting + " " + Texts.quote(file) + ": " + AtomicFile.words(failure));
            }
        });
    }
}
