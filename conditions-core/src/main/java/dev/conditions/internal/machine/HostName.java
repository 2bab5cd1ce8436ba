package dev.conditions.internal.machine;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** This machine's name. {@code InetAddress.getLocalHost()} would look it up in DNS, which can take many seconds. */
public final class HostName {

    private static final PropertyName OVERRIDE = PropertyName.of("conditions.host.name");

    private static final int LONGEST_WAIT_SECONDS = 2;

    private final Value own;

    private HostName() {
        this.own = Value.of("the host name", ask().strip(), "this machine");
    }

    /** The override if there is one, else the system's answer; missing if there is none. */
    public static Value of(PropertyReader properties, ContextState state) {
        Value override = properties.value(OVERRIDE);
        return override.isMissing() ? state.get(HostName.class, HostName::new).own : override;
    }

    private static String ask() {
        try {
            Path linux = Path.of("/proc/sys/kernel/hostname");
            return Files.isReadable(linux) ? Files.readString(linux) : askCommand();
        } catch (IOException unavailable) {
            return fromVariables();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return fromVariables();
        }
    }

    private static String askCommand() throws IOException, InterruptedException {
        Process command = new ProcessBuilder("hostname").start();
        try (InputStream output = command.getInputStream()) {
            boolean answered = command.waitFor(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS) && command.exitValue() == 0;
            return answered ? new String(output.readAllBytes(), Charset.defaultCharset()) : fromVariables();
        } finally {
            command.destroy();
        }
    }

    private static String fromVariables() {
        return System.getenv().getOrDefault("COMPUTERNAME", System.getenv().getOrDefault("HOSTNAME", ""));
    }
}
