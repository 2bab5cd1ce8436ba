package dev.conditions.deployment.internal.agent;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts this JVM again with the {@link CheckAgent}, for a rehearsal that a switch has asked for. */
public final class AgentRestart {

    /** With one of these options, a second JVM may want a port that this one holds. */
    private static final Pattern HOLDS_A_PORT =
            Pattern.compile("-(?:javaagent|agentlib|agentpath|Xrunjdwp).*|.*jmxremote.*");

    private AgentRestart() {}

    /** Ends this process with the status of the new one. It returns only if that is not needed, or not possible. */
    public static void restartIfPossible() {
        Path commandLine = Path.of("/proc/self/cmdline");
        if (CheckAgent.instrumentation() != null
                || !Files.isReadable(commandLine)
                || Stream.of("java.instrument", "java.management")
                        .anyMatch(name -> ModuleLayer.boot().findModule(name).isEmpty())
                || ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .anyMatch(HOLDS_A_PORT.asMatchPredicate())) {
            return;
        }
        try {
            List<String> words = List.of(Files.readString(commandLine).split("\0", -1));
            Path jar = Files.createTempFile("conditions-agent", ".jar");
            jar.toFile().deleteOnExit();
            CheckAgent.writeJar(jar);
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-javaagent:" + jar));
            if (Runtime.version().feature() >= 26) {
                command.add("--enable-final-field-mutation=ALL-UNNAMED");
            }
            command.addAll(words.subList(1, words.size() - 1));
            Process again = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(again::destroyForcibly));
            System.exit(again.onExit().join().exitValue());
        } catch (IOException impossible) {
            // The rehearsal goes on without the agent, and says so.
        }
    }
}
