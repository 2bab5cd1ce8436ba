package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Secrecy;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the application's arguments and the JVM's options from a container's command and its variables. */
public final class JavaCommand {

    /** The JVM reads none of these itself. By convention, an image's script puts them on its command line. */
    private static final List<String> FOR_A_SCRIPT = List.of("JAVA_OPTS", "JAVA_OPTIONS");

    private static final String JAVA = "(?:.*/)?java";
    private static final String WITH_A_VALUE =
            "-cp|-classpath|--class-path|--add-(?:opens|exports|modules|reads)|--enable-native-access|--patch-module|-p|--module-path";
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

    private JavaCommand() {}

    /** Call it once all variables are known. The options come in the order in which the JVM applies them. */
    public static void readOptionVariables(Deployment deployment) {
        List<DeploymentSetting> ofCommand = List.copyOf(deployment.jvmOptions);
        deployment.jvmOptions.clear();
        addOptions("JAVA_TOOL_OPTIONS", deployment);
        addOptions("JDK_JAVA_OPTIONS", deployment);
        for (String name : FOR_A_SCRIPT) {
            DeploymentSetting variable = deployment.variables.get(name);
            if (variable == null || variable.value().isBlank()) {
                continue;
            }
            if (!deployment.startsTheJvm) {
                addOptions(name, deployment);
                deployment.notes.add("This check assumes that the image passes " + name + " on to the JVM");
            } else if (variable.audience() == DeploymentSetting.Audience.APPLICATION) {
                deployment.variables.remove(name);
                deployment.lose(
                        variable.place(),
                        "The container's own command does not pass " + variable + " on, and the JVM does not read it",
                        "Rename it to JDK_JAVA_OPTIONS");
            }
        }
        deployment.jvmOptions.addAll(ofCommand);
        addOptions("_JAVA_OPTIONS", deployment);
        for (DeploymentSetting option : deployment.jvmOptions) {
            if (option.value().matches("(?s)-D[^=].*")) {
                String[] pair = option.value().substring(2).split("=", 2);
                deployment.systemProperties.put(pair[0], option.as(pair[0], pair.length > 1 ? pair[1] : ""));
            }
        }
    }

    private static void addOptions(String name, Deployment deployment) {
        DeploymentSetting variable = deployment.variables.get(name);
        if (variable != null) {
            deployment.use(name, variable.place());
            boolean ofAScript = FOR_A_SCRIPT.contains(name);
            Iterator<String> words = split(ofAScript ? variable.value().replace("\\\n", " ") : variable.value())
                    .iterator();
            while (words.hasNext()) {
                String word = words.next();
                // Only the launcher takes an option's value as a word of its own.
                boolean joined = (ofAScript || name.startsWith("JDK")) && word.matches(WITH_A_VALUE) && words.hasNext();
                deployment.jvmOptions.add(variable.as(name, joined ? word + "=" + words.next() : word));
            }
        }
    }

    /** Reads a container's command. Without the JVM in it, the image is taken to pass its words on to the application. */
    static void read(List<DeploymentSetting> command, Deployment deployment) {
        int shell = indexOf(command, "(?:.*/)?(?:ba|a|da|z)?sh");
        int flag = indexOf(command, "-[eluvx]*c[eluvx]*");
        // Where the image's entry point is the shell, the command begins with its option.
        boolean scripted = flag >= 0
                && flag + 1 < command.size()
                && (shell >= 0
                        ? shell < flag
                        : flag == 0 && command.get(1).value().contains("java "));
        List<DeploymentSetting> words =
                scripted ? new ShellScript(command.get(flag + 1), deployment).javaCommand() : command;
        int next = indexOf(words, JAVA) + 1;
        if (next > 0 || indexOf(words, "-jar") >= 0) {
            deployment.startsTheJvm = next > 0;
            while (next < words.size() && isOption(words, next)) {
                DeploymentSetting option = words.get(next++);
                boolean joined = option.value().matches(WITH_A_VALUE) && next < words.size();
                deployment.jvmOptions.add(option.as(
                        "", joined ? option.value() + "=" + words.get(next++).value() : option.value()));
            }
            // That is the jar, or the main class.
            next++;
        } else {
            next = words.isEmpty() || words.get(0).value().startsWith("-") ? 0 : 1;
        }
        words.stream()
                .skip(next)
                .forEach(word -> deployment.arguments.add(word.as(Deployment.keyOf(word.value()), word.value())));
    }

    /** Whether the words of a script's command start a JVM, and not only ask for its version. */
    static boolean startsAnApplication(List<DeploymentSetting> words) {
        return indexOf(words, JAVA) >= 0 && indexOf(words, "--?version|echo|which|printf") < 0;
    }

    /** A word that is not known may be any option, unless it stands where the jar does. */
    private static boolean isOption(List<DeploymentSetting> words, int index) {
        boolean jar = index > 0 && words.get(index - 1).value().equals("-jar");
        return words.get(index).value().matches("(?s)[-@].*")
                || (words.get(index).secrecy() == Secrecy.UNKNOWN && !jar);
    }

    private static int indexOf(List<DeploymentSetting> words, String pattern) {
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).value().matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** The options in a variable, as the JVM parts them: quotes count, and a backslash does not. */
    private static List<String> split(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }
}
