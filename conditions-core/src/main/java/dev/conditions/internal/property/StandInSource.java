package dev.conditions.internal.property;

import org.springframework.core.env.PropertySource;

/** A property source that stands for another, whose kind still decides whether its values are secret. */
public interface StandInSource {

    PropertySource<?> original();

    static PropertySource<?> originalOf(PropertySource<?> source) {
        return source instanceof StandInSource standIn ? standIn.original() : source;
    }
}
