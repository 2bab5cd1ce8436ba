package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * A {@code -D} option that never became a system property, and whose key has another value or none.
 *
 * @param place completes "It stands ..."
 */
public record LostOption(String key, String value, String place, String advice) {

    private static final Pattern OPTION = Pattern.compile(
            "(?:^|[\\s,])[\"']?-D([\\w.\\[\\]-]++)=(?:\"([^\"]*+)\"|'([^']*+)'|((?:(?!,-D)[^\\s\"'])*+))");

    public static List<LostOption> in(Wiring wiring) {
        List<LostOption> lost = new ArrayList<>();
        String advice = "use JAVA_TOOL_OPTIONS, which the JVM reads itself, or set %s";
        add(wiring, "JAVA_OPTS", "in JAVA_OPTS, which nothing passes on to the JVM", advice, lost);
        String arguments = CommandLinePropertySource.DEFAULT_NON_OPTION_ARGS_PROPERTY_NAME;
        String place = "behind the jar, where the JVM takes it for an argument";
        add(wiring, arguments, place, "put it before -jar, or set %s", lost);
        return lost;
    }

    private static void add(Wiring wiring, String holder, String place, String advice, List<LostOption> lost) {
        for (PropertySource<?> source : wiring.configuration().sources()) {
            if ((source instanceof SystemEnvironmentPropertySource || source instanceof CommandLinePropertySource)
                    && source.getProperty(holder) instanceof String options) {
                OPTION.matcher(options).results().forEach(option -> {
                    String key = option.group(1);
                    String value = Stream.of(option.group(2), option.group(3), option.group(4))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse("");
                    if (wiring.configuration().properties().systemProperty(key).isAbsent()
                            && !wiring.property(key).is(value, false)
                            && !value.contains("$")) {
                        lost.add(new LostOption(key, value, place, advice.formatted(KeyPath.asVariable(key))));
                    }
                });
            }
        }
    }

    /** {@code change} is what the option would have made of the configuration. */
    public Fix fix(PropertyOverride change) {
        return Fix.correction(change, advice).since("-D", key, " stands ", place);
    }
}
