package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.internal.property.ResolvedProperty;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.WritableResource;

/**
 * One key of one source.
 *
 * @param held its value with the placeholders unresolved
 */
public record Setting(
        PropertySource<?> source, String key, @Nullable Object held, KeyPath path) {

    static Setting of(PropertySource<?> source, String key) {
        Object held = source instanceof MapPropertySource map ? map.getSource().get(key) : source.getProperty(key);
        var path = new KeyPath(key, source instanceof SystemEnvironmentPropertySource && key.indexOf('.') < 0);
        return new Setting(source, key, held instanceof OriginTrackedValue tracked ? tracked.getValue() : held, path);
    }

    public boolean isVariable() {
        return source instanceof SystemEnvironmentPropertySource;
    }

    /** Whether it is among the variables or the system properties, most of which are not meant for the application. */
    public boolean isMachineWide() {
        return isVariable() || source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);
    }

    /** Whether it is an argument or in an {@code application} file, and so likely meant for no other service. */
    public boolean isForThisApplication() {
        Resource file = file();
        return source instanceof CommandLinePropertySource
                || (file != null && String.valueOf(file.getFilename()).startsWith("application"));
    }

    /** As {@link #isForThisApplication}, and certainly so: several services may be given one file from outside. */
    public boolean isForThisApplicationAlone() {
        return isForThisApplication() && !(file() instanceof WritableResource);
    }

    public boolean isYaml() {
        Resource file = file();
        return file != null && String.valueOf(file.getFilename()).matches(".*\\.ya?ml");
    }

    public @Nullable Resource file() {
        return ContextSettings.fileOf(source, key);
    }

    public @Nullable Origin place() {
        return OriginLookup.getOrigin(source, key);
    }

    /** Empty unless it holds a text. */
    public String text() {
        return held instanceof String text ? text : "";
    }

    /** The advice to give this setting, which is called {@code subject}, the name under which it sets a key. */
    public Fix rename(String subject, String meant, PropertyOverride correction) {
        String spelt = isVariable() ? KeyPath.asVariable(meant) : meant;
        String sets = spelt.equals(meant) ? "" : ", which sets " + meant;
        return Fix.correction(correction, "rename ", subject, " to ", spelt, sets);
    }

    /** Whether its source is the one that a value is from. */
    public boolean gives(ResolvedProperty value) {
        return source.equals(value.propertySource());
    }
}
