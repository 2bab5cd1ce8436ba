package dev.conditions.test;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.read.ContextWiring;
import dev.conditions.diagnostics.internal.read.StartupRecorder;
import dev.conditions.diagnostics.internal.read.WhenDefined;
import dev.conditions.diagnostics.internal.render.DryRunText;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.ValueRule;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** An application that starts up to where all of its beans are defined, is inspected, and ends without a word. */
final class DefiningApplication extends SpringApplication {

    /** Returns what is wrong, or null. */
    @FunctionalInterface
    interface Inspection {
        @Nullable
        String inspect(ConfigurableListableBeanFactory beanFactory, Causes causes);
    }

    /** It is checked, because Spring logs a warning for any other exception that ends a refresh. */
    private static final class Defined extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private final Class<?> application;
    private final Inspection inspection;
    private @Nullable String failure;

    DefiningApplication(Class<?> application, Inspection inspection) {
        super(application);
        this.application = application;
        this.inspection = inspection;
        setMainApplicationClass(application);
        setRegisterShutdownHook(false);
    }

    /** Returns what is wrong, or null. */
    @Nullable
    String inspect(String... arguments) {
        try {
            run(arguments).close();
        } catch (AbandonedRunException inspected) {
            return failure;
        }
        throw new IllegalStateException("The application has started, where it should have stopped");
    }

    /** The application's own settings have been bound by now, and would undo these. */
    @Override
    protected void bindToSpringApplication(ConfigurableEnvironment environment) {
        super.bindToSpringApplication(environment);
        setLazyInitialization(false);
        setBannerMode(Banner.Mode.OFF);
        setLogStartupInfo(false);
    }

    @Override
    protected void postProcessApplicationContext(ConfigurableApplicationContext context) {
        super.postProcessApplicationContext(context);
        context.getBeanFactory().registerSingleton(TestClassFilter.class.getName(), new TestClassFilter(application));
    }

    @Override
    protected void refresh(ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory beanFactory = context.getBeanFactory();
        ContextState state = ContextState.of(beanFactory);
        Supplier<Causes> causes = () -> new Causes(new ContextWiring(beanFactory, context.getEnvironment()));
        StartupRecorder.of(beanFactory, context.getEnvironment()).starting(getAllSources());
        WhenDefined.run(context, () -> {
            failure = inspection.inspect(beanFactory, causes.get());
            DefiningApplication.<RuntimeException>stop();
        });
        try {
            context.refresh();
        } catch (Exception ended) {
            if (!(ended instanceof Defined)) {
                state.attachTo(beanFactory);
                failure = DryRunText.ofFailure(ended, causes, ValueRule.of(context.getEnvironment(), state)::redact);
            }
        } finally {
            beanFactory.destroySingletons();
        }
        throw new AbandonedRunException();
    }

    @SuppressWarnings("unchecked")
    private static <T extends Exception> void stop() throws T {
        throw (T) new Defined();
    }
}
