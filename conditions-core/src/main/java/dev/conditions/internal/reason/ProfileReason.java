package dev.conditions.internal.reason;

import java.util.Arrays;
import java.util.List;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/**
 * One of the expressions must hold.
 *
 * @param active the active profiles, or else the default ones
 */
public record ProfileReason(boolean holds, List<String> expressions, List<String> active) implements Reason {

    public static ProfileReason of(Environment environment, List<String> expressions) {
        String[] active = environment.getActiveProfiles();
        return new ProfileReason(
                environment.matchesProfiles(expressions.toArray(String[]::new)),
                expressions,
                List.of(active.length > 0 ? active : environment.getDefaultProfiles()));
    }

    /** The profiles that the expressions name. */
    public List<String> named() {
        return expressions.stream()
                .flatMap(expression -> Arrays.stream(StringUtils.tokenizeToStringArray(expression, "()&|!")))
                .filter(name -> !isImpossible(name))
                .distinct()
                .toList();
    }

    /** Spring takes a brace or a comma for part of a profile's name. */
    public static boolean isImpossible(String expression) {
        return expression.contains("{") || expression.contains("}") || expression.contains(",");
    }
}
