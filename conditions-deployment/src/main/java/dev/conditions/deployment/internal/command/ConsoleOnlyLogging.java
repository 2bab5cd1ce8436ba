package dev.conditions.deployment.internal.command;

import dev.conditions.diagnostics.internal.cause.Failures;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.boot.logging.LogFile;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Sets up the application's logging as Boot does, but writes no log file, and gets over one that cannot be opened. */
final class ConsoleOnlyLogging extends LoggingApplicationListener {

    @Override
    protected void initialize(ConfigurableEnvironment environment, ClassLoader classLoader) {
        var withoutFile = new MapPropertySource(
                getClass().getName(), Map.of(LogFile.FILE_NAME_PROPERTY, "", LogFile.FILE_PATH_PROPERTY, ""));
        environment.getPropertySources().addFirst(withoutFile);
        try {
            super.initialize(environment, classLoader);
        } catch (IllegalStateException failure) {
            // Boot gives the errors of Logback's appenders as suppressed exceptions.
            if (Failures.chain(failure)
                    .flatMap(cause -> Stream.of(cause.getSuppressed()))
                    .noneMatch(IOException.class::isInstance)) {
                throw failure;
            }
        } finally {
            environment.getPropertySources().remove(withoutFile.getName());
        }
    }
}
