package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code .env} and an {@code env_file} as Compose does: with quotes, comments and variables. */
final class ComposeEnvFile {

    private static final Pattern BLANK = Pattern.compile("(?:\\s++|#[^\n]*+)*+");
    private static final Pattern ENTRY = Pattern.compile(
            "(?s)(?:export[ \t]++)?([\\p{L}\\d_.\\[\\]-]++)[ \t]*+(?:(?=\n|\\z)|[=:][ \t]*+(?:'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|(?![\"'])([^\n]*+)))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt$\"\\\\])");

    private ComposeEnvFile() {}

    /** The {@code outer} variables win over those of the file's earlier lines, and those over the {@code lower} ones. */
    static List<DeploymentSetting> read(
            Path file,
            Function<String, @Nullable String> outer,
            Function<String, @Nullable String> lower,
            Deployment deployment) {
        return parse(TextFiles.read(file, TextFiles.MEGABYTES_OF_VARIABLES), file.toString(), outer, lower, deployment);
    }

    static List<DeploymentSetting> parse(
            String text,
            String file,
            Function<String, @Nullable String> outer,
            Function<String, @Nullable String> lower,
            Deployment deployment) {
        Map<String, DeploymentSetting> entries = new LinkedHashMap<>();
        var interpolation = new Interpolation(
                name -> outer.apply(name) != null
                        ? outer.apply(name)
                        : entries.containsKey(name) ? entries.get(name).value() : lower.apply(name),
                deployment);
        Matcher blank = BLANK.matcher(text);
        Matcher entry = ENTRY.matcher(text);
        int line = 1;
        for (int counted = 0, end = 0;
                blank.region(end, text.length()).lookingAt() && blank.end() < text.length();
                end = entry.end()) {
            for (; counted < blank.end(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            var place = new Place(file, line, "");
            if (!entry.region(blank.end(), text.length()).lookingAt()) {
                deployment.refuse(place, "Compose cannot read this line", "Write NAME=VALUE, and close its quotes");
                break;
            }
            String bare = entry.group(4) != null
                    ? entry.group(4).replaceFirst(" #.*", "").stripTrailing()
                    : null;
            String written = entry.group(3) != null ? unescaped(entry.group(3)) : bare;
            String value = entry.group(2) != null
                    ? entry.group(2).replace("\\'", "'")
                    : written != null ? interpolation.of(written, place) : outer.apply(entry.group(1));
            if (value != null) {
                entries.put(
                        entry.group(1),
                        new DeploymentSetting(
                                entry.group(1), value, place, Secrecy.PLAIN, DeploymentSetting.Audience.APPLICATION));
            }
        }
        return List.copyOf(entries.values());
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group(1)) {
                            case "n" -> "\n";
                            case "r" -> "\r";
                            case "t" -> "\t";
                            case "$" -> "$$";
                            default -> found.group(1);
                        }));
    }
}
