package dev.conditions.diagnostics.internal.settings;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.property.ValueRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of the diagnostics. Each is read on its own, so that an application may have other keys below {@code
 * conditions}.
 */
public record DiagnosticsProperties(
        List<String> explain,
        Mode mode,
        List<String> ignore,
        @Nullable String reportFile,
        @Nullable String sarifFile,
        @Nullable String snapshotFile,
        @Nullable String snapshotToCompare) {

    /** The keys of all of this library's settings, core's included. */
    public static final List<String> KEYS = List.of(
            "conditions.aot.allow-frozen",
            "conditions.audit.ignore",
            "conditions.audit.mode",
            "conditions.database.custom-types",
            "conditions.database.default-type",
            "conditions.explain",
            "conditions.host.addresses",
            "conditions.host.name",
            "conditions.instance-id",
            "conditions.report.file",
            "conditions.report.sarif",
            "conditions.show-values",
            "conditions.snapshot.compare",
            "conditions.snapshot.file");

    /** What a finding does. */
    public enum Mode {
        OFF,
        WARN,
        FAIL
    }

    /** Throws {@link InvalidConditionException} for a value that is none of those that a setting accepts. */
    public static DiagnosticsProperties read(PropertyReader properties) {
        ResolvedProperty show = properties.own(PropertyName.of(ValueRule.SETTING));
        if (!show.isMissing() && !show.is("compared", true) && !show.is("never", true)) {
            throw new InvalidConditionException(
                    ValueRule.SETTING + " has an unknown value" + show.origin().inParentheses(),
                    "Use compared or never.");
        }
        return new DiagnosticsProperties(
                list(properties, "conditions.explain"),
                mode(properties),
                list(properties, "conditions.audit.ignore"),
                text(properties, "conditions.report.file"),
                text(properties, "conditions.report.sarif"),
                text(properties, "conditions.snapshot.file"),
                text(properties, "conditions.snapshot.compare"));
    }

    public boolean usesSnapshot() {
        return snapshotFile != null || snapshotToCompare != null;
    }

    /** For a run that writes no report, and whose audit and snapshot the caller decides. */
    public DiagnosticsProperties with(Mode otherMode, @Nullable String written, @Nullable String compared) {
        return new DiagnosticsProperties(List.of(), otherMode, ignore, null, null, written, compared);
    }

    private static Mode mode(PropertyReader properties) {
        ResolvedProperty mode = properties.own(PropertyName.of("conditions.audit.mode"));
        if (mode.isMissing() || mode.is("warn", true)) {
            return Mode.WARN;
        }
        if (mode.is("fail", true)) {
            return Mode.FAIL;
        }
        // YAML makes false of an unquoted off.
        if (mode.is("off", true) || mode.is("false", true)) {
            return Mode.OFF;
        }
        throw mode.words().invalid("off, warn or fail");
    }

    private static List<String> list(PropertyReader properties, String key) {
        PropertyName name = PropertyName.of(key);
        // Most starts set no list, and need not load the classes that read one.
        if (!properties.hasKeyAtOrBelow(name)) {
            return List.of();
        }
        List<String> texts = new ArrayList<>();
        for (ResolvedProperty value : properties.elements(name).values()) {
            // The keys of a map below the name are the application's own.
            if (value.propertySource() != null) {
                texts.add(value.text());
            }
        }
        return texts;
    }

    private static @Nullable String text(PropertyReader properties, String key) {
        ResolvedProperty value = properties.own(PropertyName.of(key));
        if (value.isUnresolved()) {
            throw value.words().invalid("a path, or set that placeholder");
        }
        return value.isMissing() ? null : value.text();
    }
}
