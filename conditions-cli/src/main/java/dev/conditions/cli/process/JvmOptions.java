package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Secrecy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives the deployment's options to a JVM in the way that the deployment does, and lets that JVM judge them. */
final class JvmOptions {

    /** The JVM reads these itself, each by its own rules. */
    private static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final String SIZE = "\\d++[kKmMgGtT]?";

    /** These need the image's files, ports or memory. A size that is malformed is left for the JVM to refuse. */
    private static final Pattern OF_THE_IMAGE = Pattern.compile(
            "(?s)-(?:javaagent|agentlib|agentpath|Xrun|Xlog|Xbootclasspath|Xshare|Dcom\\.sun\\.management).*"
                    + "|-jar|@.*|(?:-cp|-classpath|--class-path|-p|--module-path|--patch-module)=.*"
                    + "|-X(?:mx|ms|mn|ss)" + SIZE
                    + "|-XX:(?:(?:Max|Min|Initial|SoftMax)?(?:Heap|New|Metaspace|DirectMemory)Size|ReservedCodeCacheSize|CompressedClassSpaceSize|MaxRAM)="
                    + SIZE
                    + "|-XX:\\w++(?<=RAMPercentage)=[\\d.]++|-XX:\\w*(?:File|Path|Flags|Error|AOT\\w++|CRaC\\w++|FlightRecord\\w++)(?:[=:].*)?"
                    + "|-XX:[+-](?:AlwaysPreTouch|UseLargePages|AutoCreateSharedArchive)");

    /** No deployment may move the check's own folders, or turn it into a build. */
    private static final Pattern FIXED = Pattern.compile(
            "java\\.(?:io\\.tmpdir|home|class\\.path)|user\\.(?:home|dir)|jdk\\.net\\.hosts\\.file|spring\\.(?:aot\\.processing|devtools\\.restart\\.enabled)");

    private final Path java;
    private final Path argumentFile;
    private final List<DeploymentSetting> options;

    JvmOptions(Path java, Path argumentFile, Deployment deployment) {
        this.java = java;
        this.argumentFile = argumentFile;
        this.options = new ArrayList<>(deployment.jvmOptions);
        options.removeIf(option -> isLeftOut(option.value(), deployment));
    }

    private static boolean isLeftOut(String option, Deployment deployment) {
        if (option.matches("(?s)-D[^=].*")) {
            String key = option.substring(2).split("=", 2)[0];
            if (FIXED.matcher(key).matches() || !deployment.systemProperties.containsKey(key)) {
                return true;
            }
        } else if (option.contains(DeploymentSetting.UNKNOWN)
                || (option.startsWith("-XX") && !System.getProperty("os.name").equals("Linux"))) {
            return true;
        }
        return OF_THE_IMAGE.matcher(option).matches();
    }

    boolean chooseACollector() {
        return options.stream().anyMatch(option -> option.value().matches("-XX:[+-]Use\\w++(?<=GC)"));
    }

    /** Makes a problem of each option that the JVM refuses, and goes on without it. */
    void removeRefused(ProcessBuilder builder, int version, Deployment deployment)
            throws IOException, InterruptedException {
        if (options.stream()
                        .allMatch(option -> option.value().matches("(?s)-D(?!java\\.(?:security\\.manager|system)).+"))
                || accepts(options, builder)) {
            return;
        }
        List<DeploymentSetting> accepted = new ArrayList<>();
        // An option that unlocks others may stand behind them.
        options.sort(Comparator.comparing(option -> !option.value().startsWith("-XX:+Unlock")));
        for (DeploymentSetting option : options) {
            accepted.add(option);
            if (!accepts(accepted, builder)) {
                accepted.remove(accepted.size() - 1);
                // A word that is no option may be the rest of a password.
                String shown =
                        option.secrecy() == Secrecy.PLAIN && option.value().matches("(?s)-.*|\\\\")
                                ? option.value().replaceFirst("(?s)=.*", "=...")
                                : "a word";
                deployment.refuse(
                        option.place(),
                        "Java " + version + " refuses " + shown + " in "
                                + (option.name().isEmpty() ? "the command" : option.name()),
                        "Correct or remove it. If the image has another JDK, name that with --java");
            }
        }
        options.retainAll(accepted);
    }

    private boolean accepts(List<DeploymentSetting> some, ProcessBuilder builder)
            throws IOException, InterruptedException {
        ProcessBuilder trial = new ProcessBuilder()
                .directory(builder.directory())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        trial.environment().clear();
        trial.environment().putAll(builder.environment());
        give(some, List.of("-XX:-UsePerfData", "-version"), trial);
        Process process = trial.start();
        return !process.waitFor(1, TimeUnit.MINUTES) || process.exitValue() == 0;
    }

    /** Sets the command, with {@code rest} behind the deployment's options. */
    void give(List<String> rest, ProcessBuilder builder) throws IOException {
        give(options, rest, builder);
    }

    /** The words go through a file, since anyone can read a command line. */
    private void give(List<DeploymentSetting> some, List<String> rest, ProcessBuilder builder) throws IOException {
        VARIABLES.forEach(builder.environment()::remove);
        List<String> words = new ArrayList<>();
        for (DeploymentSetting option : some) {
            if (VARIABLES.contains(option.name())) {
                String quoted = '"' + option.value().replace("\"", "\"'\"'\"") + '"';
                builder.environment().merge(option.name(), quoted, (earlier, later) -> earlier + " " + later);
            } else {
                words.add(option.value());
            }
        }
        words.addAll(rest);
        Stream<String> lines = words.stream()
                .map(word -> word.replaceAll("[\\\\\"]", "\\\\$0")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r"));
        Files.write(argumentFile, lines.map(line -> '"' + line + '"').toList());
        builder.command(java.toString(), "@" + argumentFile);
    }
}
