package dev.conditions.autoconfigure.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.conditions.autoconfigure.ConditionAuditAutoConfiguration;
import dev.conditions.autoconfigure.ConditionExplainerAutoConfiguration;
import dev.conditions.autoconfigure.ConditionReportAutoConfiguration;
import dev.conditions.autoconfigure.WiringEndpointAutoConfiguration;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.DefaultResourceLoader;

/** Starts classes with the diagnostics, as {@code main} would, and keeps what they print. */
public final class Launch {

    @ImportAutoConfiguration({
        ConditionExplainerAutoConfiguration.class,
        ConditionAuditAutoConfiguration.class,
        ConditionReportAutoConfiguration.class,
        WiringEndpointAutoConfiguration.class
    })
    static class Diagnostics {}

    /** The failure is null if the application started. */
    public record Result(String output, Throwable failure) {

        public String started() {
            assertThat(failure).as(output).isNull();
            return output;
        }

        public String failed() {
            assertThat(failure).as(output).isNotNull();
            return output;
        }

        /** The failure analysis alone. */
        public String analysis() {
            assertThat(failed()).contains("APPLICATION FAILED TO START");
            return output.substring(output.indexOf("Description:")).strip();
        }

        public List<String> warnings() {
            return started().lines().filter(line -> line.contains(" WARN ")).toList();
        }
    }

    private final List<Class<?>> classes;

    private final List<String> arguments = new ArrayList<>();

    private final Map<String, Object> variables = new HashMap<>();

    private final List<org.springframework.core.env.PropertySource<?>> files = new ArrayList<>();

    private ClassLoader loader = Launch.class.getClassLoader();
    private WebApplicationType type = WebApplicationType.NONE;

    private Launch(Class<?>... classes) {
        this.classes = new ArrayList<>(List.of(classes));
    }

    public static Launch of(Class<?>... classes) {
        var launch = new Launch(classes);
        launch.classes.add(Diagnostics.class);
        return launch;
    }

    /** For a class with {@code @EnableAutoConfiguration}. */
    public static Launch web(Class<?>... classes) {
        var launch = new Launch(classes);
        launch.type = WebApplicationType.SERVLET;
        return launch;
    }

    /** For a project's class, with no auto-configuration but what it asks for. */
    public static Launch in(ClassLoader loader, Class<?> application) {
        var launch = new Launch(application);
        launch.loader = loader;
        return launch.args(
                "spring.main.banner-mode=off",
                "spring.main.log-startup-info=false",
                "server.address=127.0.0.1",
                "server.port=0");
    }

    public Launch servlet() {
        type = WebApplicationType.SERVLET;
        return this;
    }

    /** Each is {@code key=value}. */
    public Launch args(String... pairs) {
        Stream.of(pairs).forEach(pair -> arguments.add("--" + pair));
        return this;
    }

    /** The only variables are those given here. */
    public Launch env(String name, String value) {
        variables.put(name, value);
        return this;
    }

    public Launch properties(String... lines) {
        return file(new PropertiesPropertySourceLoader(), "application.properties", lines);
    }

    public Launch yaml(String... lines) {
        return file(new YamlPropertySourceLoader(), "application.yml", lines);
    }

    private Launch file(PropertySourceLoader loader, String name, String... lines) {
        var resource = new ByteArrayResource(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)) {
            @Override
            public String getFilename() {
                return name;
            }
        };
        try {
            files.addAll(loader.load(name, resource));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    public Result run() {
        return run(context -> {});
    }

    /** {@code check} sees the running context, and is not called if start-up fails. */
    public Result run(org.assertj.core.api.ThrowingConsumer<ConfigurableApplicationContext> check) {
        var environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        files.forEach(environment.getPropertySources()::addLast);
        var application = new SpringApplication(new DefaultResourceLoader(loader), classes.toArray(Class<?>[]::new));
        application.setWebApplicationType(type);
        application.setEnvironment(environment);
        application.setRegisterShutdownHook(false);
        java.io.PrintStream console = System.out;
        var output = new ByteArrayOutputStream();
        System.setOut(new java.io.PrintStream(output, true, StandardCharsets.UTF_8));
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            var context = new AtomicReference<ConfigurableApplicationContext>();
            Throwable failure = catchThrowable(() -> context.set(application.run(arguments.toArray(String[]::new))));
            if (failure == null) {
                try (ConfigurableApplicationContext running = context.get()) {
                    check.accept(running);
                }
            }
            return new Result(output.toString(StandardCharsets.UTF_8).replace("\r\n", "\n"), failure);
        } finally {
            System.setOut(console);
            Thread.currentThread().setContextClassLoader(own);
        }
    }
}
