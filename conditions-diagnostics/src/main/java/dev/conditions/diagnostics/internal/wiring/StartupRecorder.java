package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.internal.ContextState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.support.ResourcePropertySource;

/** Notes, while a context starts, what cannot be told afterwards. */
public final class StartupRecorder {

    private static final String SLICE_FILTERS = "TypeExcludeFilters";
    private static final String BEAN_OVERRIDES = "org.springframework.test.context.bean.override.";

    private final ConfigurableEnvironment environment;
    final ConditionEvaluationReport report;
    final Map<String, ConditionEvaluationReport.ConditionAndOutcomes> outcomes;
    final List<String> sources = new ArrayList<>();
    /** The objects that were registered without a definition, which a context that fails discards. */
    final Map<String, Class<?>> singletons = new LinkedHashMap<>();

    private final Set<String> mocks = new HashSet<>();
    private @Nullable Set<String> earlySources;
    private @Nullable List<PropertySource<?>> definingSources;
    private @Nullable List<String> decidedBeans;
    private volatile boolean checked;

    private StartupRecorder(ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment) {
        this.environment = environment;
        // A context that fails discards its report. This view of it is live, and each later one costs quadratic time.
        this.report = ConditionEvaluationReport.get(beanFactory);
        this.outcomes = report.getConditionAndOutcomesBySource();
    }

    public static StartupRecorder of(ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment) {
        ContextState state = ContextState.of(beanFactory);
        StartupRecorder known = state.find(StartupRecorder.class);
        return known != null ? known : state.keep(StartupRecorder.class, new StartupRecorder(beanFactory, environment));
    }

    /** Call it before the refresh, with the classes that the application is started with. */
    public void starting(Collection<?> applicationSources) {
        sources.clear();
        for (Object source : applicationSources) {
            sources.add(source instanceof Class<?> type ? type.getName() : source.toString());
        }
        Set<String> names = new HashSet<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            names.add(source.getName());
        }
        earlySources = names;
    }

    /** Call it when the last condition has been asked. */
    void decided(ConfigurableListableBeanFactory beanFactory) {
        decidedBeans = Arrays.asList(beanFactory.getBeanDefinitionNames());
    }

    /** Call it when the last bean has been defined, and before the first is created. */
    void defined(ConfigurableListableBeanFactory beanFactory) {
        definingSources = currentSources();
        boolean overrides = false;
        for (String name : beanFactory.getSingletonNames()) {
            Object singleton = beanFactory.getSingleton(name);
            overrides |= name.startsWith(BEAN_OVERRIDES);
            if (singleton != null && !beanFactory.containsBeanDefinition(name)) {
                singletons.put(name, singleton.getClass());
            }
        }
        if (overrides && decidedBeans != null) {
            Collections.addAll(mocks, beanFactory.getBeanDefinitionNames());
            mocks.removeAll(new HashSet<>(decidedBeans));
        }
    }

    /** Whether the context got as far as having all of its definitions. */
    public boolean isDefined() {
        return definingSources != null;
    }

    /** Call it before the refresh of a context that is checked in place of being started. */
    public void checking() {
        checked = true;
    }

    public boolean isChecked() {
        return checked;
    }

    public List<String> exclusions() {
        return report.getExclusions();
    }

    Startup startup() {
        List<PropertySource<?>> all = definingSources != null ? definingSources : currentSources();
        List<PropertySource<?>> late = new ArrayList<>();
        for (PropertySource<?> source : all) {
            // Where nobody saw the start, only what @PropertySource adds is known to be late.
            if (earlySources != null
                    ? !earlySources.contains(source.getName())
                            && !source.getName().equals("server.ports")
                    : source instanceof ResourcePropertySource || source instanceof CompositePropertySource) {
                late.add(source);
            }
        }
        boolean slice = false;
        for (String name : singletons.keySet()) {
            slice |= name.endsWith(SLICE_FILTERS);
        }
        return new Startup(all, late, report.getExclusions(), mocks, slice);
    }

    private List<PropertySource<?>> currentSources() {
        return environment.getPropertySources().stream().toList();
    }
}
