package dev.conditions.autoconfigure.internal;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
import dev.conditions.diagnostics.internal.audit.AuditFinding;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.render.Screen;
import dev.conditions.diagnostics.internal.snapshot.AtomicFile;
import dev.conditions.diagnostics.internal.snapshot.Comparison;
import dev.conditions.diagnostics.internal.snapshot.Snapshot;
import dev.conditions.diagnostics.internal.snapshot.SnapshotFile;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** What the diagnostics do at the end of a start, whether that succeeds, fails or is a dry run. */
public final class Reporting {

    private final Diagnosis diagnosis;
    private @Nullable Snapshot snapshot;
    private boolean started;
    private boolean explained;

    private Reporting(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
    }

    public static Reporting of(ConfigurableApplicationContext context) {
        ContextState state = ContextState.of(context.getBeanFactory());
        Reporting known = state.find(Reporting.class);
        return known != null ? known : state.keep(Reporting.class, new Reporting(Diagnosis.of(context)));
    }

    /** Call it when all beans are defined, which is when a dry run takes its snapshot too. */
    void defined() {
        diagnosis.readAgain();
        if (diagnosis.settings().snapshotFile() != null || diagnosis.settings().snapshotToCompare() != null) {
            guarded("take the snapshot", () -> snapshot = Snapshot.of(diagnosis.beanFactory(), diagnosis.wiring()));
        }
    }

    /** Call it once all singletons exist, before a server takes requests. Only the first call counts. */
    public void started() {
        if (started) {
            return;
        }
        started = true;
        diagnosis.readAgain();
        Settings settings = diagnosis.settings();
        if (snapshot != null) {
            useSnapshot(snapshot, settings);
        }
        List<AuditFinding> findings = List.of();
        try {
            findings = diagnosis.findings();
        } catch (RuntimeException | LinkageError fault) {
            Faults.report("run the audit", fault);
        }
        explain(true);
        if (settings.mode() == Settings.Mode.FAIL && !findings.isEmpty()) {
            throw new AuditFailedException(findings);
        }
        for (AuditFinding finding : findings) {
            LogFactory.getLog(ConditionAudit.class).warn(FindingText.of(finding));
        }
        if (settings.reportFile() != null && Part.REPORT.isOn(diagnosis)) {
            ConditionReportWriter replacement =
                    Part.REPORT.replacement(diagnosis.beanFactory(), ConditionReportWriter.class);
            write(replacement != null ? replacement : DefaultParts.reportWriter(diagnosis), settings.reportFile());
        }
        diagnosis.forgetModel();
        ContextState.of(diagnosis.beanFactory()).clearCaches();
    }

    /** In a start, whatever is wrong with a snapshot is a finding. */
    private void useSnapshot(Snapshot taken, Settings settings) {
        String compared = settings.snapshotToCompare();
        guarded(
                "compare the snapshot",
                () -> asFinding("conditions.snapshot.compare", () -> {
                    List<Phrase> differences = compared != null
                            ? Comparison.of(SnapshotFile.read(compared), taken, diagnosis.causes())
                            : List.of();
                    if (!differences.isEmpty()) {
                        diagnosis.addSnapshotFinding(new AuditFinding(
                                "snapshot",
                                "conditions.snapshot.compare",
                                Stream.concat(
                                                Stream.of(Phrase.of("The wiring differs from the snapshot:")),
                                                differences.stream())
                                        .toList(),
                                Phrase.of(
                                        "If that is intended, write the snapshot anew with conditions.snapshot.file."),
                                List.of()));
                    }
                }));
        String file = settings.snapshotFile();
        if (file != null) {
            asFinding("conditions.snapshot.file", () -> SnapshotFile.write(taken, file));
        }
    }

    private void asFinding(String setting, Runnable use) {
        try {
            use.run();
        } catch (InvalidConditionException unusable) {
            diagnosis.addSnapshotFinding(
                    AuditFinding.of("snapshot", setting, Phrase.of(unusable.description()), unusable.action()));
        }
    }

    /** The failure that matters is the application's, so this never throws. */
    void failed(Throwable failure) {
        guarded("explain the failed start", () -> {
            if (!started) {
                diagnosis.readAgain();
            }
            try {
                diagnosis.settings();
            } catch (InvalidConditionException theFailureItself) {
                return;
            }
            withoutBeans(() -> describe(failure));
        });
    }

    /** No bean is there to be called, so a part that the application has replaced is left out. */
    void withoutBeans(Supplier<@Nullable String> failure) {
        explain(false);
        String file = diagnosis.settings().reportFile();
        if (file != null
                && Part.REPORT.isOn(diagnosis)
                && Part.REPORT.replacementName(diagnosis.beanFactory(), ConditionReportWriter.class) == null) {
            write(path -> diagnosis.writeReport(path, diagnosis.findingsWithoutBeans(), failure.get()), file);
        }
    }

    /** Only this library's own messages are known to hold no secret. */
    private String describe(Throwable failure) {
        InvalidConditionException invalid = Failures.innermost(failure, InvalidConditionException.class);
        if (invalid != null) {
            return invalid.getMessage();
        }
        if (Failures.innermost(failure, AuditFailedException.class) != null) {
            return "conditions.audit.mode is fail, and the audit has findings.";
        }
        return diagnosis
                .screen(failure)
                .map(Screen::toString)
                .orElse("The log has the message of the "
                        + NestedExceptionUtils.getMostSpecificCause(failure)
                                .getClass()
                                .getName() + ".");
    }

    private void explain(boolean withBeans) {
        List<String> asked = diagnosis.settings().explain();
        if (explained || asked.isEmpty() || !Part.EXPLAINER.isOn(diagnosis)) {
            return;
        }
        explained = true;
        String replacement = Part.EXPLAINER.replacementName(diagnosis.beanFactory(), ConditionExplainer.class);
        for (String beanOrType : withBeans || replacement == null ? asked : List.<String>of()) {
            guarded(
                    "explain " + Texts.quote(beanOrType),
                    () -> LogFactory.getLog(ConditionExplainer.class)
                            .info(
                                    replacement != null
                                            ? diagnosis
                                                    .beanFactory()
                                                    .getBean(replacement, ConditionExplainer.class)
                                                    .explain(beanOrType)
                                            : diagnosis.explain(
                                                    beanOrType,
                                                    withBeans
                                                            ? diagnosis.findings()
                                                            : diagnosis.findingsWithoutBeans())));
        }
    }

    private static void write(ConditionReportWriter writer, String file) {
        Log logger = LogFactory.getLog(ConditionReportWriter.class);
        guarded("make the conditions report", () -> {
            try {
                Path path = Path.of(file).toAbsolutePath();
                writer.write(path);
                logger.info("Wrote the conditions report to " + Texts.escape(path.toString()));
            } catch (IOException | InvalidPathException failure) {
                logger.warn("Could not write conditions.report.file " + Texts.quote(file) + ": "
                        + AtomicFile.words(failure));
            }
        });
    }

    private static void guarded(String part, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            Faults.report(part, fault);
        }
    }
}
