package dev.conditions.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.springframework.util.StringUtils;

/** Compares names the way people mistype them. */
public final class Spelling {

    private Spelling() {}

    /** Only the letters and digits of a name, in lower case. */
    public static String squash(String name) {
        var squashed = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                squashed.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return squashed.toString();
    }

    /** The known name that takes the fewest edits to reach; the first of them on a tie. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String squashed = StringUtils.truncate(squash(name), 100);
        return known.stream().min(Comparator.comparingInt(candidate -> distance(squashed, squash(candidate))));
    }

    /** How many characters must be added, dropped, replaced or swapped with their neighbour. */
    public static int distance(String from, String to) {
        int[] beforeLast = new int[to.length() + 1];
        int[] last = new int[to.length() + 1];
        int[] row = new int[to.length() + 1];
        for (int column = 0; column < row.length; column++) {
            row[column] = column;
        }
        for (int i = 1; i <= from.length(); i++) {
            int[] spare = beforeLast;
            beforeLast = last;
            last = row;
            row = spare;
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = last[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
        }
        return row[to.length()];
    }
}
