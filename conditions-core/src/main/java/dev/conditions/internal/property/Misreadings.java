package dev.conditions.internal.property;

import java.util.List;

/** Names what Boot has left in a key or a value although the file's author probably did not mean it. */
final class Misreadings {

    /** Read as UTF-8 or, as Boot reads a properties file, as ISO 8859-1. */
    private static final List<String> BYTE_ORDER_MARKS = List.of("\ufeff", "\u00ef\u00bb\u00bf");

    private Misreadings() {}

    /** Continues an origin, or is empty. Boot binds such a key all the same, since it ignores odd characters. */
    static String inKey(String key) {
        if (key.indexOf('\0') >= 0) {
            return ", a UTF-16 file, which Boot misreads: save it as ISO 8859-1";
        }
        return withoutByteOrderMark(key).equals(key) ? "" : ", where a byte-order mark has become part of the key";
    }

    static String withoutByteOrderMark(String key) {
        for (String mark : BYTE_ORDER_MARKS) {
            if (key.startsWith(mark)) {
                return key.substring(mark.length());
            }
        }
        return key;
    }

    /** Continues a sentence about the value, or is empty. */
    static String inValue(String text) {
        if (isBetween(text, "\"", "\"") || isBetween(text, "'", "'")) {
            return ", and the quotes are part of the value";
        }
        if (isBetween(text, "[", "]")) {
            return ", and the brackets are part of the value";
        }
        if (text.contains(" #") || text.contains("\t#")) {
            return ", and the # is part of the value, not a comment";
        }
        return inEncoding(text);
    }

    private static boolean isBetween(String text, String opening, String closing) {
        return text.length() > 1 && text.startsWith(opening) && text.endsWith(closing);
    }

    private static String inEncoding(String text) {
        for (int i = 1; i < text.length(); i++) {
            char character = text.charAt(i);
            // The first byte of a UTF-8 sequence before a continuation byte, each taken for a character.
            if ((character & 0xffc0) == 0x80 && (text.charAt(i - 1) & 0xffc0) == 0xc0) {
                return ", which looks like UTF-8 that was read as ISO 8859-1, as a properties file is";
            }
            if (character >= '\u0300' && character <= '\u036f') {
                return ", in which an accent is a character of its own (Unicode NFD)";
            }
        }
        return "";
    }
}
