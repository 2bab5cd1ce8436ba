package dev.conditions.autoconfigure.internal;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.diagnostics.internal.audit.Audit;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.check.Checks;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.snapshot.AtomicFile;
import dev.conditions.diagnostics.internal.wiring.StartupRecorder;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** One context's diagnostics: its model, read once, and what is made of it. Any thread may use it. */
public final class Diagnosis {

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConfigurableEnvironment environment;
    private final ContextState state;
    private @Nullable DiagnosticsProperties settings;
    private @Nullable Wiring wiring;
    private @Nullable List<Diagnostic> ownFindings;
    private final List<Diagnostic> snapshotFindings = new ArrayList<>();
    private Map.@Nullable Entry<Throwable, Optional<Diagnostic>> explained;

    private Diagnosis(
            ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment, ContextState state) {
        this.beanFactory = beanFactory;
        this.environment = environment;
        this.state = state;
        if (ClassUtils.isPresent(
                "org.springframework.boot.actuate.endpoint.SanitizingFunction", Diagnosis.class.getClassLoader())) {
            SanitizingFunctions.obey(beanFactory, environment);
        }
    }

    public static Diagnosis of(ConfigurableApplicationContext context) {
        return of(context.getBeanFactory(), context.getEnvironment());
    }

    static Diagnosis of(ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment) {
        ContextState state = ContextState.of(beanFactory);
        Diagnosis known = state.find(Diagnosis.class);
        return known != null ? known : state.keep(Diagnosis.class, new Diagnosis(beanFactory, environment, state));
    }

    ConfigurableListableBeanFactory beanFactory() {
        return beanFactory;
    }

    StartupRecorder recorder() {
        return StartupRecorder.of(beanFactory, environment);
    }

    PropertyReader properties() {
        return new PropertyReader(environment, state);
    }

    synchronized DiagnosticsProperties settings() {
        if (settings == null) {
            settings = DiagnosticsProperties.read(properties());
        }
        return settings;
    }

    synchronized Wiring wiring() {
        if (wiring == null) {
            wiring = new Wiring(beanFactory, environment);
        }
        return wiring;
    }

    /** Call it when all beans are defined. */
    void noteDisabledAudit() {
        String replacement = ReplaceablePart.AUDIT.replacementName(beanFactory, ConditionAudit.class);
        boolean on = ReplaceablePart.AUDIT.isOn(this);
        if (!on || replacement != null) {
            state.keep(Audit.Disabled.class, new Audit.Disabled(on ? replacement : null));
        }
    }

    /** For a context that has moved on since it was read. */
    synchronized void readAgain() {
        settings = null;
        ownFindings = null;
        forgetModel();
    }

    /** The model is large, and most applications never ask for it after their start. */
    synchronized void forgetModel() {
        wiring = null;
    }

    synchronized void addSnapshotFinding(Diagnostic finding) {
        if (!new Ignored(settings().ignore()).covers(finding)) {
            snapshotFindings.add(finding);
            if (ownFindings != null) {
                ownFindings.add(finding);
            }
        }
    }

    synchronized List<Diagnostic> ownFindings() {
        if (ownFindings == null) {
            ownFindings = new ArrayList<>(Checks.inAStart(
                    Audit.rulesFor(wiring()), wiring(), new Ignored(settings().ignore())));
            ownFindings.addAll(snapshotFindings);
        }
        return List.copyOf(ownFindings);
    }

    /** The findings of whichever audit the context has. */
    List<Diagnostic> findings() {
        if (settings().mode() == DiagnosticsProperties.Mode.OFF || !ReplaceablePart.AUDIT.isOn(this)) {
            return List.of();
        }
        ConditionAudit replacement = ReplaceablePart.AUDIT.replacement(beanFactory, ConditionAudit.class);
        if (replacement == null) {
            return ownFindings();
        }
        return replacement.findings().stream()
                // The application has laid out its own findings.
                .map(finding -> Diagnostic.finding("", finding.element(), (Phrase) any -> finding.cause())
                        .fix((Phrase) any -> finding.fix()))
                .filter(finding -> !new Ignored(settings().ignore()).covers(finding))
                .toList();
    }

    /** For a context that has no bean to ask. One that failed before it had all definitions has no findings. */
    List<Diagnostic> findingsWithoutBeans() {
        boolean audited = settings().mode() != DiagnosticsProperties.Mode.OFF
                && ReplaceablePart.AUDIT.isOn(this)
                && recorder().isDefined()
                && ReplaceablePart.AUDIT.replacementName(beanFactory, ConditionAudit.class) == null;
        return audited ? ownFindings() : List.of();
    }

    synchronized String explain(String beanOrType, List<Diagnostic> findings) {
        return output().explanation(beanOrType.strip(), findings);
    }

    synchronized void writeReport(Path file, Report report) throws IOException {
        AtomicFile.write(file, output().page(report, ""));
    }

    /** Null for a name or type that no candidate has. */
    public @Nullable Map<String, Object> describe(@Nullable String beanOrType, Disclosure disclosure) {
        List<Diagnostic> findings = findings();
        synchronized (this) {
            return new Output(wiring(), disclosure).json(beanOrType, findings);
        }
    }

    /** The report and the failure analysis both ask for it. */
    synchronized Optional<Diagnostic> explain(Throwable failure) {
        if (explained == null || !explained.getKey().equals(failure)) {
            explained = Map.entry(failure, Failures.explain(failure, wiring()));
        }
        return explained.getValue();
    }

    /** With the findings that bear on it; empty if there is nothing to say. */
    synchronized Optional<FailureAnalysis> analysis(Throwable failure) {
        return explain(failure).map(explanation -> output().analysis(explanation, findingsWithoutBeans(), failure));
    }

    synchronized Output output() {
        return Output.of(wiring());
    }
}
