package dev.conditions.diagnostics.internal.secrets;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.PlainValues;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Spelling;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

    private record Kept(Map<Disclosure, Redactor> byDisclosure) {}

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
                    add(ResolvedProperty.of(key, written, "").maskedIf(Secrets.isSecretKey(key)));
                }
            }
        });
    }

    /** One that is kept for as long as the context has the same sources, with the same keys. */
    public static Redactor of(Facts facts, Disclosure disclosure) {
        var properties = new PropertyReader(facts.context().getEnvironment(), facts.state());
        return facts.state()
                .cache(Kept.class, () -> new Kept(new ConcurrentHashMap<>()))
                .byDisclosure()
                .compute(
                        disclosure,
                        (same, known) -> known != null && known.properties.seesTheSameAs(properties)
                                ? known
                                : new Redactor(properties, disclosure, List.of()));
    }

    private void addDefaults(String text) {
        if (text.contains("${")) {
            DEFAULT.matcher(text).results().map(Redactor::defaultIn).forEach(this::add);
        }
    }

    private static ResolvedProperty defaultIn(MatchResult placeholder) {
        return ResolvedProperty.of(placeholder.group(1), placeholder.group(2), "");
    }

    private void add(ResolvedProperty value) {
        String text = value.text();
        if (text.isEmpty() || text.matches("(?i)true|false|\\$\\{[\\w.-]++}")) {
            return;
        }
        if (value.secrecy().isWithheld(disclosure)) {
            addSecret(text);
        } else if (isLocation(value) || CLASS_NAME.matcher(text).matches()) {
            harmless.add(text.replaceFirst("^(?:classpath\\*?|file):", ""), PIECE);
        } else if (value.secrecy().isSecret()) {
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

    private static boolean isLocation(ResolvedProperty value) {
        // The shell's PWD is the working directory, and no password.
        boolean ofTheShell = value.name().matches("(?:OLD)?PWD") && value.text().startsWith("/");
        return value.text().lines().count() == 1
                && !value.secrecy().hasSecretPlaceholder()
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
                .filter(placeholder -> defaultIn(placeholder).secrecy().isSecret())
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
