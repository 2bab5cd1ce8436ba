package dev.conditions.deployment.internal.problem;

import dev.conditions.diagnostics.internal.settings.ConfigFileReader;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

/** Loads a configuration file as Boot would, to tell what is wrong with it. */
public record ConfigFileTrial(Wiring wiring, ConfigFileReader reader) {

    public ConfigFileTrial(Wiring wiring) {
        this(wiring, wiring.configFileReader());
    }

    /** Loads each file that Boot may have loaded, and those that they import, until one fails in the same way. */
    public Optional<Resource> failingWith(Throwable failure) {
        Set<Resource> seen = new HashSet<>();
        Deque<Resource> open = new ArrayDeque<>(reader.filesLike("*.*"));
        addImports(wiring.configuration().properties(), open);
        for (Resource file = open.poll(); file != null; file = open.poll()) {
            try {
                if (seen.add(file)) {
                    reader.load(file).forEach(document -> addImports(reader.readerOf(document), open));
                }
            } catch (IOException | RuntimeException again) {
                if (NestedExceptionUtils.getMostSpecificCause(again).toString().equals(failure.toString())) {
                    return Optional.of(file);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a file has a document that sets something, and that needs no inactive profile or other platform. */
    public boolean wouldGiveSettings(Resource file) {
        return reader.documents(file, List.of()).stream()
                .anyMatch(document -> reader.applies(document)
                        && !document.properties()
                                .hasKeyAtOrBelow(PropertyName.of("spring.config.activate.on-cloud-platform")));
    }

    private void addImports(PropertyReader settings, Deque<Resource> files) {
        for (ResolvedProperty setting :
                settings.elements(PropertyName.of("spring.config.import")).values()) {
            String location = setting.text().replaceFirst("^optional:", "");
            if (location.matches("(classpath:|file:)?[^:*]+")) {
                var resources = new DefaultResourceLoader(wiring.beanFactory().getBeanClassLoader());
                Stream.of(resources.getResource(location), new FileSystemResource(location))
                        .filter(Resource::isReadable)
                        .forEach(files::add);
            }
        }
    }
}
