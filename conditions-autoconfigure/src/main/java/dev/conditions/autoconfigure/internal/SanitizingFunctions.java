package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.wiring.StartupRecorder;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.ValueRule;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.Sanitizer;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

/** Hides the values that the application's {@link SanitizingFunction} beans hide from Actuator's endpoints. */
final class SanitizingFunctions implements ValueRule.Veto {

    private final ConfigurableListableBeanFactory beanFactory;
    private final StartupRecorder recorder;
    private volatile String @Nullable [] names;

    private SanitizingFunctions(ConfigurableListableBeanFactory beanFactory, StartupRecorder recorder) {
        this.beanFactory = beanFactory;
        this.recorder = recorder;
    }

    static void obey(ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment) {
        ContextState.of(beanFactory)
                .keep(
                        ValueRule.Veto.class,
                        new SanitizingFunctions(beanFactory, StartupRecorder.of(beanFactory, environment)));
    }

    /** A function that is defined and does not exist, as in a dry run, or one that fails, may hide anything. */
    @Override
    public boolean hides(PropertySource<?> source, String key, Object value) {
        String[] known = names != null ? names : beanFactory.getBeanNamesForType(SanitizingFunction.class, true, false);
        if (recorder.isDefined() || beanFactory.isConfigurationFrozen()) {
            names = known;
        }
        return Arrays.stream(known)
                .anyMatch(name -> !(beanFactory.getSingleton(name) instanceof SanitizingFunction function)
                        || hides(function, new SanitizableData(source, key, value)));
    }

    private static boolean hides(SanitizingFunction function, SanitizableData data) {
        try {
            return !Objects.equals(data.getValue(), new Sanitizer(List.of(function)).sanitize(data, true));
        } catch (RuntimeException | LinkageError failed) {
            return true;
        }
    }
}
