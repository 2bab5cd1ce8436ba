package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Secrecy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the arguments and the system properties from a container's command and its JVM's options. No other option is taken, since it may name an agent or more memory than there is. */
public final class JavaCommand {

    private static final List<String> OPTION_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS");
    private static final String JAVA = "(?:.*/)?java";
    private static final String WITH_A_VALUE =
            "-cp|-classpath|--class-path|--add-(?:opens|exports|modules)|-p|--module-path";
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

    private JavaCommand() {}

    /** Call it once all variables are known. What the container's command has set stays. */
    public static void readOptionVariables(Deployment deployment) {
        Map<String, DeploymentSetting> ofCommand = new LinkedHashMap<>(deployment.systemProperties);
        for (String name : OPTION_VARIABLES) {
            DeploymentSetting variable = deployment.variables.get(name);
            if (variable != null) {
                deployment.use(name, variable.place());
                for (String word : split(variable.value())) {
                    if (addProperty(variable.as("", word), deployment) && name.equals("JAVA_OPTS")) {
                        deployment.notes.add("This check assumes that the image passes JAVA_OPTS on to the JVM");
                    }
                }
            }
        }
        deployment.systemProperties.putAll(ofCommand);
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
            while (next < words.size() && isOption(words, next)) {
                addProperty(words.get(next), deployment);
                next += words.get(next).value().matches(WITH_A_VALUE) ? 2 : 1;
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

    private static boolean addProperty(DeploymentSetting word, Deployment deployment) {
        if (!word.value().matches("(?s)-D[^=].*")) {
            return false;
        }
        String[] pair = word.value().substring(2).split("=", 2);
        deployment.systemProperties.put(pair[0], word.as(pair[0], pair.length > 1 ? pair[1] : ""));
        return true;
    }

    /** The options in a variable, as the JVM parts them: quotes count, and a backslash does not. */
    private static List<String> split(String line) {
        return WORD.matcher(line.replace("\\\n", " "))
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }
}
