package dev.conditions.diagnostics.internal.model;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.property.JvmProperties;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Secrets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** An index of the keys that are set, by the ways in which people get a key wrong. */
final class NearMisses implements BiConsumer<PropertySource<?>, String> {

    /** More keys than this with one ending are a family, not a slip. */
    private static final int LARGEST_FAMILY = 8;

    /** Last segments that are too common to suggest that two keys mean the same. */
    private static final Set<String> COMMON_ENDINGS = Set.of(
            "active",
            "dir",
            "enable",
            "enabled",
            "file",
            "home",
            "host",
            "id",
            "key",
            "mode",
            "name",
            "password",
            "path",
            "port",
            "secret",
            "timeout",
            "token",
            "type",
            "uri",
            "url",
            "user",
            "username",
            "value",
            "version");

    private record SetKey(PropertySource<?> source, String name, KeySpelling spelling, int position) {
        boolean isVariable() {
            return source instanceof SystemEnvironmentPropertySource;
        }
    }

    private final PropertyReader properties;
    private final Map<String, List<SetKey>> byLetters = new HashMap<>();
    private final Map<String, List<SetKey>> byLastSegment = new HashMap<>();
    private final Map<String, List<SetKey>> byLastTwo = new HashMap<>();
    private final Map<String, List<SetKey>> withoutOneParent = new HashMap<>();
    private final IdentityHashMap<PropertySource<?>, Integer> ranks = new IdentityHashMap<>();
    private final SpellingIndex spellings;
    private int keys;

    NearMisses(PropertyReader properties) {
        this.properties = properties;
        properties.forEachKey(this);
        this.spellings = new SpellingIndex(byLetters.keySet());
    }

    @Override
    public void accept(PropertySource<?> source, String name) {
        ranks.putIfAbsent(source, ranks.size());
        if (JvmProperties.isOwn(source, name) || ServiceLinks.isNamedAsLink(source, name)) {
            return;
        }
        var key = new SetKey(
                source, name, KeySpelling.of(name, source instanceof SystemEnvironmentPropertySource), keys++);
        add(byLetters, key.spelling().letters(), key);
        add(byLastTwo, key.spelling().ending(2), key);
        // The machine's variables, and the system properties that libraries set, end in all sorts of words.
        if (!key.isVariable() && !source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)) {
            add(byLastSegment, key.spelling().ending(1), key);
            for (String shorter : key.spelling().withoutOneParent()) {
                add(withoutOneParent, shorter, key);
            }
        }
    }

    private static void add(Map<String, List<SetKey>> index, String under, SetKey key) {
        index.putIfAbsent(under, new ArrayList<>(1));
        index.get(under).add(key);
    }

    /** {@code setIn} is the source that has the key itself: only one above it, or a later line of that file, could have changed the value. */
    List<NearMiss> of(String name, @Nullable PropertySource<?> setIn) {
        KeySpelling wanted = KeySpelling.of(name, name.indexOf('.') < 0 && name.equals(name.toUpperCase(Locale.ROOT)));
        if (wanted.letters().isEmpty()) {
            return List.of();
        }
        Map<SetKey, NearMiss> misses = new LinkedHashMap<>();
        addMisspelt(name, wanted, misses);
        addMisplaced(name, wanted, misses);
        // The keys below one misspelt name are one slip.
        Map<String, NearMiss> effective = new LinkedHashMap<>();
        for (Map.Entry<SetKey, NearMiss> miss : misses.entrySet()) {
            if (setIn == null || wouldOverride(miss.getKey(), wanted, setIn)) {
                effective.merge(miss.getValue().key(), miss.getValue(), NearMiss::and);
            }
        }
        return List.copyOf(effective.values());
    }

    private boolean wouldOverride(SetKey miss, KeySpelling wanted, PropertySource<?> setIn) {
        if (!miss.source().equals(setIn)) {
            return ranks.getOrDefault(miss.source(), 0) < ranks.getOrDefault(setIn, 0);
        }
        return setIn instanceof OriginTrackedMapPropertySource
                && byLetters.getOrDefault(wanted.letters(), List.of()).stream()
                        .anyMatch(key -> key.source().equals(setIn) && key.position() < miss.position());
    }

    private void addMisspelt(String name, KeySpelling wanted, Map<SetKey, NearMiss> misses) {
        for (SpellingIndex.Hit hit : spellings.near(wanted.letters())) {
            boolean whole = hit.length() == hit.word().length();
            // A single word is too easily found at the start of some other key.
            if (whole || wanted.segments().size() > 1) {
                for (SetKey key : byLetters.getOrDefault(hit.word(), List.of())) {
                    if (key.spelling().endsAt(hit.length())
                            && wanted.isMisspeltAs(hit.word().substring(0, hit.length()))) {
                        offer(NearMiss.Kind.MISSPELT, key, offsetAfter(key, hit.length()), name, misses);
                    }
                }
            }
        }
    }

    private static int offsetAfter(SetKey key, int letters) {
        int offset = 0;
        for (int seen = 0; seen < letters; offset++) {
            seen += Character.isLetterOrDigit(key.name().charAt(offset)) ? 1 : 0;
        }
        return offset;
    }

    private void addMisplaced(String name, KeySpelling wanted, Map<SetKey, NearMiss> misses) {
        List<String> segments = wanted.segments();
        if (segments.size() > 1) {
            offerAll(NearMiss.Kind.OTHER_PARENT, byLastTwo.get(wanted.ending(2)), name, misses);
        }
        for (int i = 1; i < segments.size(); i++) {
            List<String> swapped = new ArrayList<>(segments);
            Collections.swap(swapped, i - 1, i);
            String letters = String.join("", swapped);
            offerAll(NearMiss.Kind.OTHER_PARENT, byLetters.get(letters), name, misses);
            // Whoever writes active.profile for profiles.active means just one.
            if (i == segments.size() - 1 && letters.endsWith("s")) {
                offerAll(
                        NearMiss.Kind.OTHER_PARENT,
                        byLetters.get(letters.substring(0, letters.length() - 1)),
                        name,
                        misses);
            }
        }
        offerAll(NearMiss.Kind.OTHER_LEVEL, withoutOneParent.get(wanted.letters()), name, misses);
        for (String shorter : wanted.withoutOneParent()) {
            for (SetKey key : byLetters.getOrDefault(shorter, List.of())) {
                // DB_TYPE may be meant as app.dbType, but SHELL is not meant as app.shell.
                if (!key.isVariable() || key.spelling().segments().size() > 1) {
                    offer(NearMiss.Kind.OTHER_LEVEL, key, endOfName(key), name, misses);
                }
            }
        }
        if (!COMMON_ENDINGS.contains(wanted.ending(1))) {
            offerAll(NearMiss.Kind.SAME_ENDING, byLastSegment.get(wanted.ending(1)), name, misses);
        }
    }

    private void offerAll(
            NearMiss.Kind kind, @Nullable List<SetKey> family, String meant, Map<SetKey, NearMiss> misses) {
        if (family != null && family.size() <= LARGEST_FAMILY) {
            for (SetKey key : family) {
                offer(kind, key, endOfName(key), meant, misses);
            }
        }
    }

    private static int endOfName(SetKey key) {
        return offsetAfter(key, key.spelling().letters().length());
    }

    /** What the key has from {@code end} on lies below the name. */
    private void offer(NearMiss.Kind kind, SetKey key, int end, String meant, Map<SetKey, NearMiss> misses) {
        if (misses.containsKey(key)) {
            return;
        }
        try {
            if (!properties.sets(key.source(), key.name(), PropertyName.lenient(meant))) {
                String rest = key.name().substring(end);
                String below = key.isVariable() ? rest.replace('_', '.').toLowerCase(Locale.ROOT) : rest;
                Value value = properties.valueAt(key.source(), key.name()).maskedIf(Secrets.isSecretKey(meant));
                misses.put(
                        key,
                        new NearMiss(
                                kind,
                                key.name().substring(0, end),
                                meant,
                                value,
                                Supposition.set(meant + below, value.untrimmed())));
            }
        } catch (InvalidConditionException circular) {
            // A value that cannot be read would not help under the right key either.
        }
    }
}
