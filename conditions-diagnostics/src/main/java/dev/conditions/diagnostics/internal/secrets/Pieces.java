package dev.conditions.diagnostics.internal.secrets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.springframework.util.function.SingletonSupplier;

/** Finds pieces of many texts in a sentence, in any case. It keeps only hashes, so a large value costs little. */
public final class Pieces {

    /** A shorter text is found only where it stands as a word of its own. */
    private static final int SHORTEST_WITHIN_A_WORD = 6;

    private final LongStream.Builder collected = LongStream.builder();
    private final BitSet lengths = new BitSet();
    private final Supplier<long[]> hashes =
            SingletonSupplier.of(() -> collected.build().sorted().toArray());

    /** Adds each piece of that length or, if the text is shorter, the whole. Call it before the first search. */
    public void add(String text, int pieceLength) {
        int length = Math.min(text.length(), pieceLength);
        lengths.set(length);
        for (int start = 0; start + length <= text.length() && length > 0; start++) {
            collected.add(hash(text, start, length));
        }
    }

    /** The positions in the sentence that are part of a piece. */
    public BitSet in(String sentence) {
        long[] known = hashes.get();
        var found = new BitSet();
        for (int length : lengths.stream().toArray()) {
            for (int start = 0; start + length <= sentence.length(); start++) {
                if (Arrays.binarySearch(known, hash(sentence, start, length)) >= 0
                        && (length >= SHORTEST_WITHIN_A_WORD
                                || !(continues(sentence, start, -1) || continues(sentence, start + length - 1, 1)))) {
                    found.set(start, start + length);
                }
            }
        }
        return found;
    }

    private static long hash(String text, int start, int length) {
        long hash = length;
        for (int i = start; i < start + length; i++) {
            // An enum's valueOf quotes a value in capitals.
            hash = hash * 1_000_003 + Character.toLowerCase(text.charAt(i));
        }
        return hash;
    }

    /** Whether a word, or a dotted name, goes on beyond the character at the index. */
    private static boolean continues(String sentence, int index, int direction) {
        int next = index + direction;
        return isInWord(sentence, index)
                && (isInWord(sentence, next)
                        || (sentence.startsWith(".", next) && isInWord(sentence, next + direction)));
    }

    private static boolean isInWord(String sentence, int index) {
        return index >= 0 && index < sentence.length() && Character.isLetterOrDigit(sentence.charAt(index));
    }

    /** Words are common, so this adds only the short pieces that have more than words, and a text of words only if it is long. */
    public void addOdd(String text, int pieceLength, int proseLength) {
        BitSet odd = Tokens.outsideWords(text);
        if (odd.cardinality() * 4 > text.length()) {
            add(text, pieceLength);
            return;
        }
        if (text.length() >= proseLength) {
            add(text, proseLength);
        }
        for (int start = odd.nextSetBit(0); start >= 0; start = odd.nextSetBit(odd.nextClearBit(start))) {
            int end = Math.min(text.length(), odd.nextClearBit(start) + pieceLength - 1);
            add(text.substring(Math.max(0, start - pieceLength + 1), end), pieceLength);
        }
    }
}
