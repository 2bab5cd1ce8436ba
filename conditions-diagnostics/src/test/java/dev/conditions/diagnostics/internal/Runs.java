package dev.conditions.diagnostics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.check.audit.Audit;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.ContextWiring;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.read.StartupRecorder;
import dev.conditions.diagnostics.internal.read.WhenDefined;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.run.DryRun;
import dev.conditions.fixtures.Launch;
import dev.conditions.internal.ContextState;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts an application as the starter would, and gives what the diagnostics make of it, as data. */
public final class Runs {

    private Runs() {}

    /** The findings of an application that starts. */
    public static List<Diagnostic> audit(Launch launch) {
        List<Diagnostic> findings = new ArrayList<>();
        recording(launch, context -> {})
                .run(context -> findings.addAll(audit(context)))
                .started();
        return findings;
    }

    public static List<Diagnostic> audit(Class<?>... classes) {
        return audit(Launch.of(classes));
    }

    /** For a context that something else has started, such as a context runner. */
    public static List<Diagnostic> audit(ConfigurableApplicationContext context) {
        Wiring wiring = wiringOf(context);
        return Audit.of(
                wiring,
                new Ignored(Settings.read(wiring.configuration().properties()).ignore()));
    }

    public static Report dryRun(Launch launch) {
        var report = new AtomicReference<Report>();
        Launch.Result result = recording(launch, context -> {
                    Wiring wiring = wiringOf(context);
                    report.set(DryRun.of(
                            context.getBeanFactory(),
                            new Causes(wiring),
                            Settings.read(wiring.configuration().properties())));
                    throw new SpringApplication.AbandonedRunException();
                })
                .run();
        assertThat(report.get()).as("%s%n%s", result.output(), result.failure()).isNotNull();
        assertThat(result.output()).doesNotContain("CREATED");
        return report.get();
    }

    /** Why an application fails to start. */
    public static Diagnostic cause(Launch launch) {
        return cause(launch, (explanation, causes) -> {});
    }

    /** {@code more} sees the explanation with the model that it needs to be worded. */
    public static Diagnostic cause(Launch launch, BiConsumer<Diagnostic, Causes> more) {
        var causes = new AtomicReference<Supplier<Causes>>();
        Launch.Result result = recording(launch, context -> {})
                .customize(application -> application.addInitializers(context -> {
                    ContextState state = ContextState.of(context.getBeanFactory());
                    causes.set(() -> {
                        state.attachTo(context.getBeanFactory());
                        return new Causes(wiringOf(context));
                    });
                }))
                .run();
        result.failed();
        Causes read = causes.get().get();
        Diagnostic explanation =
                Failures.explain(result.failure(), () -> read).orElseThrow(() -> new AssertionError(result.output()));
        more.accept(explanation, read);
        return explanation;
    }

    public static Diagnostic only(List<Diagnostic> diagnostics) {
        assertThat(diagnostics).extracting(each -> each.headline().text()).hasSize(1);
        return diagnostics.get(0);
    }

    private static Wiring wiringOf(ConfigurableApplicationContext context) {
        return new ContextWiring(context.getBeanFactory(), context.getEnvironment());
    }

    private static Launch recording(Launch launch, Consumer<ConfigurableApplicationContext> whenDefined) {
        return launch.customize(application -> application.addInitializers(context -> {
            StartupRecorder.of(context.getBeanFactory(), context.getEnvironment())
                    .starting(application.getAllSources());
            WhenDefined.run(context, () -> whenDefined.accept(context));
        }));
    }
}
