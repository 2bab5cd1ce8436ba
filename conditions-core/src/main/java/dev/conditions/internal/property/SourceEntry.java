package dev.conditions.internal.property;

import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.ObjectUtils;

/**
 * One key of one source, as it stands there.
 *
 * @param below the part of the key below the name that was asked for; empty for the name itself
 * @param mapKey false for {@code APP_API_KEY_EAST} below {@code app.api-key}, which Boot binds to a field or a list,
 *     but never to a map
 */
record SourceEntry(PropertySource<?> source, String key, ConfigurationPropertyName below, Object raw, boolean mapKey) {

    SourceEntry(PropertySource<?> source, String key, Object raw) {
        this(source, key, ConfigurationPropertyName.EMPTY, raw, true);
    }

    /** Adds this setting or, if a source holds a whole list or map under one key, one for each of its entries. */
    void flattenInto(List<SourceEntry> settings) {
        int before = settings.size();
        if (raw instanceof Map<?, ?> map) {
            map.forEach((name, value) -> entry(name, value).flattenInto(settings));
        } else if (raw instanceof Collection<?> || raw.getClass().isArray()) {
            Object[] elements = raw instanceof Collection<?> list ? list.toArray() : ObjectUtils.toObjectArray(raw);
            for (int i = 0; i < elements.length; i++) {
                entry(i, elements[i]).flattenInto(settings);
            }
        } else {
            settings.add(this);
        }
        if (settings.size() == before) {
            settings.add(new SourceEntry(source, key, below, "", mapKey));
        }
    }

    private SourceEntry entry(Object name, @Nullable Object value) {
        var place = below.append(ConfigurationPropertyName.adapt("[" + name + "]", '.'));
        return new SourceEntry(source, key, place, Objects.requireNonNullElse(value, ""), mapKey);
    }

    /** The list index directly below the name, or -1. */
    int index() {
        return below.isEmpty() ? -1 : indexAt(0);
    }

    /** What one source gives as a whole: the list that this setting is part of, or else the setting itself. */
    ConfigurationPropertyName whole() {
        for (int i = 0; i < below.getNumberOfElements(); i++) {
            if (indexAt(i) >= 0) {
                return below.chop(i);
            }
        }
        return below;
    }

    private int indexAt(int position) {
        String element = below.getElement(position, ConfigurationPropertyName.Form.ORIGINAL);
        boolean number =
                !element.isEmpty() && element.length() < 10 && element.chars().allMatch(c -> c >= '0' && c <= '9');
        return number ? Integer.parseInt(element) : -1;
    }

    /** Whether YAML made a boolean or a number of what was written. */
    boolean isConvertedByYaml() {
        return (raw instanceof Boolean || raw instanceof Number)
                && (OriginLookup.getOrigin(source, key) instanceof TextResourceOrigin
                        || source.getName().contains(".yml")
                        || source.getName().contains(".yaml"));
    }

    String origin() {
        return place() + Misreadings.inKey(key);
    }

    @Nullable
    DeclaredOrigin declared() {
        return DeclaredOrigin.of(source, key);
    }

    private String place() {
        DeclaredOrigin declared = declared();
        if (declared != null) {
            return declared.toString();
        }
        if (source instanceof SystemEnvironmentPropertySource) {
            return "environment variable " + Texts.escape(key);
        }
        if (OriginLookup.getOrigin(source, key) instanceof TextResourceOrigin file && file.getResource() != null) {
            String name = file.getResource().getFilename();
            if (name != null && !(source instanceof ConfigTreePropertySource)) {
                return Texts.escape(name) + (file.getLocation() != null ? ":" + file.getLocation() : "");
            }
        }
        return switch (source.getName()) {
            case StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME -> "system property";
            case CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME -> "command line";
            default -> "property source " + Texts.escape(Secrets.scrub(source.getName()));
        };
    }
}
