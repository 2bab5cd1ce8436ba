package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/**
 * The elements of a list or the keys of a map, without those that are missing.
 *
 * @param whole says where the elements are from or, if there are none, why not
 */
public record Elements(List<ResolvedProperty> values, ResolvedProperty whole) {

    /** A single value, unsplit, whether it is missing or not. */
    public static Elements of(ResolvedProperty value) {
        return new Elements(value.isMissing() ? List.of() : List.of(value), value);
    }

    /** For a list without elements: the keys below the name, if there are any. */
    Elements orKeys(String name, List<List<SourceEntry>> bySource) {
        List<ResolvedProperty> keys = keys(name, bySource, whole.isAbsent());
        return keys.isEmpty() ? this : new Elements(keys, keys.get(0));
    }

    static Elements list(
            String name, List<List<SourceEntry>> bySource, Function<SourceEntry, ResolvedProperty> reader) {
        SourceEntry stray = null;
        for (List<SourceEntry> settings : bySource) {
            SourceEntry own = null;
            SortedMap<Integer, SourceEntry> indexed = new TreeMap<>();
            for (SourceEntry setting : settings) {
                if (setting.below().isEmpty()) {
                    own = setting;
                    break;
                }
                if (setting.index() >= 0) {
                    indexed.putIfAbsent(setting.index(), setting);
                }
            }
            if (own == null && !indexed.containsKey(0)) {
                // Numbers that do not start at 0 are the keys of a map, unless a lower source shows it to be a list.
                stray = stray != null || indexed.isEmpty() ? stray : indexed.get(indexed.firstKey());
                continue;
            }
            if (stray == null && own == null && indexed.lastKey() >= indexed.size()) {
                stray = indexed.get(indexed.lastKey());
            }
            if (stray != null) {
                throw new InvalidConditionException(
                        name + " has an element " + stray.index() + " (" + stray.origin()
                                + ") without all those before it",
                        "Give the whole list in one source, numbered from 0 without a gap.");
            }
            if (own != null) {
                ResolvedProperty whole = reader.apply(own);
                return new Elements(whole.split(), whole);
            }
            return indexed(name, indexed.values(), reader);
        }
        return new Elements(List.of(), ResolvedProperty.absent(name));
    }

    private static Elements indexed(
            String name, Collection<SourceEntry> settings, Function<SourceEntry, ResolvedProperty> reader) {
        List<ResolvedProperty> values = new ArrayList<>();
        for (SourceEntry setting : settings) {
            if (setting.below().getNumberOfElements() > 1) {
                throw new InvalidConditionException(
                        name + " is a list of objects or lists (" + setting.origin() + ")",
                        "Use a list of plain values, or a map.");
            }
            values.add(reader.apply(setting));
        }
        ResolvedProperty first = values.get(0);
        values.removeIf(ResolvedProperty::isMissing);
        return new Elements(values, values.isEmpty() ? first : values.get(0));
    }

    /** A map of objects has the first segment as its key, a map of values all of them, so both count. */
    private static List<ResolvedProperty> keys(String name, List<List<SourceEntry>> bySource, boolean withNumbers) {
        Map<String, ResolvedProperty> keys = new LinkedHashMap<>();
        for (List<SourceEntry> settings : bySource) {
            for (SourceEntry setting : settings) {
                if (setting.below().isEmpty() || !setting.mapKey() || (setting.index() >= 0 && !withNumbers)) {
                    continue;
                }
                List<String> segments = IntStream.range(0, setting.below().getNumberOfElements())
                        .mapToObj(i -> setting.below().getElement(i, ConfigurationPropertyName.Form.ORIGINAL))
                        .toList();
                for (String key : List.of(segments.get(0), String.join(".", segments))) {
                    keys.computeIfAbsent(key, text -> ResolvedProperty.of(name, text, setting.origin()));
                }
            }
        }
        return List.copyOf(keys.values());
    }

    public List<String> texts() {
        return values.stream().map(ResolvedProperty::text).toList();
    }

    /** These elements or, if there are none, the defaults. */
    public Elements or(List<ResolvedProperty> defaults) {
        if (!values.isEmpty() || defaults.isEmpty()) {
            return this;
        }
        List<ResolvedProperty> standIns =
                defaults.stream().map(value -> value.asDefaultOf(whole)).toList();
        return new Elements(standIns, standIns.get(0));
    }

    /** Whether any of it must be masked. */
    public boolean isSecret() {
        for (ResolvedProperty value : values) {
            if (value.secrecy().hasSecretPlaceholder()) {
                return true;
            }
        }
        return whole.secrecy().isSecret();
    }

    /** See {@link ResolvedProperty#maskedIf}. */
    public Elements maskedIf(boolean secret) {
        return secret
                ? new Elements(
                        values.stream().map(value -> value.maskedIf(true)).toList(), whole.maskedIf(true))
                : this;
    }

    /** Completes "it is …". */
    public String describe(Disclosure disclosure) {
        if (values.isEmpty()) {
            return whole.isMissing()
                    ? whole.words().presence()
                    : "empty" + whole.origin().inParentheses();
        }
        // The whole is masked before it is split, or a comma in a URL's password would let a part of it through.
        boolean splitInSecret = !values.contains(whole)
                && whole.text().indexOf(',') >= 0
                && !Secrets.withoutCredentials(whole.text()).equals(whole.text());
        return (splitInSecret
                        ? whole.words().shown(disclosure)
                        : Texts.list(values, value -> value.words().shown(disclosure)))
                + whole.origin().inParentheses()
                + misreading();
    }

    private String misreading() {
        String misreading = whole.words().misreading();
        for (int i = 0; misreading.isEmpty() && i < values.size(); i++) {
            misreading = values.get(i).words().misreading();
        }
        return misreading;
    }
}
