package dev.conditions.cli.read;

import dev.conditions.cli.model.Deployment;
import dev.conditions.cli.model.Given;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Takes the system properties from a JVM's options. No other option is taken, since it may name an agent or more memory than there is. */
public final class JavaCommand {

    private static final List<String> OPTION_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS");
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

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
