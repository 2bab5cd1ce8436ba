package dev.conditions.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Runs shell scripts")
class HostNameTests {

    private static final Map<String, String> VARIABLES = Map.of("HOSTNAME", "from-variable");

    @TempDir
    Path directory;

    private String command(String script) throws IOException {
        Path file = Files.writeString(Files.createTempFile(directory, "", ""), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file.toString();
    }

    private String askWithoutFile(String command, Map<String, String> variables) {
        return HostName.ask(directory.resolve("absent"), command, variables);
    }

    @Test
    void fileComesBeforeTheCommandAndTheCommandBeforeAVariable() throws IOException {
        String command = command("printf from-command");
        assertThat(HostName.ask(Files.writeString(directory.resolve("name"), "from-file"), command, VARIABLES))
                .isEqualTo("from-file");
        assertThat(askWithoutFile(command, VARIABLES)).isEqualTo("from-command");
    }

    @Test
    void variableStandsInForACommandThatFailsOrIsAbsent() throws IOException {
        String absent = directory.resolve("absent").toString();
        assertThat(askWithoutFile(command("echo usage; exit 1"), VARIABLES)).isEqualTo("from-variable");
        assertThat(askWithoutFile(absent, Map.of("COMPUTERNAME", "PC", "HOSTNAME", "other")))
                .isEqualTo("PC");
        assertThat(askWithoutFile(absent, Map.of())).isEmpty();
    }

    @Test
    void commandThatHangsIsGivenUp() throws IOException {
        assertThat(askWithoutFile(command("printf partial; exec sleep 30"), VARIABLES))
                .isEqualTo("from-variable");
    }

    @Test
    void interruptEndsTheWaitAndIsKept() throws IOException {
        String hanging = command("exec sleep 30");
        Thread.currentThread().interrupt();
        String name = askWithoutFile(hanging, VARIABLES);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(name).isEqualTo("from-variable");
    }
}
