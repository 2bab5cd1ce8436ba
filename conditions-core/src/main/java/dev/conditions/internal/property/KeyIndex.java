package dev.conditions.internal.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Finds the few keys of a source that may be a given name or lie below it. Boot lists and compares every key of a
 * mutable source to learn that one is absent, which makes many conditions on many properties quadratic.
 */
final class KeyIndex {

    private final String[] keys;

    /** Sorted; each holds the hash of a run of a key's segments in its high half, and the key's position in the low. */
    private final long[] runs;

    /** With {@code prefixed}, a key's first segments may be an application's environment prefix. */
    KeyIndex(String[] keys, boolean prefixed) {
        this.keys = keys;
        LongStream.Builder all = LongStream.builder();
        for (int position = 0; position < keys.length; position++) {
            int start = 0;
            do {
                addRuns(all, position, start);
                start = keys[position].indexOf('_', start) + 1;
            } while (prefixed && start > 0);
        }
        this.runs = all.build().toArray();
        Arrays.sort(runs);
    }

    private void addRuns(LongStream.Builder all, int position, int start) {
        String key = keys[position];
        int hash = 0;
        for (int i = start; i < key.length(); i++) {
            char character = key.charAt(i);
            if (character == '.' || character == '[' || character == '_') {
                all.add(run(hash, position));
            }
            hash = next(hash, character);
        }
        all.add(run(hash, position));
    }

    private static long run(int hash, int position) {
        return ((long) hash << Integer.SIZE) | (position + 1);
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
        // No run has position -1, so the search always misses, and tells where the runs of this hash begin.
        int first = -Arrays.binarySearch(runs, run(name.hash(), -1)) - 1;
        List<String> near = List.of();
        for (int i = first; i < runs.length && (int) (runs[i] >> Integer.SIZE) == name.hash(); i++) {
            if (i == first) {
                near = new ArrayList<>();
            } else if (runs[i] == runs[i - 1]) {
                continue;
            }
            near.add(keys[(int) runs[i] - 1]);
        }
        return near;
    }
}
