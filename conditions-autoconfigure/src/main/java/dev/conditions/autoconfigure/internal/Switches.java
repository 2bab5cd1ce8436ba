package dev.conditions.autoconfigure.internal;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.Configuration;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Reads the switches that ask for a check in place of a start. In doubt there is neither a start nor a pass. */
final class Switches {

    public static final String DRY_RUN = "conditions.dry-run";

    public static final String REHEARSAL = "conditions.rehearsal";

    private static final String ID = "switch";
    private static final int MOST_EDITS = 2;

    /** {@code word} says where the switch was set or, as a problem, why nothing can run. */
    public record Request(Report.Kind kind, Diagnostic word) {

        public boolean isRefused() {
            return word.severity() == Diagnostic.Severity.PROBLEM;
        }

        /** For a switch that is there only once the start is under way. */
        public Request tooLate() {
            return isRefused()
                    ? this
                    : new Request(
                            kind,
                            word.as(Diagnostic.Severity.PROBLEM, ID, word.subject())
                                    .headed(word.headline(), ", but came too late to act on")
                                    .fix("Give it as an argument, a variable or in application.properties"));
        }
    }

    private Switches() {}

    /** Null for an ordinary start. */
    public static @Nullable Request read(PropertyReader properties) {
        Request dryRun = read(properties, DRY_RUN, Report.Kind.DRY_RUN);
        Request rehearsal = read(properties, REHEARSAL, Report.Kind.REHEARSAL);
        if (dryRun == null || rehearsal == null || dryRun.isRefused()) {
            return dryRun != null ? dryRun : rehearsal;
        }
        Diagnostic both = refusal(
                REHEARSAL, rehearsal.word().headline(), ", and ", dryRun.word().headline());
        return rehearsal.isRefused() ? rehearsal : new Request(rehearsal.kind(), both.fix("Ask for one of them"));
    }

    private static @Nullable Request read(PropertyReader properties, String key, Report.Kind kind) {
        try {
            Value flag = properties.own(PropertyName.of(key));
            PropertySource<?> source = flag.propertySource();
            if (source == null) {
                return null;
            }
            boolean bare = flag.text().isEmpty()
                    && flag.placeholderKeys().isEmpty()
                    && (source.getName().equals(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME)
                            || source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME));
            Boolean on = bare ? Boolean.TRUE : Flags.parse(flag);
            if (on == null) {
                return new Request(
                        kind,
                        refusal(key, key, " is ", flag.describe())
                                .at(flag)
                                .fix("Set it to true or false, or remove it"));
            }
            return on
                    ? new Request(
                            kind,
                            Diagnostic.of(Diagnostic.Severity.NOTE, ID, key, key, " is on", flag.origin())
                                    .at(flag))
                    : null;
        } catch (InvalidConditionException circular) {
            return new Request(kind, refusal(key, circular.description()).fix(circular.action()));
        }
    }

    /** A switch that was meant in an argument, a variable or a system property, and did not arrive; or null. */
    public static @Nullable Request misspelt(
            PropertyReader properties, ConfigurableEnvironment environment, List<String> arguments) {
        Map<String, Map<String, ?>> byPlace = new LinkedHashMap<>();
        Map<String, String> given = new LinkedHashMap<>();
        for (String argument : arguments) {
            String[] pair = argument.split("=", 2);
            given.put(pair[0], pair.length > 1 ? pair[1] : "");
        }
        byPlace.put("argument", given);
        byPlace.put(
                "variable",
                environment.getPropertySources().get(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)
                                instanceof MapPropertySource source
                        ? source.getSource()
                        : Map.of());
        byPlace.put("system property", environment.getSystemProperties());
        for (Map.Entry<String, Map<String, ?>> place : byPlace.entrySet()) {
            for (Map.Entry<?, ?> setting : place.getValue().entrySet()) {
                Request found = misspelt(properties, setting.getKey().toString(), setting.getValue(), place.getKey());
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private static @Nullable Request misspelt(PropertyReader properties, String name, Object value, String place) {
        String key = meantBy(name);
        // Whoever switches it off wants the start.
        if (key == null
                || overrules(properties.own(PropertyName.of(key)).propertySource(), place)
                || Boolean.FALSE.equals(Flags.parse(Value.literal(name, value.toString())))) {
            return null;
        }
        String right = place.equals("variable")
                ? KeyPath.asVariable(key) + "=true"
                : (place.equals("argument") ? "--" : "-D") + key;
        return new Request(
                key.equals(DRY_RUN) ? Report.Kind.DRY_RUN : Report.Kind.REHEARSAL,
                refusal(key, "The ", place, " ", name, " does not set ", key, ", which it was probably meant to")
                        .fix(
                                name.equals(right)
                                        ? "Pass the arguments of main to SpringApplication, or put -D" + key
                                                + " before -jar"
                                        : "Write " + right));
    }

    /** What a file says is a default, as is a variable beside an argument: the misspelt switch was to override it. */
    private static boolean overrules(@Nullable PropertySource<?> setIn, String place) {
        return setIn != null
                && !(setIn instanceof OriginTrackedMapPropertySource || Configuration.fileOf(setIn) != null)
                && !setIn.getName().equals("defaultProperties")
                && (place.equals("variable") || !(setIn instanceof SystemEnvironmentPropertySource));
    }

    private static @Nullable String meantBy(String name) {
        // Every start asks this for each variable.
        if (name.length() < DRY_RUN.length() - 2 * MOST_EDITS || name.length() > 2 * REHEARSAL.length()) {
            return null;
        }
        String typed = Spelling.squash(name.startsWith("-D") ? name.substring(2) : name);
        typed = typed.substring(typed.startsWith("spring") ? "spring".length() : 0);
        typed = typed.substring(0, typed.length() - (typed.endsWith("enabled") ? "enabled".length() : 0));
        for (String key : List.of(DRY_RUN, REHEARSAL)) {
            String wanted = Spelling.squash(key);
            if (Math.abs(typed.length() - wanted.length()) <= MOST_EDITS
                    && Spelling.distance(typed, wanted) <= MOST_EDITS) {
                return key;
            }
        }
        return null;
    }

    private static Diagnostic refusal(String key, Object... words) {
        return Diagnostic.of(Diagnostic.Severity.PROBLEM, ID, key, words);
    }
}
