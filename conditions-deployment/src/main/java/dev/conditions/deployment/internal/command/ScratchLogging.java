package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.diagnostics.internal.cause.Failures;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.boot.logging.LogFile;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Sets up the application's logging as Boot does, with its log file in the scratch folder. It gets over one that the seal refuses. */
final class ScratchLogging extends LoggingApplicationListener {

    @Override
    protected void initialize(ConfigurableEnvironment environment, ClassLoader classLoader) {
        CheckRequest request = CheckedJvm.request();
        String file = Objects.toString(LogFile.get(environment), "");
        var moved = new MapPropertySource(
                getClass().getName(),
                file.startsWith("/") ? Map.of(LogFile.FILE_NAME_PROPERTY, request.root() + file) : Map.of());
        environment.getPropertySources().addFirst(moved);
        try {
            super.initialize(environment, classLoader);
        } catch (IllegalStateException failure) {
            // Boot gives the errors of Logback's appenders as suppressed exceptions.
            if (request.deployment().readOnlyRoot
                    || Failures.chain(failure)
                            .flatMap(cause -> Stream.of(cause.getSuppressed()))
                            .noneMatch(IOException.class::isInstance)) {
                throw failure;
            }
        } finally {
            environment.getPropertySources().remove(moved.getName());
        }
    }
}
