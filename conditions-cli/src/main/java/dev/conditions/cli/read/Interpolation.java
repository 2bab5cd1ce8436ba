package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Place;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts variables into a text, as Compose does. */
record Interpolation(Function<String, @Nullable String> variables, Deployment deployment) {

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern BRACED = Pattern.compile("(?s)([A-Za-z_]\\w*+)(?:(:?)([-+?])(.*))?");
    private static final int DEEPEST = 200;

    String of(YamlValue value) {
        return of(value.text(), value.place());
    }

    String of(String text, Place place) {
        return of(text, place, 0);
    }

    private String of(String text, Place place, int depth) {
        var result = new StringBuilder();
        Matcher name = NAME.matcher(text);
        for (int i = 0; i < text.length(); ) {
            DeploymentSetting.requireFitting(result.length() - i, "", place);
            if (text.startsWith("$$", i)) {
                result.append('$');
                i += 2;
            } else if (text.startsWith("${", i)) {
                int end = endOfBraces(text, i);
                Matcher braced = BRACED.matcher(text).region(i + 2, Math.max(end, i + 2));
                if (end < 0 || depth > DEEPEST || !braced.matches()) {
                    deployment.refuse(
                            place,
                            "Compose cannot read a ${...} in this value",
                            "Write ${NAME:-default}, or $${name:default} to leave the placeholder to Spring");
                    return text;
                }
                result.append(valueOf(braced, place, depth));
                i = end + 1;
            } else if (text.charAt(i) == '$'
                    && name.region(i + 1, text.length()).lookingAt()) {
                boolean beginsAWord = i == 0 || !Character.isLetterOrDigit(text.charAt(i - 1));
                boolean standsApart = name.group().length() + 1 == text.length()
                        || (name.group().contains("_") && beginsAWord);
                result.append(required(name.group(), place, standsApart));
                i = name.end();
            } else {
                result.append(text.charAt(i++));
            }
        }
        return result.toString();
    }

    private static int endOfBraces(String text, int start) {
        for (int i = start + 1, open = 0; i < text.length(); i++) {
            open += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (open == 0) {
                return i;
            }
        }
        return -1;
    }

    private String valueOf(Matcher braced, Place place, int depth) {
        String name = braced.group(1);
        String value = variables.apply(name);
        if (braced.group(3) == null) {
            return required(name, place, true);
        }
        boolean set = value != null && (braced.group(2).isEmpty() || !value.isEmpty());
        if (!set && braced.group(3).equals("?")) {
            deployment.refuse(
                    place,
                    "Compose requires the variable " + name + ", which is not set",
                    "Set it in the shell, or in .env");
            return "";
        }
        return set == braced.group(3).equals("+")
                ? of(braced.group(4), place, depth + 1)
                : set ? Objects.requireNonNull(value) : "";
    }

    /** The name may be a piece of a password with a dollar sign, so only one that stands apart and is spelt as a variable is shown. */
    private String required(String name, Place place, boolean standsApart) {
        String value = variables.apply(name);
        if (value == null) {
            String shown =
                    standsApart && name.matches("[A-Z][A-Z\\d_]*+") ? name : "a $name (a dollar sign itself is $$)";
            deployment
                    .leftBlank
                    .computeIfAbsent(place, first -> new LinkedHashSet<>())
                    .add(shown);
        }
        return Objects.requireNonNullElse(value, "");
    }
}
