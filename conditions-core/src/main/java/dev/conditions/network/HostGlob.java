package dev.conditions.network;

import dev.conditions.internal.property.ResolvedProperty;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A pattern for a host's whole name, in any case. */
final class HostGlob {

    private static final Pattern SYNTAX = Pattern.compile("(?:[\\p{L}\\p{N}._*?-]|\\[!?+[\\p{L}\\p{N}-]++])++");
    private static final String ACCEPTED = "a host name, in which *, ? and [0-9] may stand for characters";

    private HostGlob() {}

    static Pattern of(ResolvedProperty glob) {
        if (!SYNTAX.matcher(glob.text()).matches()) {
            throw glob.words().invalid(ACCEPTED);
        }
        String regex = glob.text()
                .replace(".", "\\.")
                .replace('?', '.')
                .replaceAll("\\*+", ".*")
                .replace('!', '^');
        try {
            return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        } catch (PatternSyntaxException backwardRange) {
            throw glob.words().invalid(ACCEPTED);
        }
    }
}
