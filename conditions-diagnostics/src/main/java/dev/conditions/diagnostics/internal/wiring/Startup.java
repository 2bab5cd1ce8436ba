package dev.conditions.diagnostics.internal.wiring;

import java.util.List;
import java.util.Set;
import org.springframework.core.env.PropertySource;

/**
 * What happened while the beans were defined.
 *
 * @param sources the property sources that were there when the last bean had been defined
 * @param lateSources those of them that were not there before the first condition was asked
 * @param exclusions the names of the excluded auto-configurations
 * @param mocks the names of the beans that a test added after the conditions had been asked
 * @param testSlice whether a test slice filters the components
 */
public record Startup(
        List<PropertySource<?>> sources,
        List<PropertySource<?>> lateSources,
        List<String> exclusions,
        Set<String> mocks,
        boolean testSlice) {}
