package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.DeploymentCheck;
import dev.conditions.deployment.internal.render.ReportText;
import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.snapshot.AtomicFile;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.MapPropertySource;

/** Turns the application's start into a check. Boot makes one for each {@link SpringApplication}, on whichever thread that runs. */
public final class CheckingRunListener implements SpringApplicationRunListener, DeploymentCheck.Caller {

    private static final AtomicReference<@Nullable DeploymentCheck> CHECK = new AtomicReference<>();

    private final CheckRequest request = CheckedJvm.request();
    private volatile List<String> ignored = request.options().ignore();

    public CheckingRunListener(SpringApplication application, String[] arguments) {
        application.setListeners(application.getListeners().stream()
                .<ApplicationListener<?>>map(listener ->
                        listener.getClass() == LoggingApplicationListener.class ? new ScratchLogging() : listener)
                .toList());
        var check = new DeploymentCheck(
                application, request.options().dryRun() ? Report.Kind.DRY_RUN : Report.Kind.REHEARSAL, this);
        // What a start runs within itself, such as Spring Cloud's bootstrap context, is a part of it.
        boolean nested = StackWalker.getInstance()
                .walk(frames ->
                        frames.anyMatch(frame -> frame.getClassName().startsWith("org.springframework.context.")));
        if (CHECK.compareAndSet(null, check)) {
            application.addListeners(check);
            if (!request.deployment().name.isEmpty()
                    && !System.getProperty("os.name").equals("Linux")) {
                // A container runs Linux. The JVM's own property stays, since libraries load native code by it.
                application.addInitializers(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new MapPropertySource("container", Map.of("os.name", "Linux"))));
            }
            return;
        }
        // Any other application must not start. The first one's check will end the JVM.
        while (!nested) {
            LockSupport.park();
        }
    }

    static void excuse(String clause, Predicate<Throwable> covers) {
        DeploymentCheck check = CHECK.get();
        if (check != null) {
            check.excuse(clause, covers);
        }
    }

    @Override
    public DiagnosticsProperties settings(DiagnosticsProperties own) {
        ignored = Stream.concat(own.ignore().stream(), request.options().ignore().stream())
                .toList();
        var mode = request.options().warn() ? DiagnosticsProperties.Mode.WARN : DiagnosticsProperties.Mode.FAIL;
        String written = fileIfWanted(CheckRequest.Output.SNAPSHOT);
        String compared = fileIfWanted(CheckRequest.Output.COMPARED);
        return new DiagnosticsProperties(List.of(), mode, ignored, null, null, written, compared);
    }

    private @Nullable String fileIfWanted(CheckRequest.Output output) {
        return request.outputs().containsKey(output) ? request.file(output).toString() : null;
    }

    @Override
    public boolean mayDisableAudit() {
        return false;
    }

    @Override
    public boolean isSealed() {
        return request.sealed();
    }

    @Override
    public void isAt(String bean) {
        CheckedJvm.isAt(Texts.escape(bean));
    }

    @Override
    public void end(Report checked, Wiring wiring) {
        Deployment deployment = request.deployment();
        try {
            Output output = Output.of(wiring);
            Report report = DeploymentRules.complete(checked, deployment, wiring, new Ignored(ignored));
            if (fileIfWanted(CheckRequest.Output.SARIF) != null) {
                write(CheckRequest.Output.SARIF, output.sarif(report, Path.of(request.base()), deployment.mainFile));
            }
            if (fileIfWanted(CheckRequest.Output.HTML) != null) {
                write(CheckRequest.Output.HTML, output.page(report, ReportText.summary(report, wiring)));
            }
            String overview = report.coverage() != null
                    ? output.paragraph(Overview.of(deployment, wiring)) + System.lineSeparator()
                    : "";
            CheckedJvm.end(report.status(), withCallersPaths(overview + ReportText.of(report, wiring)));
        } catch (IOException | RuntimeException | LinkageError fault) {
            CheckedJvm.end(
                    Report.FAILED,
                    "The report could not be made: " + fault.getClass().getName() + " in "
                            + Stream.of(fault.getStackTrace()).limit(1).toList());
        }
    }

    private void write(CheckRequest.Output output, String text) throws IOException {
        AtomicFile.write(request.file(output), withCallersPaths(text));
    }

    /** Nobody knows the scratch folder, which is gone when the report is read. */
    private String withCallersPaths(String text) {
        String shown = text.replace(request.root(), "");
        for (Map.Entry<CheckRequest.Output, String> output : request.outputs().entrySet()) {
            shown = shown.replace(
                    request.file(output.getKey()).toString(), output.getValue().replaceAll("[\"<>&\\\\\\p{Cc}]", "_"));
        }
        return shown;
    }
}
