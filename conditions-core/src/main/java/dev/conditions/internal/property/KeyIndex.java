package dev.conditions.internal.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.util.CollectionUtils;

/**
 * Finds the few keys of a source that may be a given name or lie below it. Boot lists and compares every key of a
 * mutable source to learn that one is absent, which makes many conditions on many properties quadratic.
 */
final class KeyIndex {

    /** The keys, by the hash of each run of their leading segments. */
    private final Map<Integer, List<String>> byRun;

    /** With {@code prefixed}, a key's first segments may be an application's environment prefix. */
    KeyIndex(String[] keys, boolean prefixed) {
        this.byRun = CollectionUtils.newHashMap(2 * keys.length);
        for (String key : keys) {
            int start = 0;
            do {
                addRuns(key, start);
                start = prefixed ? key.indexOf('_', start) + 1 : 0;
            } while (start > 0);
        }
    }

    private void addRuns(String key, int start) {
        int hash = 0;
        for (int i = start; i < key.length(); i++) {
            char character = key.charAt(i);
            if (character == '.' || character == '[' || character == '_') {
                add(hash, key);
            }
            hash = next(hash, character);
        }
        add(hash, key);
    }

    private void add(int hash, String key) {
        List<String> keys = byRun.get(hash);
        if (keys == null) {
            keys = new ArrayList<>(1);
            byRun.put(hash, keys);
        }
        if (keys.isEmpty() || !keys.get(keys.size() - 1).equals(key)) {
            keys.add(key);
        }
    }

    /** Equal for all the spellings that Boot takes for one name. */
    static int hash(String name) {
        int hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = next(hash, name.charAt(i));
        }
        return hash;
    }

    private static int next(int hash, char character) {
        char lower = Character.toLowerCase(character);
        return (lower >= 'a' && lower <= 'z') || (lower >= '0' && lower <= '9') ? hash * 131 + lower : hash;
    }

    /** Every key at or below the name, and rarely one more. */
    List<String> near(PropertyName name) {
        return byRun.getOrDefault(name.hash, List.of());
    }
}
