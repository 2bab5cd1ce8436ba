package dev.conditions.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.conditions.deployment.internal.dryrun.BeanCheck;
import dev.conditions.deployment.internal.dryrun.DryStart;
import dev.conditions.deployment.internal.problem.StrictChecks;
import dev.conditions.diagnostics.internal.audit.Audit;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.StartupRecorder;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.ContextState;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** One part of the diagnostics, with the reading of its model, on a context that is refreshed once. */
final class Diagnostic implements Workload {

    enum Part {
        AUDIT("Audit"),
        REPORT("Report"),
        CHECK("The dry run's check"),
        SETTINGS("Audit of the settings"),
        FAMILY("Audit of a family of keys"),
        TYPOS("Audit of typos");

        private final String label;

        Part(String label) {
            this.label = label;
        }
    }

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final Ignored NOTHING = new Ignored(List.of());

    private final Part part;
    private final Program program;
    private @Nullable AnnotationConfigApplicationContext refreshed;

    Diagnostic(Part part, Program program) {
        this.part = part;
        this.program = program;
    }

    @Override
    public String label() {
        return part.label;
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public Run prepare() throws IOException, ClassNotFoundException {
        AnnotationConfigApplicationContext context = refreshed != null ? refreshed : refresh();
        refreshed = context;
        ContextState.of(context.getBeanFactory()).clearCaches();
        return new Run() {
            private long allocated;
            private boolean complete;

            @Override
            public void execute() throws IOException {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                complete = diagnose(new Wiring(context.getBeanFactory(), context.getEnvironment()));
                allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
            }

            @Override
            public Map<Figure, Double> finish() {
                if (!complete) {
                    throw new IllegalStateException(part + " has not covered " + program);
                }
                return Map.of(Figure.ALLOCATED, (double) allocated);
            }
        };
    }

    /** Returns whether it has seen all of the program, and found it healthy. */
    private boolean diagnose(Wiring wiring) throws IOException {
        int pairs = program.size() / 2;
        return switch (part) {
            case AUDIT ->
                StrictChecks.run(Audit.rulesFor(wiring), wiring, NOTHING).isEmpty()
                        && wiring.decided(Owner.APPLICATION).size() > pairs;
            case SETTINGS ->
                StrictChecks.run(Audit.rulesFor(wiring), wiring, NOTHING).isEmpty()
                        && PropertyUsage.of(wiring).leftOver().size() >= program.size() / 4;
            case FAMILY ->
                StrictChecks.run(Audit.rulesFor(wiring), wiring, NOTHING).isEmpty()
                        && wiring.decided(Owner.APPLICATION).size() >= program.size();
            case TYPOS ->
                StrictChecks.run(Audit.rulesFor(wiring), wiring, NOTHING).size() == program.size();
            case REPORT ->
                Output.of(wiring)
                        .page(new Report(Report.Kind.START, List.of(), false, null), "")
                        .contains("Skipped" + (pairs - 1));
            case CHECK -> {
                DryStart start = DryStart.of(wiring);
                yield StrictChecks.run(BeanCheck.all(start, NOTHING, bean -> true), wiring, NOTHING)
                                .isEmpty()
                        && start.coverage().checked() >= pairs - 1;
            }
        };
    }

    private AnnotationConfigApplicationContext refresh() throws IOException, ClassNotFoundException {
        var loader = new URLClassLoader(
                new URL[] {program.directory().toUri().toURL()}, getClass().getClassLoader());
        var context = new AnnotationConfigApplicationContext() {
            @Override
            protected void finishBeanFactoryInitialization(ConfigurableListableBeanFactory beanFactory) {
                if (part != Part.CHECK) {
                    super.finishBeanFactoryInitialization(beanFactory);
                }
            }
        };
        context.setClassLoader(loader);
        context.setEnvironment(Style.APPLICATION.environment(program));
        Class<?> source = loader.loadClass("launcher.Scan");
        StartupRecorder.of(context.getBeanFactory(), context.getEnvironment()).starting(List.of(source));
        context.register(source);
        context.refresh();
        return context;
    }
}
