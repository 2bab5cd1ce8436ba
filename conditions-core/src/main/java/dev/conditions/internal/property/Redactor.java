package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Pieces;
import dev.conditions.internal.text.PlainValues;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Tokens;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes the hidden values out of somebody else's words, such as an exception's message or that of a hand-written
 * condition. It keeps what explains the fault: plain values, words, class names, keys, addresses and files.
 */
public final class Redactor implements UnaryOperator<String> {

    private static final int PIECE = 8;

    /** Of a value that is made of words, only so long a piece is more than words that happen to be in both. */
    private static final int PIECE_OF_PROSE = 24;

    /** A shorter word or number would be found everywhere, so it is masked only in quotes. */
    private static final int SHORTEST_UNQUOTED = 4;

    private static final Pattern CLASS_NAME = Pattern.compile("\\b(?:[a-z][a-z\\d]*+\\.){2,}+[A-Z][\\w$]++");

    /** The scheme of a URL as group 1 and, behind any credentials, its host and port as group 2. */
    private static final Pattern ADDRESS = Pattern.compile(
            "\\b((?:[a-z][\\w+]{0,19}+:){1,4}+//|(?:jdbc|r2dbc):\\w++:)(?:\\S{0,500}(?=@))?((?:@/*+)?[\\w.-]*+(?::\\d++)?/?)");

    private static final Pattern DOTTED_NAME = Pattern.compile("(?<![\\w-])[\\w-]++(?:\\.[\\w-]++)++");
    private static final Pattern LOCATION_KEY = Pattern.compile(".*(?:location|path|(?<!pro)file)s?");
    private static final Pattern DEFAULT = Pattern.compile("\\$\\{([\\w.\\[\\]-]++):((?!\\$\\{)[^}]++)}");

    private final PropertyReader properties;
    private final Disclosure disclosure;

    /** These are masked wherever they stand. */
    private final Pieces secret = new Pieces();

    /** These are hidden only for their shape, and are masked unless the same text is harmless too. */
    private final Pieces suspect = new Pieces();

    private final Pieces harmless = new Pieces();
    private final Set<String> keys = new HashSet<>();

    /** {@code code} are texts outside the configuration whose placeholders may have a default, as in a {@code @Value}. */
    public Redactor(PropertyReader properties, Disclosure disclosure, Collection<String> code) {
        this.properties = properties;
        this.disclosure = disclosure;
        code.forEach(this::addDefaults);
        DeclaredOrigin.secretsInFiles().forEach(this::addSecret);
        properties.forEachKey((source, key) -> {
            if (!JvmProperties.isOwn(source, key)) {
                String written = String.valueOf(source.getProperty(key));
                harmless.add(key, PIECE);
                keys.add(key);
                addDefaults(written);
                try {
                    add(properties.valueAt(source, key));
                } catch (InvalidConditionException circular) {
                    add(Value.of(key, written, "").maskedIf(Secrets.isSecretKey(key)));
                }
            }
        });
    }

    /** Whether it was made of the sources and keys that the reader sees. */
    boolean isCurrent(PropertyReader now) {
        return properties.seesTheSameAs(now);
    }

    private void addDefaults(String text) {
        if (text.contains("${")) {
            DEFAULT.matcher(text).results().map(Redactor::defaultIn).forEach(this::add);
        }
    }

    private static Value defaultIn(MatchResult placeholder) {
        return Value.of(placeholder.group(1), placeholder.group(2), "");
    }

    private void add(Value value) {
        String text = value.text();
        if (text.isEmpty() || text.matches("(?i)true|false|\\$\\{[\\w.-]++}")) {
            return;
        }
        if (value.isWithheld(disclosure)) {
            addSecret(text);
        } else if (isLocation(value) || CLASS_NAME.matcher(text).matches()) {
            harmless.add(text.replaceFirst("^(?:classpath\\*?|file):", ""), PIECE);
        } else if (value.isSecret()) {
            addSecret(text);
        } else if (text.equals(PlainValues.visiblePart(text))) {
            if (text.length() >= SHORTEST_UNQUOTED) {
                harmless.add(text, PIECE);
            }
        } else {
            addSuspect(text);
        }
        Secrets.credentialsIn(text).forEach(this::addSecret);
    }

    private static boolean isLocation(Value value) {
        // The shell's PWD is the working directory, and no password.
        boolean ofTheShell = value.name().matches("(?:OLD)?PWD") && value.text().startsWith("/");
        return value.text().lines().count() == 1
                && !value.hasSecretPlaceholder()
                && (ofTheShell
                        || value.text().matches("(?:classpath\\*?|file):.*")
                        || LOCATION_KEY.matcher(Spelling.squash(value.name())).matches());
    }

    private void addSecret(String text) {
        if (text.length() < SHORTEST_UNQUOTED) {
            boolean unusual = !text.matches("\\p{Alpha}++|\\P{Alpha}++");
            (unusual ? List.of("") : List.of("'", "\"")).forEach(quote -> secret.add(quote + text + quote, PIECE));
            return;
        }
        // A URL's scheme would be found in every other URL.
        secret.add(text.replaceFirst("^[a-z:+]++//(?=.{4})", ""), PIECE);
        // A parser quotes the element, or the part, at which it stopped.
        Stream.concat(
                        Stream.of(text.split(",")).map(String::strip),
                        Stream.of(text.split("\\P{Alnum}++")).filter(part -> !part.matches("\\p{Alpha}*+")))
                .filter(part -> part.length() >= SHORTEST_UNQUOTED && part.length() < PIECE)
                .forEach(part -> secret.add(part, PIECE));
    }

    /** The words in a path, a URL or a sentence are common, so a short piece counts only if it has more than words. */
    private void addSuspect(String text) {
        if (text.length() < SHORTEST_UNQUOTED) {
            return;
        }
        BitSet odd = Tokens.outsideWords(text);
        suspect.add(text, odd.cardinality() * 4 > text.length() ? PIECE : PIECE_OF_PROSE);
        for (int start = odd.nextSetBit(0); start >= 0; start = odd.nextSetBit(odd.nextClearBit(start))) {
            suspect.add(
                    text.substring(
                            Math.max(0, start - PIECE + 1),
                            Math.min(text.length(), odd.nextClearBit(start) + PIECE - 1)),
                    PIECE);
        }
    }

    /** The words with a mask in place of each hidden part. Escape the result before it is printed. */
    @Override
    public String apply(String words) {
        BitSet masked = suspect.in(words);
        masked.or(Tokens.in(words));
        masked.andNot(harmless.in(words));
        CLASS_NAME.matcher(words).results().forEach(name -> masked.clear(name.start(), name.end()));
        ADDRESS.matcher(words).results().forEach(url -> {
            masked.clear(url.start(1), url.end(1));
            masked.clear(url.start(2), url.end(2));
        });
        BitSet secrets = secret.in(words);
        masked.or(secrets);
        // A mask within a known key would tell the reader which word is a secret. A secret that covers the key stays
        // masked.
        DOTTED_NAME
                .matcher(words)
                .results()
                .filter(name -> keys.contains(name.group()) && secrets.nextClearBit(name.start()) < name.end())
                .forEach(name -> masked.clear(name.start(), name.end()));
        DEFAULT.matcher(words)
                .results()
                .filter(placeholder -> defaultIn(placeholder).isSecret())
                .forEach(placeholder -> masked.set(placeholder.start(2), placeholder.end(2)));

        var safe = new StringBuilder();
        int done = 0;
        for (int start = masked.nextSetBit(0); start >= 0; start = masked.nextSetBit(done)) {
            safe.append(words, done, start).append(Secrets.MASK);
            done = masked.nextClearBit(start);
        }
        return Secrets.scrub(safe.append(words, done, words.length()).toString());
    }
}
