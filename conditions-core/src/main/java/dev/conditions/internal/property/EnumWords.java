package dev.conditions.internal.property;

/** Compares words as Boot binds an enum, so that {@code READ_ONLY}, {@code read-only} and {@code readOnly} are one. */
public final class EnumWords {

    private EnumWords() {}

    /** Whether Boot would bind the value to a constant of that name. It also takes true for ON, and false for OFF. */
    static boolean binds(String value, String constant) {
        if (!isWord(value) || !isWord(constant)) {
            return false;
        }
        String given = canonical(value);
        String wanted = canonical(constant);
        return given.equals(wanted)
                || (given.equals("true") && wanted.equals("on"))
                || (given.equals("false") && wanted.equals("off"));
    }

    public static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (!Character.isLetter(character)
                    && (i == 0 || !(Character.isDigit(character) || character == '-' || character == '_'))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** A separator between two digits stays, since {@code v1-10} is not {@code v11-0}. */
    private static String canonical(String word) {
        var letters = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            char character = word.charAt(i);
            if (Character.isDigit(character)
                    && !Character.isLetterOrDigit(word.charAt(i - 1))
                    && Character.isDigit(letters.charAt(letters.length() - 1))) {
                letters.append('-');
            }
            if (Character.isLetterOrDigit(character)) {
                letters.append(Character.toLowerCase(character));
            }
        }
        return letters.toString();
    }
}
