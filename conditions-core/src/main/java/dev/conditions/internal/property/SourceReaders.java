package dev.conditions.internal.property;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

/** One context's readers, each kept for as long as its source has the same keys. */
final class SourceReaders {

    private final IdentityHashMap<PropertySource<?>, SourceReader> known = new IdentityHashMap<>();

    /** A reader for each source that the environment has now, highest precedence first. */
    synchronized List<SourceReader> current(ConfigurableEnvironment environment) {
        List<SourceReader> readers = new ArrayList<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source.getSource() instanceof ConfigurableEnvironment nested) {
                readers.addAll(current(nested));
            } else if (!(source instanceof PropertySource.StubPropertySource)
                    && !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)) {
                readers.add(readerOf(source));
            }
        }
        return readers;
    }

    private SourceReader readerOf(PropertySource<?> source) {
        SourceReader reader = known.get(source);
        if (reader == null || !reader.isCurrent()) {
            reader = new SourceReader(source);
            known.put(source, reader);
        }
        return reader;
    }
}
