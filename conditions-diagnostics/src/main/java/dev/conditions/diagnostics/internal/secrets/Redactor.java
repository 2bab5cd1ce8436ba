package dev.conditions.diagnostics.internal.secrets;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.ClassFile;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.PropertyName;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.core.env.ConfigurableEnvironment;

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

    private static final int SHORTEST_UNMISTAKABLE = 6;

    private static final Pattern CLASS_NAME = Pattern.compile("\\b(?:[a-z][a-z\\d]*+\\.){2,}+[A-Z][\\w$]++");

    /** The scheme of a URL as group 1 and, behind any credentials, its host and port as group 2. */
    private static final Pattern ADDRESS = Pattern.compile(
            "\\b((?:[a-z][\\w+]{0,19}+:){1,4}+//|(?:jdbc|r2dbc):\\w++:)(?:\\S{0,500}(?=@))?((?:@/*+)?[\\w.-]*+(?::\\d++)?/?)");

    private static final Pattern DOTTED_NAME = Pattern.compile("(?<![\\w-])[\\w-]++(?:\\.[\\w-]++)*+");
    private static final Pattern LOCATION_KEY = Pattern.compile(".*(?:location|path|(?<!pro)file|store)s?");
    private static final Pattern CLASS_KEY = Pattern.compile(".*(?:serializer|class|classname|provider|type)");
    private static final Pattern DEFAULT = Pattern.compile("\\$\\{([\\w.\\[\\]-]++):((?!\\$\\{)[^}]++)}");

    /** A placeholder's key as group 1, or a text that is nothing but a key as group 2. */
    private static final Pattern KEY = Pattern.compile("\\$\\{([^:${}]++)|^(\\w++(?:[._-]\\w++)++)$");

    /** A URL's password or lone user as group 1, or a parameter's name and value as groups 2 and 3. */
    private static final Pattern CREDENTIAL =
            Pattern.compile("://(?:[^:/@\\s]*+:)?([^\\s/]+)@|(?<![\\w.-])([\\w.-]++)=([^&;\\s]++)");

    private record Kept(Map<List<Object>, Map.Entry<PropertyReader, Redactor>> redactors) {}

    private final Disclosure disclosure;

    /** These are masked wherever they stand. */
    private final Pieces secret = new Pieces();

    /** These are hidden only for their shape, and are masked unless the same text is harmless too. */
    private final Pieces suspect = new Pieces();

    /** The pieces of secrets that would not stand in this library's own words by chance. */
    private final Pieces unmistakable = new Pieces();

    private final Pieces harmless = new Pieces();
    /** The keys and the hosts. */
    private final Set<String> names = new HashSet<>();

    /**
     * @param code the texts in the classes whose words are masked. A key among them is fetched, since they have read it,
     *     and a placeholder's default is a value too
     */
    public Redactor(
            ConfigurableEnvironment environment,
            ContextState state,
            Disclosure disclosure,
            Collection<String> code,
            Collection<ConfigurationProperty> bound) {
        this.disclosure = disclosure;
        ConfigurableEnvironment held = HeldValues.of(environment);
        var properties = new PropertyReader(held, state);
        code.forEach(this::addDefaults);
        DeclaredOrigin.secretsInFiles().forEach(this::addSecret);
        properties.forEachKey((source, key) -> {
            if (!JvmProperties.isOwn(source, key)) {
                String written = String.valueOf(source.getProperty(key));
                harmless.add(key, PIECE);
                names.add(key);
                addDefaults(written);
                try {
                    add(properties.valueAt(source, key));
                } catch (InvalidConditionException circular) {
                    add(ResolvedProperty.of(key, written, "").maskedIf(Secrets.isSecretKey(key)));
                }
            }
        });
        if (!held.equals(environment)) {
            var all = new PropertyReader(environment, state);
            Set<String> read = code.stream()
                    .flatMap(text -> KEY.matcher(text).results())
                    .map(key -> key.group(key.group(1) != null ? 1 : 2))
                    .collect(Collectors.toSet());
            for (ConfigurationProperty property : bound) {
                String name = property.getName().toString();
                String got = property.getValue().toString();
                if (!Faults.orElse(
                                got,
                                () -> properties.own(PropertyName.lenient(name)).text())
                        .equals(got)) {
                    read.add(name);
                }
            }
            read.forEach(key ->
                    Faults.orEmpty(() -> all.own(PropertyName.lenient(key))).ifPresent(this::add));
        }
    }

    /** For the words of a condition. It is kept for as long as the context has the same sources, with the same keys. */
    public static Redactor of(Facts facts, Class<?> condition, Disclosure disclosure) {
        var environment = (ConfigurableEnvironment) facts.context().getEnvironment();

        var properties = new PropertyReader(environment, facts.state());
        Kept kept = facts.state().cache(Kept.class, () -> new Kept(new ConcurrentHashMap<>()));
        // Where all values are held, every condition gets the same one.
        boolean shared = HeldValues.areAll(environment);
        List<Object> key = List.of(shared ? Object.class : condition, disclosure);
        Map.Entry<PropertyReader, Redactor> known = kept.redactors().get(key);
        if (known == null || !known.getKey().seesTheSameAs(properties)) {
            ClassLoader loader = facts.context().getClassLoader();
            Set<String> code = shared ? Set.of() : new ClassFile(condition.getName(), loader).texts();
            known = Map.entry(properties, new Redactor(environment, facts.state(), disclosure, code, List.of()));
            kept.redactors().put(key, known);
        }
        return known.getValue();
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
        if (text.isEmpty() || text.equals(HeldValues.NOT_FETCHED) || text.matches("(?i)true|false|\\$\\{[\\w.-]++}")) {
            return;
        }
        if (value.secrecy().isWithheld(disclosure)) {
            addSecret(text);
        } else if (isLocation(value) || isClassName(value)) {
            harmless.add(text.replaceFirst("^(?:classpath\\*?|file):", ""), PIECE);
        } else if (value.secrecy().isSecret()) {
            addSecret(text);
        } else if (text.equals(PlainValues.visiblePart(text))) {
            names.add(text.replaceFirst(":\\d++$", ""));
            if (text.length() >= SHORTEST_UNQUOTED) {
                harmless.add(text, PIECE);
            }
        } else if (text.length() >= SHORTEST_UNQUOTED) {
            suspect.add(text, PIECE_OF_PROSE);
            suspect.addOdd(text, PIECE, PIECE_OF_PROSE);
        }
        ADDRESS.matcher(text)
                .results()
                .filter(url -> !value.secrecy().isHidden(disclosure))
                .forEach(url -> names.add(url.group(2).replaceAll("^[@/]++|[:/].*", "")));
        credentialsIn(text).forEach(this::addSecret);
    }

    private static boolean isClassName(ResolvedProperty value) {
        return CLASS_NAME.matcher(value.text()).matches()
                && (!value.secrecy().isSecret()
                        || CLASS_KEY.matcher(Spelling.squash(value.name())).matches());
    }

    private static boolean isLocation(ResolvedProperty value) {
        // The shell's PWD is the working directory, and no password.
        boolean ofTheShell = value.name().matches("(?:OLD)?PWD") && value.text().startsWith("/");
        return value.text().lines().count() == 1
                && !value.secrecy().hasSecretPlaceholder()
                && (ofTheShell
                        || (value.text().matches("(?:classpath\\*?|file):.*")
                                && !value.secrecy().isSecret())
                        || LOCATION_KEY.matcher(Spelling.squash(value.name())).matches());
    }

    private void addSecret(String text) {
        if (text.length() < SHORTEST_UNQUOTED) {
            boolean unusual = !text.matches("\\p{Alpha}++|\\P{Alpha}++");
            (unusual ? List.of("") : List.of("'", "\"")).forEach(quote -> secret.add(quote + text + quote, PIECE));
            return;
        }
        // A URL's scheme would be found in every other URL.
        String rest = text.replaceFirst("^[a-z:+]++//(?=.{4})", "");
        secret.add(rest, PIECE);
        if (rest.length() >= SHORTEST_UNMISTAKABLE && !rest.matches("[\\d.:]++")) {
            unmistakable.addOdd(rest, PIECE, Integer.MAX_VALUE);
        }
        // A parser quotes the element, or the part, at which it stopped.
        Stream.concat(
                        Stream.of(text.split(",")).map(String::strip),
                        Stream.of(text.split("\\P{Alnum}++")).filter(part -> !part.matches("\\p{Alpha}*+")))
                .filter(part -> part.length() >= SHORTEST_UNQUOTED && part.length() < PIECE)
                .forEach(part -> secret.add(part, PIECE));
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
        masked.or(outsideNames(secret, words));
        DEFAULT.matcher(words)
                .results()
                .filter(placeholder -> defaultIn(placeholder).secrecy().isSecret())
                .forEach(placeholder -> masked.set(placeholder.start(2), placeholder.end(2)));

        return Secrets.scrub(mask(words, masked));
    }

    /** The positions of secrets in a text of this library's own, which can have one only as a name. */
    public BitSet secretsIn(String text) {
        return outsideNames(unmistakable, text);
    }

    /** A mask within a known key or host would tell the reader which word is a secret. A secret that covers it stays masked. */
    private BitSet outsideNames(Pieces secrets, String words) {
        BitSet found = secrets.in(words);
        if (!found.isEmpty()) {
            DOTTED_NAME
                    .matcher(words)
                    .results()
                    .filter(name -> names.contains(name.group()) && found.nextClearBit(name.start()) < name.end())
                    .forEach(name -> found.clear(name.start(), name.end()));
        }
        return found;
    }

    public static String mask(String words, BitSet masked) {
        var safe = new StringBuilder();
        int done = 0;
        for (int start = masked.nextSetBit(0); start >= 0; start = masked.nextSetBit(done)) {
            safe.append(words, done, start).append(Secrets.MASK);
            done = masked.nextClearBit(start);
        }
        return safe.append(words, done, words.length()).toString();
    }

    /** The passwords and secret parameters in a URL or a connection string. */
    private static List<String> credentialsIn(String value) {
        return CREDENTIAL
                .matcher(value)
                .results()
                .filter(found -> found.group(2) == null || Secrets.isSecretKey(found.group(2)))
                .map(found -> found.group(found.group(2) == null ? 1 : 3))
                .toList();
    }
}
