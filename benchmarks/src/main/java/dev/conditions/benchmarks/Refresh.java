package dev.conditions.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** The refresh of a context with a program's beans. */
final class Refresh implements Workload {

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final BeanMethods program;

    private final Style style;

    private final boolean weighed;

    private @Nullable ClassLoader classLoader;

    /** To weigh what a context holds takes two full collections, which would disturb the times of other runs. */
    Refresh(BeanMethods program, Style style, boolean weighed) {
        this.program = program;
        this.style = style;
        this.weighed = weighed;
    }

    @Override
    public String label() {
        return program.subject().label();
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public Run prepare() throws IOException {
        if (classLoader == null) {
            classLoader = new URLClassLoader(
                    new URL[] {program.directory().toUri().toURL()}, getClass().getClassLoader());
        }
        return new RefreshRun(style.environment(program), classLoader);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private final class RefreshRun implements Run {

        private final ConfigurableEnvironment environment;

        private final ClassLoader loader;

        private @Nullable AnnotationConfigApplicationContext context;

        private long allocated;

        RefreshRun(ConfigurableEnvironment environment, ClassLoader loader) {
            this.environment = environment;
            this.loader = loader;
        }

        @Override
        public void execute() {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            context = new AnnotationConfigApplicationContext();
            context.setClassLoader(loader);
            context.setEnvironment(environment);
            context.getBeanFactory().registerSingleton("bean" + program.methods(), "the end of a chain");
            style.addBeans(program, context);
            context.refresh();
            allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        }

        @Override
        public Map<Figure, Double> finish() throws ClassNotFoundException {
            Map<Figure, Double> figures = new EnumMap<>(Map.of(Figure.ALLOCATED, (double) allocated));
            try {
                long open = weighed ? heapInUse() : 0;
                verifyAndClose();
                if (weighed) {
                    figures.put(Figure.HELD, (double) (open - heapInUse()));
                }
            } finally {
                Reference.reachabilityFence(environment);
            }
            return figures;
        }

        private void verifyAndClose() throws ClassNotFoundException {
            try (var refreshed = Objects.requireNonNull(context)) {
                context = null;
                for (String configuration : program.configurationClasses()) {
                    refreshed.getBean(loader.loadClass(configuration));
                }
                int beans = refreshed.getBeanNamesForType(loader.loadClass(Program.PACKAGE + ".Service")).length;
                if (beans != (program.subject().keepsBeans() ? program.methods() : 0)) {
                    throw new IllegalStateException(program + " has " + beans + " beans");
                }
            }
        }
    }
}
