package dev.conditions.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceInfo;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.ConfigurablePropertyResolver;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.ClassUtils;

/** How a context gets its properties and its classes. */
enum Style {
    /** As {@code SpringApplication} does it: a file, relaxed names and a component scan. */
    APPLICATION {
        @Override
        ConfigurableEnvironment environment(Program program) throws IOException {
            var environment = new StandardEnvironment() {
                @Override
                protected ConfigurablePropertyResolver createPropertyResolver(MutablePropertySources sources) {
                    return ConfigurationPropertySources.createPropertyResolver(sources);
                }
            };
            new PropertiesPropertySourceLoader()
                    .load(Settings.FILE, file(program))
                    .forEach(environment.getPropertySources()::addLast);
            if (!program.variables().isEmpty()) {
                String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
                environment.getPropertySources().replace(name, new Variables(name, program.variables()));
            }
            ConfigurationPropertySources.attach(environment);
            // Boot has indexed its sources by the time a context is refreshed, so its conditions do not pay for that.
            environment.getProperty("spring.application.name");
            return environment;
        }

        @Override
        void addBeans(BeanMethods program, AnnotationConfigApplicationContext context) {
            context.scan(Program.PACKAGE);
        }
    },

    /** As a test does it: a map, in which Boot's conditions find only the exact key, and classes read by reflection. */
    PLAIN {
        @Override
        ConfigurableEnvironment environment(Program program) throws IOException {
            Map<String, Object> map = new HashMap<>();
            PropertiesLoaderUtils.loadProperties(file(program)).forEach((key, value) -> map.put((String) key, value));
            var environment = new StandardEnvironment();
            environment.getPropertySources().addFirst(new MapPropertySource("test", map));
            return environment;
        }

        @Override
        void addBeans(BeanMethods program, AnnotationConfigApplicationContext context) {
            for (String name : program.configurationClasses()) {
                context.register(ClassUtils.resolveClassName(name, context.getClassLoader()));
            }
        }
    };

    /** Boot knows that the real variables never change, and does not list them again for each look-up. */
    private static final class Variables extends SystemEnvironmentPropertySource implements PropertySourceInfo {
        Variables(String name, Map<String, String> variables) {
            super(name, Map.copyOf(variables));
        }

        @Override
        public boolean isImmutable() {
            return true;
        }
    }

    abstract ConfigurableEnvironment environment(Program program) throws IOException;

    abstract void addBeans(BeanMethods program, AnnotationConfigApplicationContext context);

    private static Resource file(Program program) {
        return new FileSystemResource(program.directory().resolve(Settings.FILE));
    }
}
