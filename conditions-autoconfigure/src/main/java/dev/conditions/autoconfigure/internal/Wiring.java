package dev.conditions.autoconfigure.internal;

import dev.conditions.internal.catalog.Candidate;
import dev.conditions.internal.catalog.Catalog;
import dev.conditions.internal.element.StandaloneContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;

/** One context, running or failed, as the diagnostics see it. It keeps nothing that it has read. */
public final class Wiring {

    private static final String OUR_PACKAGE = "dev.conditions.autoconfigure.";

    private final ConfigurableListableBeanFactory beanFactory;

    private final ConfigurableEnvironment environment;

    private final @Nullable Startup startup;

    public Wiring(ConfigurableListableBeanFactory beanFactory, Environment environment) {
        this.beanFactory = beanFactory;
        this.environment = (ConfigurableEnvironment) environment;
        this.startup = Startup.in(beanFactory);
    }

    public static Wiring of(ConfigurableApplicationContext context) {
        return new Wiring(context.getBeanFactory(), context.getEnvironment());
    }

    /** Whether a class or method is Spring's or one of the diagnostics' own, and so not the user's to change. */
    public static boolean isFramework(String source) {
        return Candidate.isSprings(source)
                || (source.startsWith(OUR_PACKAGE)
                        && (source.endsWith("AutoConfiguration") || source.contains("AutoConfiguration#")));
    }

    public ConfigurableListableBeanFactory beanFactory() {
        return beanFactory;
    }

    public ConfigurableEnvironment environment() {
        return environment;
    }

    public StandaloneContext context() {
        return StandaloneContext.of(beanFactory, environment);
    }

    public ConditionEvaluationReport report() {
        return startup != null ? startup.report() : ConditionEvaluationReport.get(beanFactory);
    }

    public Map<String, ConditionEvaluationReport.ConditionAndOutcomes> outcomes() {
        return startup != null && !startup.outcomes().isEmpty()
                ? startup.outcomes()
                : report().getConditionAndOutcomesBySource();
    }

    /** The classes that the application was started with, as far as they are known. */
    public List<String> classes() {
        return startup != null ? startup.classes() : List.of();
    }

    /** False only for a source that is known to have been there before any condition was asked. */
    public boolean mayBeLate(PropertySource<?> source) {
        return startup == null || !startup.propertySources().contains(source.getName());
    }

    public Catalog readCatalog() {
        return new Catalog(context(), report(), classes());
    }
}
