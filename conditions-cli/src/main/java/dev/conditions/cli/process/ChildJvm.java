package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line and the variables of the application's JVM. */
final class ChildJvm {

    /** These would change the JVM itself. Their system properties have been taken already. */
    private static final List<String> WITHHELD =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "LD_PRELOAD", "LD_LIBRARY_PATH");

    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");

    private ChildJvm() {}

    static ProcessBuilder of(Path javaHome, ApplicationFiles application, Deployment deployment, ScratchFolder scratch)
            throws IOException {
        Path own = writeOwnJar(scratch.path().resolve("conditions-check.jar"));
        // The process is short-lived, so the optimising compiler would only cost time.
        List<String> command = new ArrayList<>(List.of(
                javaHome.toAbsolutePath().resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-javaagent:" + own,
                "-Duser.home=" + scratch.folder("home"),
                "-Djava.io.tmpdir=" + scratch.folder("tmp")));
        if (versionOf(javaHome) >= 26) {
            command.add("--enable-final-field-mutation=ALL-UNNAMED");
        }
        command.addAll(application.options());
        command.addAll(List.of(
                "-cp",
                Stream.concat(application.classPath().stream(), Stream.of(own))
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator)),
                "dev.conditions.deployment.internal.command.CheckMain"));
        var builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .directory(
                        scratch.folder("root" + Objects.requireNonNullElse(deployment.workingDirectory, "/workspace"))
                                .toFile());
        Map<String, String> variables = builder.environment();
        // Windows cannot open a socket without this one.
        variables.keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
        variables.putAll(Map.of(
                "LANG",
                "C.UTF-8",
                "PATH",
                "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin",
                "HOME",
                scratch.folder("home").toString(),
                "TMPDIR",
                scratch.folder("tmp").toString()));
        deployment.variables.values().forEach(variable -> variables.put(variable.name(), passable(variable)));
        WITHHELD.forEach(variables::remove);
        return builder;
    }

    private static String passable(DeploymentSetting variable) {
        if ((variable.name() + variable.value()).contains("\0")
                || variable.name().contains("=")) {
            throw new BadInputException(variable + " has a character that no variable can hold.");
        }
        if (!Charset.forName(System.getProperty("native.encoding"))
                .newEncoder()
                .canEncode(variable.name() + variable.value())) {
            throw new BadInputException(
                    variable + " has characters that this locale cannot pass on. Run the command with LANG=C.UTF-8.");
        }
        return variable.value();
    }

    private static int versionOf(Path javaHome) throws IOException {
        Path release = javaHome.resolve("release");
        Matcher version = VERSION.matcher(Files.isReadable(release) ? Files.readString(release) : "");
        int feature = version.find() ? Integer.parseInt(version.group(1)) : 0;
        if (feature < 17) {
            throw new BadInputException(javaHome + " is not the home of Java 17 or later.");
        }
        return feature;
    }

    /** The jar names the agent, and registers the classes of conditions-deployment, which otherwise do nothing. */
    private static Path writeOwnJar(Path target) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().putValue("Premain-Class", "dev.conditions.deployment.internal.agent.CheckAgent");
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        try (var command = new JarFile(new File(URI.create(ChildJvm.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString())))) {
            ApplicationFiles.copy(
                    command,
                    name -> name.startsWith("child/") ? name.substring("child/".length()) : "",
                    manifest,
                    target);
        }
        return target;
    }
}
