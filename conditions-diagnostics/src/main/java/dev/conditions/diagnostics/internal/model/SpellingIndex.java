package dev.conditions.diagnostics.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Finds the words that begin almost as a given one. Sorted words are a trie, of which it walks only the branches that
 * are still within reach, so a search does not grow with the number of words.
 */
final class SpellingIndex {

    private static final int OUT_OF_REACH = KeySpelling.MOST_EDITS + 1;

    /** The word's first {@code length} letters are near. */
    record Hit(String word, int length) {}

    private final String[] words;

    SpellingIndex(Set<String> words) {
        this.words = words.toArray(new String[0]);
        Arrays.sort(this.words);
    }

    List<Hit> near(String wanted) {
        int[][] edits = new int[wanted.length() + OUT_OF_REACH + 1][wanted.length() + 1];
        for (int[] row : edits) {
            Arrays.fill(row, OUT_OF_REACH);
        }
        for (int column = 0; column <= wanted.length(); column++) {
            edits[0][column] = column;
        }
        List<Hit> hits = new ArrayList<>();
        walk(wanted, 0, words.length, 0, edits, hits);
        return hits;
    }

    /** The words from {@code from} to {@code to} share their first {@code depth} letters. */
    private void walk(String wanted, int from, int to, int depth, int[][] edits, List<Hit> hits) {
        for (int i = from; i < to && edits[depth][wanted.length()] < OUT_OF_REACH; i++) {
            hits.add(new Hit(words[i], depth));
        }
        int start = from < to && words[from].length() == depth ? from + 1 : from;
        while (start < to) {
            int end = endOfBranch(start, to, depth);
            if (fillRow(wanted, words[start], depth + 1, edits)) {
                walk(wanted, start, end, depth + 1, edits, hits);
            }
            start = end;
        }
    }

    private int endOfBranch(int start, int to, int depth) {
        char letter = words[start].charAt(depth);
        int low = start + 1;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (words[middle].charAt(depth) == letter) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** One row of the edit distance. No digit is typed by mistake, which keeps numbered keys apart. */
    private static boolean fillRow(String wanted, String word, int row, int[][] edits) {
        char typed = word.charAt(row - 1);
        int slip = Character.isDigit(typed) ? OUT_OF_REACH : 1;
        edits[row][0] = edits[row - 1][0] + slip;
        int least = edits[row][0];
        int last = Math.min(wanted.length(), row + KeySpelling.MOST_EDITS);
        for (int column = Math.max(1, row - KeySpelling.MOST_EDITS); column <= last; column++) {
            int best = Math.min(
                    edits[row - 1][column - 1] + (wanted.charAt(column - 1) == typed ? 0 : slip),
                    Math.min(edits[row - 1][column] + slip, edits[row][column - 1] + 1));
            if (row > 1
                    && column > 1
                    && typed == wanted.charAt(column - 2)
                    && word.charAt(row - 2) == wanted.charAt(column - 1)) {
                best = Math.min(best, edits[row - 2][column - 2] + slip);
            }
            edits[row][column] = best;
            least = Math.min(least, best);
        }
        return least < OUT_OF_REACH;
    }
}
