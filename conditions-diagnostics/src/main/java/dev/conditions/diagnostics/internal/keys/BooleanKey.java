package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A setting of whose key YAML has made {@code true} or {@code false} in one place.
 *
 * @param word what stands there in the file, such as {@code on}
 * @param written the whole key with that word
 */
public record BooleanKey(Setting setting, String word, String written) {

    private static final Pattern IN_KEY = Pattern.compile("\\[(true|false)]");

    public static List<BooleanKey> in(Wiring wiring) {
        List<BooleanKey> found = new ArrayList<>();
        for (Setting setting : PropertyUsage.of(wiring).settings()) {
            if (setting.key().contains("e]") && setting.isYaml()) {
                of(setting, YamlText.in(wiring)).ifPresent(found::add);
            }
        }
        return found;
    }

    /** The origin is that of the value, so the key is the nearest one of that meaning before it. */
    private static Optional<BooleanKey> of(Setting setting, YamlText text) {
        Matcher changed = IN_KEY.matcher(setting.key());
        if (!changed.find()) {
            return Optional.empty();
        }
        Pattern key = Pattern.compile("(?i)(?:^|[\\s{,])("
                + (changed.group(1).equals("true") ? "true|on|yes" : "false|off|no") + ") *+:(?=\\s|$)");
        String dot = changed.start() > 0 ? "." : "";
        return text.linesUpTo(setting)
                .map(line -> key.matcher(line.replaceFirst("(?:^|\\s)#.*", ""))
                        .results()
                        .toList())
                .filter(keys -> !keys.isEmpty())
                .map(keys -> keys.get(keys.size() - 1).group(1))
                .findFirst()
                .filter(word -> !word.equalsIgnoreCase(changed.group(1)))
                .map(word -> new BooleanKey(setting, word, changed.replaceFirst(dot + word)));
    }

    public Fix quote(ResolvedProperty value) {
        String origin = value.origin().inParentheses();
        return Fix.correction(PropertyOverride.set(written, value.untrimmed()), "put the key '", word, "' in quotes")
                .since("YAML reads the ", word, " of ", written, " as a boolean", origin);
    }
}
