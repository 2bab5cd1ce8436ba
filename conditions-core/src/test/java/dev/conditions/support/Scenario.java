package dev.conditions.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.ClassUtils;

/** Configuration as people write it, with Boot's precedence among the sources, on which a condition is tried. */
public final class Scenario {

    private final Map<String, Object> variables = new LinkedHashMap<>();
    private final List<String> arguments = new ArrayList<>();
    private final List<PropertySource<?>> lowerSources = new ArrayList<>();
    private final List<String> hiddenPackages = new ArrayList<>();

    private Scenario() {}

    public static Scenario given() {
        return new Scenario();
    }

    /** Each is {@code key=value}; they override all else. */
    public Scenario args(String... pairs) {
        Arrays.stream(pairs).forEach(pair -> arguments.add("--" + pair));
        return this;
    }

    /** The only variables are those given here. */
    public Scenario env(String name, String value) {
        variables.put(name, value);
        return this;
    }

    public Scenario properties(String... lines) {
        return file(new PropertiesPropertySourceLoader(), "application.properties", lines);
    }

    public Scenario yaml(String... lines) {
        return file(new YamlPropertySourceLoader(), "application.yml", lines);
    }

    /** Files and other sources rank in the order in which they are given. */
    public Scenario source(PropertySource<?> source) {
        lowerSources.add(source);
        return this;
    }

    public Scenario without(String... packages) {
        hiddenPackages.addAll(List.of(packages));
        return this;
    }

    private Scenario file(PropertySourceLoader loader, String name, String... lines) {
        var resource = new ByteArrayResource(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)) {
            @Override
            public String getFilename() {
                return name;
            }
        };
        try {
            lowerSources.addAll(loader.load(name + lowerSources.size(), resource));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    public ConfigurableEnvironment environment() {
        var environment = new StandardEnvironment();
        MutablePropertySources sources = environment.getPropertySources();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        sources.replace(name, new SystemEnvironmentPropertySource(name, variables));
        sources.addFirst(new SimpleCommandLinePropertySource(arguments.toArray(String[]::new)));
        lowerSources.forEach(sources::addLast);
        ConfigurationPropertySources.attach(environment);
        return environment;
    }

    public PropertyReader reader() {
        return new PropertyReader(environment(), ContextState.of(null));
    }

    public ApplicationContextRunner runner() {
        var runner = new ApplicationContextRunner(() -> {
            var context = new AnnotationConfigApplicationContext();
            context.setEnvironment(environment());
            return context;
        });
        return hiddenPackages.isEmpty()
                ? runner
                : runner.withClassLoader(new FilteredClassLoader(hiddenPackages.toArray(String[]::new)));
    }

    /** Tries an annotated class, which Spring reads once by reflection and once from its class file. */
    public Outcome decide(Class<?> subject) {
        Outcome reflected = Outcome.of(runner().withUserConfiguration(subject), subject);
        Outcome read = Outcome.of(
                runner().withInitializer(context -> scan((GenericApplicationContext) context, subject)), subject);
        assertThat(read.result()).as("from the class file: %s", read.reason()).isEqualTo(reflected.result());
        return reflected;
    }

    /** Scans for just these classes, whether they are components or not. */
    public static void scan(GenericApplicationContext context, Class<?>... classes) {
        var scanner = new ClassPathBeanDefinitionScanner(context, false, context.getEnvironment());
        scanner.addIncludeFilter((reader, factory) -> true);
        for (Class<?> type : classes) {
            scanner.setResourcePattern(ClassUtils.getClassFileName(type));
            scanner.scan(type.getPackageName());
        }
    }
}
