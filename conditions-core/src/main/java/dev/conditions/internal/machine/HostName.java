package dev.conditions.internal.machine;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** This machine's name. {@code InetAddress.getLocalHost()} would look it up in DNS, which can take many seconds. */
public final class HostName {

    private static final PropertyName OVERRIDE = PropertyName.of("conditions.host.name");
    private static final int LONGEST_WAIT_SECONDS = 2;

    private final ResolvedProperty own;

    private HostName() {
        this.own = ResolvedProperty.of("the host name", own(), "this machine");
    }

    /** The system's answer; empty if it has none. */
    public static String own() {
        return ask(Path.of("/proc/sys/kernel/hostname"), "hostname", System.getenv())
                .strip();
    }

    /** The override if there is one, else the system's answer; missing if there is none. */
    public static ResolvedProperty of(PropertyReader properties) {
        ResolvedProperty override = properties.value(OVERRIDE);
        return override.isMissing() ? properties.state.get(HostName.class, HostName::new).own : override;
    }

    /** Linux has the file, other systems the command, and Windows and some shells a variable. */
    static String ask(Path file, String command, Map<String, String> variables) {
        String fromVariables = variables.getOrDefault("COMPUTERNAME", variables.getOrDefault("HOSTNAME", ""));
        try {
            return Files.isReadable(file)
                    ? Files.readString(file)
                    : outputOf(command).orElse(fromVariables);
        } catch (IOException unavailable) {
            return fromVariables;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return fromVariables;
        }
    }

    private static Optional<String> outputOf(String command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).start();
        try (InputStream output = process.getInputStream()) {
            boolean answered = process.waitFor(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
            return answered
                    ? Optional.of(new String(output.readAllBytes(), Charset.defaultCharset()))
                    : Optional.empty();
        } finally {
            process.destroy();
        }
    }
}
