package dev.conditions.cli.read;

import dev.conditions.cli.model.Deployment;
import dev.conditions.cli.model.Given;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the arguments and the system properties from a container's command and its JVM's options. No other option is taken, since it may name an agent or more memory than there is. */
public final class JavaCommand {

    private static final List<String> OPTION_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS");
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

    private static final Pattern SHELL_VARIABLE = Pattern.compile("\\$(?:\\{(\\w++)(?::?-([^}]*+))?}|(\\w++|@))");

    private JavaCommand() {}

    /** Call it once all variables are known. What the container's command has set stays. */
    public static void readOptionVariables(Deployment deployment) {
        Map<String, Given> ofCommand = new LinkedHashMap<>(deployment.systemProperties);
        for (String name : OPTION_VARIABLES) {
            Given variable = deployment.variables.get(name);
            if (variable != null) {
                deployment.set(variable.meantFor(Given.Audience.OTHER));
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
    static void read(List<Given> command, Deployment deployment) {
        int flag = indexOf(command, "-[a-z]*c");
        List<Given> words = flag > 0
                        && flag + 1 < command.size()
                        && command.get(flag - 1).value().matches("(?:.*/)?(?:ba|a|da|z)?sh")
                ? wordsOfScript(command.get(flag + 1), deployment)
                : command;
        int next = indexOf(words, "(?:.*/)?java") + 1;
        if (next > 0 || indexOf(words, "-jar") >= 0) {
            for (; next < words.size() && words.get(next).value().matches("(?s)[-@].*"); next++) {
                addProperty(words.get(next), deployment);
                next += words.get(next)
                                .value()
                                .matches("-cp|-classpath|--class-path|--add-(?:opens|exports|modules)|-p|--module-path")
                        ? 1
                        : 0;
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

    /** The words of the script's command that starts the JVM, with the deployment's variables put in. */
    private static List<Given> wordsOfScript(Given script, Deployment deployment) {
        List<Given> words = new ArrayList<>();
        for (String line : script.value().replace("\\\n", " ").split("\n|&&|\\|\\||;(?=\\s|$)", -1)) {
            boolean starts = line.matches("(?:.*[\\s/])?java\\s.*");
            for (String word :
                    WORD.matcher(line).results().map(MatchResult::group).toList()) {
                List<Given> used = new ArrayList<>();
                String text = word.startsWith("'")
                        ? word
                        : SHELL_VARIABLE.matcher(word).replaceAll(found -> {
                            Given variable = deployment.variables.get(
                                    Objects.requireNonNullElse(found.group(1), found.group(3)));
                            if (variable != null) {
                                used.add(variable);
                                deployment.set(variable.meantFor(Given.Audience.OTHER));
                            }
                            return Matcher.quoteReplacement(
                                    variable != null
                                            ? variable.value()
                                            : Objects.requireNonNullElse(found.group(2), ""));
                        });
                split(starts ? text : "").forEach(part -> words.add(script.expandedTo(part, used)));
            }
        }
        return words;
    }

    private static int indexOf(List<Given> words, String pattern) {
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).value().matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    private static boolean addProperty(Given word, Deployment deployment) {
        if (!word.value().matches("(?s)-D[^=].*")) {
            return false;
        }
        String[] pair = word.value().substring(2).split("=", 2);
        deployment.systemProperties.put(pair[0], word.as(pair[0], pair.length > 1 ? pair[1] : ""));
        return true;
    }

    /** The words of a line, as a shell parts them. */
    static List<String> split(String line) {
        return WORD.matcher(line.replace("\\\n", " "))
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }
}
