package dev.conditions.internal.expression;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.SpelParseException;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.OpMinus;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.standard.SpelExpressionParser;

/**
 * An expression as its author wrote it. Spring's parser sees only its skeleton, in which placeholders and quoted texts
 * are blotted out. So no value reaches the parser, and expressions of one shape share a tree.
 */
public final class Source {

    static final int MOST_LEVELS = 100;
    private static final int MOST_CHARACTERS = 10_000;
    private static final int EXCERPT = 40;
    private static final String SYNTAX_ERROR = "a syntax error";

    /** Outside quotes, it is a name to the parser. */
    private static final char BLOT = '_';

    private static final SpelExpressionParser PARSER = new SpelExpressionParser();
    private static final Pattern KEY = Pattern.compile(
            "(?:\\$\\{|(?:(?:environment|systemEnvironment|systemProperties)\\s*+\\[|getProperty\\s*+\\()\\s*+['\"])((?:\\\\:|[^:${}'\"])++)");

    /** A key that lacks its placeholder, as group 1, and the test that is made of it. */
    private static final Pattern BARE_KEY = Pattern.compile(
            "!?(?!environment\\b|system[EP])([A-Za-z][\\w-]*+(?:\\.[\\w-]++(?!\\()|\\[\\d++])*+)"
                    + "(?:\\.(?:equals|contains|startsWith|endsWith|matches|isEmpty|isBlank|trim|toLowerCase|toUpperCase|length).*)?");

    private static final Pattern GAP = Pattern.compile("[,:?=]\\s*+(?=[,:)}\\]]|$)|[({\\[]\\s*+(?=,)");

    private record Trees(Map<String, SpelNode> bySkeleton) {}

    private final String text;
    private final String skeleton;

    /** For each position in the skeleton, its end included, the one in the text. */
    private final int[] places;

    public Source(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InvalidConditionException(
                    "its expression has " + text.length() + " characters, more than 10,000",
                    "Split it into several annotations.");
        }
        this.text = text;
        this.places = new int[text.length() + 1];
        String stripped = text.strip();
        this.skeleton = stripped.startsWith("#{") && stripped.endsWith("}")
                ? blot(text.indexOf('{') + 1, text.lastIndexOf('}'))
                : blot(0, text.length());
    }

    /** The keys that a text names, whether or not it can be parsed. */
    public static List<String> keysIn(String text) {
        return KEY.matcher(text)
                .results()
                .map(key -> key.group(1).replace(Template.ESCAPED_COLON, ":"))
                .distinct()
                .toList();
    }

    static InvalidConditionException tooDeep() {
        return new InvalidConditionException(
                "its expression is nested more than " + MOST_LEVELS + " levels deep",
                "Flatten it, or split it into several annotations.");
    }

    private String blot(int start, int end) {
        var blotted = new StringBuilder(end - start);
        char quote = 0;
        int depth = 0;
        int next = start;
        while (next < end) {
            int place = next++;
            char character = text.charAt(place);
            if (character == '$' && Template.opensAt(text, place)) {
                next = Template.endOf(text, place);
                if (next < 0 || next > end) {
                    throw syntaxError(place, "a placeholder that is not closed");
                }
                character = BLOT;
            } else if (quote != 0) {
                quote = character == quote ? 0 : quote;
                character = quote != 0 ? BLOT : character;
            } else if (character == '\'' || character == '"') {
                quote = character;
            } else {
                depth += nesting(character);
            }
            if (depth > MOST_LEVELS) {
                throw tooDeep();
            }
            if (character != BLOT || blotted.isEmpty() || blotted.charAt(blotted.length() - 1) != BLOT) {
                places[blotted.length()] = place;
                blotted.append(character);
            }
        }
        places[blotted.length()] = end;
        return blotted.toString();
    }

    private static int nesting(char character) {
        return switch (character) {
            case '(', '[', '{' -> 1;
            case ')', ']', '}' -> -1;
            default -> 0;
        };
    }

    public SpelNode tree(ContextState state) {
        Map<String, SpelNode> known = state.cache(Trees.class, () -> new Trees(new ConcurrentHashMap<>()))
                .bySkeleton();
        SpelNode tree = known.get(skeleton);
        if (tree == null) {
            tree = parse();
            known.put(skeleton, tree);
        }
        return tree;
    }

    private SpelNode parse() {
        try {
            return PARSER.parseRaw(skeleton).getAST();
        } catch (StackOverflowError overflow) {
            throw tooDeep();
        } catch (SpelParseException broken) {
            // By name, since Spring has a limit of its own only from 7.1 on.
            throw switch (broken.getMessageCode().name()) {
                case "MAX_EXPRESSION_NESTING_DEPTH_EXCEEDED" -> tooDeep();
                case "UNSUPPORTED_CHARACTER" -> syntaxError(places[within(broken.getPosition() - 1)], SYNTAX_ERROR);
                case "NOT_AN_INTEGER" -> syntaxError(places[within(broken.getPosition())], "a long without its L");
                default -> syntaxError(places[within(broken.getPosition())], SYNTAX_ERROR);
            };
        } catch (RuntimeException broken) {
            // The parser trips over a missing operand, as in {1,}, without saying where.
            Matcher gap = GAP.matcher(skeleton);
            throw syntaxError(places[gap.find() ? gap.end() : 0], SYNTAX_ERROR);
        }
    }

    private int within(int position) {
        return Math.max(0, Math.min(position, skeleton.length()));
    }

    /** The node's own token: a name, an operator, or a literal with its quotes. */
    public String token(SpelNode node) {
        return text.substring(places[node.getStartPosition()], places[node.getEndPosition()]);
    }

    /** If so, any literal or default in the text may give a secret away. */
    boolean namesSecret() {
        return keysIn(text).stream().anyMatch(Secrets::isSecretKey);
    }

    private InvalidConditionException syntaxError(int place, String fault) {
        String where = place < text.length() ? " at character " + (place + 1) : " at its end";
        return new InvalidConditionException(
                "its expression has " + fault + where + excerpt(place),
                "Write SpEL such as ${app.mode} == 'fast' and ${app.cache:true}.");
    }

    private String excerpt(int place) {
        // An excerpt of a URL may not be known for one, and so keep its credentials.
        if (namesSecret() || !Secrets.scrub(text).equals(text)) {
            List<String> before = keysIn(text.substring(0, place));
            return before.isEmpty() ? "" : ", after " + Texts.escape(before.get(before.size() - 1));
        }
        String before = text.substring(Math.max(0, place - EXCERPT), place);
        String after = text.substring(place, Math.min(text.length(), place + EXCERPT));
        return ": " + Texts.escape(before + "<HERE>" + after);
    }

    /** The error for a part that may not stand where it does; {@code fault} completes "which …". */
    InvalidConditionException refusal(SpelNode node, String fault) {
        int start = skeleton.length();
        int end = 0;
        Deque<SpelNode> nodes = new ArrayDeque<>(List.of(node));
        while (!nodes.isEmpty()) {
            SpelNode next = nodes.pop();
            boolean behindSign = next instanceof BeanReference && skeleton.startsWith("@", next.getStartPosition() - 1);
            start = Math.min(start, within(next.getStartPosition() - (behindSign ? 1 : 0)));
            end = Math.max(end, within(next.getEndPosition()));
            IntStream.range(0, next.getChildCount()).mapToObj(next::getChild).forEach(nodes::push);
        }
        // A node's position leaves out the brackets that close it.
        int depth = IntStream.range(start, end)
                .map(i -> nesting(skeleton.charAt(i)))
                .sum();
        while (end < skeleton.length() && (depth > 0 || skeleton.charAt(end) == '(')) {
            depth += nesting(skeleton.charAt(end++));
        }
        String part = Secrets.scrub(text.substring(places[start], places[end]));
        if (namesSecret()) {
            // A bare word may be a secret whose quotes were forgotten.
            part = node instanceof PropertyOrFieldReference || node instanceof OpMinus
                    ? Secrets.MASK
                    : skeleton.substring(start, end).replaceAll("\\b(?:_|\\d\\w*+)\\b", Secrets.MASK);
        }
        return new InvalidConditionException(
                "its expression has " + Texts.quote(part) + " at character " + (places[start] + 1) + ", which " + fault,
                adviceOn(part));
    }

    private static String adviceOn(String part) {
        Matcher bare = BARE_KEY.matcher(part);
        if (!bare.matches()) {
            return "Compare placeholders and literals only. For more, use @ConditionalOnExpression.";
        }
        String name = bare.group(1);
        return "Write ${" + name + "} to read that property"
                + (name.contains(".") ? "." : ", or '" + name + "' for the text.");
    }
}
