package dev.conditions.deployment.internal;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.internal.text.Texts;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.Environment;

/** Keeps the libraries' complaints about their servers, which may quote a secret, off a rehearsal's console. */
final class RehearsalConsole {
    private static final String OURS = "dev.conditions";

    private RehearsalConsole() {}

    /** For good, since the libraries' threads go on until the process ends. With {@code --debug} it does nothing. */
    static void mute(Environment environment) {
        String debug = environment.getProperty("debug");
        if (debug != null && !debug.equals("false")) {
            return;
        }
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        LoggingSystem logging = LoggingSystem.get(RehearsalConsole.class.getClassLoader());
        List<LoggerConfiguration> loggers = Faults.orElse(List.of(), logging::getLoggerConfigurations);
        for (LoggerConfiguration logger : loggers) {
            if (logger.getName().equals(LoggingSystem.ROOT_LOGGER_NAME)) {
                if (loggers.stream().noneMatch(own -> own.getName().equals(OURS) && own.getConfiguredLevel() != null)) {
                    logging.setLogLevel(OURS, logger.getEffectiveLevel());
                }
                logging.setLogLevel(logger.getName(), LogLevel.OFF);
            } else if (logger.getLevelConfiguration(LoggerConfiguration.ConfigurationScope.DIRECT) != null
                    && !logger.getName().startsWith(OURS)) {
                logging.setLogLevel(logger.getName(), LogLevel.OFF);
            }
        }
    }

    @SuppressWarnings({"SystemOut", "SystemConsoleNull"}) // It is for whoever watches, and not for a pipeline's log.
    static void isAt(String bean) {
        if (System.console() != null) {
            System.out.println("Creating " + Texts.escape(bean) + " ...");
        }
    }
}
