package dev.conditions.autoconfigure.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.PropertySource;

/**
 * What can only be learnt before a context is refreshed.
 *
 * @param report Boot's condition report, which a context that fails discards
 * @param outcomes a view of the report that was taken while it was empty; asking later costs quadratic time
 * @param classes those that the application was started with
 * @param propertySources the names of the sources that were there before any condition was asked
 */
public record Startup(
        ConditionEvaluationReport report,
        Map<String, ConditionEvaluationReport.ConditionAndOutcomes> outcomes,
        List<String> classes,
        Set<String> propertySources) {

    private static final String BEAN_NAME = Startup.class.getName();

    public static Startup of(SpringApplication application, ConfigurableApplicationContext context) {
        List<String> classes = new ArrayList<>();
        // Definitions from AOT processing do not say which element they stand for, so all would seem skipped.
        if (!AotDetector.useGeneratedArtifacts()) {
            for (Object source : application.getAllSources()) {
                classes.add(source instanceof Class<?> type ? type.getName() : source.toString());
            }
        }
        Set<String> propertySources = new HashSet<>();
        for (PropertySource<?> source : context.getEnvironment().getPropertySources()) {
            propertySources.add(source.getName());
        }
        ConditionEvaluationReport report = ConditionEvaluationReport.get(context.getBeanFactory());
        return new Startup(report, report.getConditionAndOutcomesBySource(), classes, propertySources);
    }

    /** Null for a context that no {@link SpringApplication} started. */
    static @Nullable Startup in(ConfigurableListableBeanFactory beanFactory) {
        return (Startup) beanFactory.getSingleton(BEAN_NAME);
    }

    public void attachTo(ConfigurableListableBeanFactory beanFactory) {
        if (!beanFactory.containsSingleton(BEAN_NAME)) {
            beanFactory.registerSingleton(BEAN_NAME, this);
        }
    }
}
