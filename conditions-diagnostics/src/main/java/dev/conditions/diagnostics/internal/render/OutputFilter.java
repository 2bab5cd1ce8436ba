package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.keys.KeyNode;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.secrets.HeldValues;
import dev.conditions.diagnostics.internal.secrets.Pieces;
import dev.conditions.diagnostics.internal.secrets.Redactor;
import dev.conditions.diagnostics.internal.secrets.Tokens;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Spelling;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Masks the secrets that have got into this library's own words as a name. All output passes it last. */
final class OutputFilter implements UnaryOperator<String> {

    private static final int PIECE = 8;
    private static final Pattern NAME = Pattern.compile("\\S++");

    private final Redactor values;
    private final Pieces tokens = new Pieces();

    /** By the letters of each key up to and including a hidden map key: how many of them name the map. */
    private final Map<String, Integer> entries = new HashMap<>();

    private final BitSet lengths = new BitSet();

    OutputFilter(Wiring wiring, Disclosure disclosure) {
        ContextState state = ContextState.of(wiring.beanFactory());
        this.values =
                new Redactor(HeldValues.of(wiring.environment()), state, Disclosure.BY_RULE, List.of(), List.of());
        PropertyUsage keys = PropertyUsage.of(wiring);
        for (Setting setting : keys.settings()) {
            for (String segment : setting.key().split(KeyPath.isVariable(setting.key()) ? "_" : "[.\\[\\]]", -1)) {
                if (isToken(segment) || isWrappedLine(setting)) {
                    tokens.add(segment, PIECE);
                    // Binding drops all but letters, digits and dashes.
                    tokens.add(Spelling.squash(segment), PIECE);
                }
            }
            if (!keys.isBootsOwn(setting)
                    && (Secrets.isSecretKey(setting.key())
                            || keys.valueOf(setting).secrecy().isWithheld(disclosure))) {
                addMapKey(setting, keys.valueOf(setting).secrecy().isWithheld(disclosure), keys);
            }
        }
    }

    private static boolean isToken(String segment) {
        return segment.length() >= PIECE
                && segment.matches(
                        "(?s).*(?:\\p{Alpha}\\d++\\p{Alpha}|\\d\\p{Alpha}++\\d|[a-z][A-Z]{2}|[a-z][A-Z][a-z]?[A-Z]).*")
                && (!Tokens.in(segment).isEmpty()
                        || Tokens.outsideWords(segment).cardinality() * 2 >= segment.length());
    }

    /** The second line of Base64 in an env file arrives as a variable with that name. */
    private static boolean isWrappedLine(Setting setting) {
        return setting.isVariable()
                && setting.text().matches("=?")
                && setting.key().matches("(?=.*[a-z])(?=.*[A-Z\\d])[\\p{Alnum}+/]{3,}+");
    }

    private void addMapKey(Setting setting, boolean withheld, PropertyUsage keys) {
        KeyPath path = setting.path();
        for (KeyPlace map : keys.ofBeans().follow(path)) {
            KeyNode entry = map.node().entry();
            if (entry != null
                    && entry.isKeyedByText()
                    && !map.node().isList()
                    && map.position() < path.size()
                    && (withheld || Secrets.isSecretKey(map.name()))) {
                String letters = Spelling.squash(
                        path.letters(0, entry.children().isEmpty() ? path.size() : path.endOfSegment(map.position())));
                entries.put(
                        letters,
                        Spelling.squash(path.letters(0, map.position())).length());
                lengths.set(letters.length());
            }
        }
    }

    @Override
    public String apply(String text) {
        BitSet masked = values.secretsIn(text);
        masked.or(tokens.in(text));
        if (!entries.isEmpty()) {
            NAME.matcher(text).results().forEach(name -> maskMapKey(name, masked));
        }
        return masked.isEmpty() ? text : Redactor.mask(text, masked);
    }

    /** It goes by the letters, since a key is spelt in many ways. */
    private void maskMapKey(MatchResult name, BitSet masked) {
        String letters = Spelling.squash(name.group());
        for (int length = lengths.previousSetBit(letters.length());
                length > 0;
                length = lengths.previousSetBit(length - 1)) {
            Integer map = entries.get(letters.substring(0, length));
            if (map != null) {
                int[] positions = IntStream.range(0, name.group().length())
                        .filter(i -> Character.isLetterOrDigit(name.group().charAt(i)))
                        .toArray();
                masked.set(
                        name.start() + positions[Math.min(map, length - 1)], name.start() + positions[length - 1] + 1);
                return;
            }
        }
    }
}
