package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Mount;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The command line and the variables of the application's JVM. */
final class ChildJvm {

    /** These would change the JVM itself. */
    private static final List<String> WITHHELD = List.of("LD_PRELOAD", "LD_LIBRARY_PATH");

    private static final String AGENT = "dev.conditions.deployment.internal.agent.CheckAgent";

    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");

    private ChildJvm() {}

    /** It tries the deployment's options on a JVM, so call it on a sealed thread. */
    static ProcessBuilder of(Path javaHome, ApplicationFiles application, Deployment deployment, ScratchFolder scratch)
            throws IOException, InterruptedException {
        int version = versionOf(javaHome);
        Path temporary = scratch.inContainer(temporaryFolderOf(deployment));
        Path home = scratch.path().resolve("home");
        var builder = new ProcessBuilder()
                .redirectErrorStream(true)
                .directory(scratch.inContainer(workingDirectoryOf(deployment)).toFile());
        Map<String, String> variables = builder.environment();
        // Windows cannot open a socket without this one.
        variables.keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
        variables.putAll(Map.of("LANG", "C.UTF-8", "HOME", home.toString(), "TMPDIR", temporary.toString()));
        variables.put("PATH", "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin");
        deployment.variables.values().forEach(variable -> variables.put(variable.name(), passable(variable)));
        WITHHELD.forEach(variables::remove);

        var options = new JvmOptions(
                javaHome.toAbsolutePath().resolve("bin/java"),
                CheckRequest.Output.ARGUMENTS.in(scratch.path()),
                deployment);
        options.removeRefused(builder, version, deployment);
        // The process is short-lived, so the optimising compiler would only cost time.
        List<String> rest = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-javaagent:" + agentIn(scratch) + "=" + application.mainClass(),
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + temporary,
                "-Dspring.devtools.restart.enabled=false",
                // With a hosts file, no name server is asked, and the verdict is the same on any machine.
                "-Djdk.net.hosts.file=" + CheckRequest.Output.HOSTS.in(scratch.path()),
                // A path that a setting names is not masked in a message, so it can be turned back into the
                // container's.
                "-Dcheck-root.path=" + scratch.inContainer("/"),
                "-Dcheck-tmp.path=" + temporary));
        if (!options.chooseACollector()) {
            rest.add("-XX:+UseSerialGC");
        }
        if (version >= 26) {
            rest.add("--enable-final-field-mutation=ALL-UNNAMED");
        }
        rest.addAll(application.launch());
        deployment.arguments.forEach(argument -> rest.add(argument.value()));
        options.give(rest, builder);
        return builder;
    }

    /** Makes the JVM's folders and its agent, which a sealed thread may no longer be able to. */
    static void prepare(Deployment deployment, ScratchFolder scratch) throws IOException {
        Files.createDirectories(scratch.inContainer(temporaryFolderOf(deployment)));
        Files.createDirectories(scratch.inContainer(workingDirectoryOf(deployment)));
        scratch.folder("home");
        writeAgent(agentIn(scratch));
    }

    private static String temporaryFolderOf(Deployment deployment) {
        DeploymentSetting own = deployment.systemProperties.get("java.io.tmpdir");
        return own != null && own.value().startsWith("/")
                ? Mount.folder(own.value(), own.place(), own.secrecy()).path()
                : "/tmp";
    }

    private static String workingDirectoryOf(Deployment deployment) {
        return Objects.requireNonNullElse(deployment.workingDirectory, "/workspace");
    }

    private static Path agentIn(ScratchFolder scratch) {
        return scratch.path().resolve("conditions-check.jar");
    }

    private static String passable(DeploymentSetting variable) {
        DeploymentSetting.requireFitting(variable.value().length(), variable.name(), variable.place());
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

    /** The jar has the agent, and registers the classes of conditions-deployment, which otherwise do nothing. */
    private static void writeAgent(Path target) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", AGENT);
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        try (var jar = new JarOutputStream(Files.newOutputStream(target), manifest)) {
            for (String name : List.of(
                    AGENT.replace('.', '/') + ".class",
                    "child/META-INF/spring.factories",
                    "child/META-INF/services/dev.conditions.internal.property.DeclaredOrigin$Lookup")) {
                jar.putNextEntry(new JarEntry(name.replaceFirst("^child/", "")));
                try (InputStream content = Objects.requireNonNull(ChildJvm.class.getResourceAsStream("/" + name))) {
                    content.transferTo(jar);
                }
            }
        }
    }
}
