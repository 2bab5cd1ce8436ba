package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows the script of {@code sh -c} up to the command that starts the application. It runs nothing. */
final class ShellScript {

    private static final String EXPANSION =
            "\\$\\((?:[^()]++|\\([^()]*+\\))*+\\)|`[^`]*+`|\\$\\{[^}]*+}|\\$(?:\\w++|@)";

    /** A text in single quotes as group 1, one in double quotes as group 2, or else an expansion or one character. */
    private static final Pattern PART = Pattern.compile(
            "(?s)'([^']*+)'|\"((?:" + EXPANSION + "|\\\\.|[^\"])*+)\"|" + EXPANSION + "|\\\\.|[^\\s;|&<>]");

    /** A comment, a word as group 1, or what ends a command. A redirection counts as its end. */
    private static final Pattern TOKEN = Pattern.compile("#[^\n]*+|\\d?[<>]|((?:" + PART.pattern() + ")++)|[\n;|&]");

    /** As {@link #PART}, without expansions and operators. */
    private static final Pattern LITERAL_PART = Pattern.compile("(?s)'([^']*+)'|\"((?:\\\\.|[^\"])*+)\"|\\\\.|\\S");

    private static final Pattern LITERAL_WORD = Pattern.compile("(?:" + LITERAL_PART.pattern() + ")++");
    private static final Pattern IN_DOUBLE_QUOTES = Pattern.compile("\\\\[$`\"\\\\]|" + EXPANSION);
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(\\w++|@)(?::?[-=]([^}]*+))?}?");

    /** The words that may stand before a command's name. */
    private static final List<String> PREFIXES = List.of("export", "exec", "env", "then", "else", "do");

    /** Stands where the value of an expansion outside quotes has a space, until the word is split there. */
    private static final String GAP = "\0";

    private final DeploymentSetting script;
    private final Deployment deployment;
    private final Map<String, DeploymentSetting> assigned = new HashMap<>();
    private final List<DeploymentSetting> used = new ArrayList<>();

    ShellScript(DeploymentSetting script, Deployment deployment) {
        this.script = script;
        this.deployment = deployment;
    }

    /** The words of a line that no shell gets, as Compose parts them: quotes and backslashes count, and nothing is expanded. */
    static List<String> split(String line) {
        return LITERAL_WORD
                .matcher(line)
                .results()
                .map(word -> LITERAL_PART.matcher(word.group()).replaceAll(ShellScript::unquoted))
                .toList();
    }

    private static String unquoted(MatchResult part) {
        String escaped = Objects.requireNonNullElse(part.group(2), part.group());
        return Matcher.quoteReplacement(
                part.group(1) != null ? part.group(1) : escaped.replaceAll("(?s)\\\\(.)", "$1"));
    }

    /** The words of the command that starts the application; none if there is none. The deployment gets what is exported before it. */
    List<DeploymentSetting> javaCommand() {
        List<String> written = new ArrayList<>();
        for (MatchResult token : TOKEN.matcher(script.value().replace("\\\n", "") + "\n")
                .results()
                .toList()) {
            if (token.group(1) != null) {
                written.add(token.group(1));
                continue;
            }
            List<DeploymentSetting> words = follow(written);
            if (JavaCommand.startsAnApplication(words)) {
                return words;
            }
            written.clear();
        }
        return List.of();
    }

    /** Makes a command's assignments, and returns its other words. */
    private List<DeploymentSetting> follow(List<String> written) {
        List<DeploymentSetting> words = new ArrayList<>();
        List<DeploymentSetting> assignments = new ArrayList<>();
        for (String word : written) {
            used.clear();
            String text = PART.matcher(word).replaceAll(part -> Matcher.quoteReplacement(textOf(part)));
            if (words.isEmpty() && word.matches("(?s)[A-Za-z_]\\w*+=.*")) {
                String[] pair = text.replace(GAP, " ").split("=", 2);
                assignments.add(script.expandedTo(pair[1], used).as(pair[0], pair[1]));
                assigned.put(pair[0], assignments.get(assignments.size() - 1));
            } else if (!words.isEmpty() || !PREFIXES.contains(word)) {
                Pattern.compile(GAP)
                        .splitAsStream(text)
                        .filter(field -> !field.isEmpty())
                        .forEach(field -> words.add(script.expandedTo(field, used)));
            }
        }
        if (written.contains("export")) {
            words.stream()
                    .map(name -> assigned.get(name.value()))
                    .filter(Objects::nonNull)
                    .forEach(assignments::add);
        }
        boolean exported = written.contains("export") || JavaCommand.startsAnApplication(words);
        assignments.stream()
                .filter(each -> exported || deployment.variables.containsKey(each.name()))
                .forEach(deployment::set);
        if (!words.isEmpty()
                && List.of(".", "source", "eval").contains(words.get(0).value())) {
            deployment.hasUnknownSettings = true;
            deployment.notes.add("The container's script takes variables from elsewhere, so those are unknown");
        }
        return words;
    }

    private String textOf(MatchResult part) {
        if (part.group(2) != null) {
            return IN_DOUBLE_QUOTES
                    .matcher(part.group(2))
                    .replaceAll(found -> Matcher.quoteReplacement(expand(found.group())));
        }
        return part.group(1) != null
                ? part.group(1)
                : part.group().startsWith("\\")
                        ? expand(part.group())
                        : expand(part.group()).replaceAll("\\s", GAP);
    }

    /** The value of an expansion, or a character without its backslash. What a command prints is unknown. */
    private String expand(String written) {
        if (written.length() == 1 || written.startsWith("\\")) {
            return written.substring(written.length() - 1);
        }
        Matcher name = VARIABLE.matcher(written);
        if (!name.matches()) {
            used.add(DeploymentSetting.unknown("", script.place()));
            return DeploymentSetting.UNKNOWN;
        }
        DeploymentSetting variable = variable(name.group(1));
        // A default is a likelier value than a stand-in.
        if (variable == null
                || (name.group(2) != null
                        && List.of("", DeploymentSetting.UNKNOWN).contains(variable.value()))) {
            return Objects.requireNonNullElse(name.group(2), "");
        }
        used.add(variable);
        DeploymentSetting.requireFitting(
                used.stream().mapToInt(each -> each.value().length()).sum(), variable.name(), script.place());
        return variable.value();
    }

    /** Unlike Kubernetes, the shell also sees what the image sets, which the caller gives. */
    private @Nullable DeploymentSetting variable(String name) {
        DeploymentSetting given = deployment.use(name, script.place());
        return assigned.getOrDefault(name, given != null ? given : deployment.callers.get(name));
    }
}
