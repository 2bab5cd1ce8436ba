package dev.conditions.internal.expression;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.expression.Operand.Kind;
import dev.conditions.internal.expression.Operand.Step;
import dev.conditions.internal.property.BoundedPattern;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.text.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.BooleanLiteral;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Indexer;
import org.springframework.expression.spel.ast.InlineList;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.OpAnd;
import org.springframework.expression.spel.ast.OpEQ;
import org.springframework.expression.spel.ast.OpGE;
import org.springframework.expression.spel.ast.OpGT;
import org.springframework.expression.spel.ast.OpLE;
import org.springframework.expression.spel.ast.OpLT;
import org.springframework.expression.spel.ast.OpMinus;
import org.springframework.expression.spel.ast.OpNE;
import org.springframework.expression.spel.ast.OpOr;
import org.springframework.expression.spel.ast.OpPlus;
import org.springframework.expression.spel.ast.OperatorMatches;
import org.springframework.expression.spel.ast.OperatorNot;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.StringLiteral;
import org.springframework.expression.spel.ast.TypeReference;
import org.springframework.util.StringUtils;

/** Turns the tree of Spring's parser into terms, and refuses all that is more than a test of properties. */
public final class TreeReader {

    private static final String TOO_MUCH = "is more than a test of properties";
    private static final Operand TRUE = Operand.literal(Kind.TRUTH, "true");

    private static final Map<Class<?>, Relation> OPERATORS = Map.of(
            OpEQ.class, Relation.EQUAL,
            OpNE.class, Relation.UNEQUAL,
            OpLT.class, Relation.BELOW,
            OpLE.class, Relation.AT_MOST,
            OpGT.class, Relation.ABOVE,
            OpGE.class, Relation.AT_LEAST,
            OperatorMatches.class, Relation.MATCHES);
    private static final Map<String, Relation> METHODS = Map.of(
            "equals", Relation.EQUAL,
            "equalsIgnoreCase", Relation.EQUAL_IN_ANY_CASE,
            "contains", Relation.CONTAINS,
            "startsWith", Relation.STARTS_WITH,
            "endsWith", Relation.ENDS_WITH,
            "matches", Relation.MATCHES);
    private static final Map<String, Step> STEPS = Map.of(
            "trim", Step.TRIM, "toLowerCase", Step.LOWER_CASE, "toUpperCase", Step.UPPER_CASE, "length", Step.LENGTH);

    /** By the step after which nothing may be left. */
    private static final Map<String, Step> EMPTINESS =
            Map.of("isEmpty", Step.AS_TEXT, "empty", Step.AS_TEXT, "isBlank", Step.STRIP, "blank", Step.STRIP);

    private static final Map<String, Template.Lookup> LOOKUPS = Map.of(
            "environment", Template.Lookup.ENVIRONMENT,
            "systemEnvironment", Template.Lookup.SYSTEM_ENVIRONMENT,
            "systemProperties", Template.Lookup.SYSTEM_PROPERTIES);

    private final Source source;

    private TreeReader(Source source) {
        this.source = source;
    }

    public static Term read(String text, ContextState state) {
        var source = new Source(text);
        return new TreeReader(source).truth(source.tree(state));
    }

    /** The node where a truth is wanted. */
    private Term truth(SpelNode node) {
        Term term = term(node);
        return term != null ? term : flag(node);
    }

    private Term flag(SpelNode node) {
        Operand operand = operand(node);
        String literal = operand.literal();
        if (operand.kind() == Kind.NUMBER || (literal != null && Flags.parse(literal) == null)) {
            throw source.refusal(node, "is neither true nor false");
        }
        return Comparison.of(operand.as(Kind.TRUTH), Relation.EQUAL, TRUE);
    }

    /** Null if the node is no test, and so may be an operand. */
    private @Nullable Term term(SpelNode node) {
        if (node instanceof OperatorNot) {
            return negation(node);
        }
        if (node instanceof OpAnd || node instanceof OpOr) {
            return chain(node);
        }
        Relation relation = OPERATORS.get(node.getClass());
        if (relation != null) {
            return operator(node.getChild(0), relation, node.getChild(1));
        }
        return node instanceof CompoundExpression ? call(node) : null;
    }

    private Term negation(SpelNode node) {
        int count = 0;
        SpelNode inner = node;
        for (; inner instanceof OperatorNot; inner = inner.getChild(0)) {
            if (++count > Source.MOST_LEVELS) {
                throw Source.tooDeep();
            }
        }
        return count % 2 == 1 ? new Term.Not(truth(inner)) : truth(inner);
    }

    /** The parser nests a long chain to the left, though it is one level to its author. */
    private Term chain(SpelNode node) {
        Deque<SpelNode> pending = new ArrayDeque<>();
        pending.push(node);
        List<Term> members = new ArrayList<>();
        while (!pending.isEmpty()) {
            SpelNode next = pending.pop();
            if (next.getClass() == node.getClass()) {
                pending.push(next.getChild(1));
                pending.push(next.getChild(0));
            } else {
                members.add(truth(next));
            }
        }
        return new Term.Chain(node instanceof OpAnd, members);
    }

    private Term operator(SpelNode left, Relation relation, SpelNode right) {
        Term first = relation.isEquality() ? term(left) : null;
        Term second = relation.isEquality() ? term(right) : null;
        if (first == null && second == null) {
            return comparison(operand(left), relation, right);
        }
        Term same;
        if (first != null && right instanceof BooleanLiteral literal) {
            same = Objects.equals(literal.getLiteralValue().getValue(), true) ? first : new Term.Not(first);
        } else {
            same = new Term.Same(first != null ? first : flag(left), second != null ? second : flag(right));
        }
        return relation == Relation.EQUAL ? same : new Term.Not(same);
    }

    private Term comparison(Operand left, Relation relation, SpelNode rightNode) {
        Operand right = operand(rightNode);
        boolean orders = !relation.isEquality() && !relation.isOnTexts();
        if (orders && Stream.of(left, right).anyMatch(side -> side.kind() == Kind.NULL || side.kind() == Kind.TRUTH)) {
            throw source.refusal(rightNode, "is part of an ordering with true, false or null");
        }
        if (relation != Relation.MATCHES) {
            return Comparison.of(left, relation, right);
        }
        String regex = right.literal();
        if (regex == null || right.kind() != Kind.TEXT) {
            throw source.refusal(rightNode, "is not a literal pattern");
        }
        BoundedPattern pattern = BoundedPattern.compile(regex, false, "its expression", source.namesSecret());
        return new Comparison(left, relation, List.of(right), pattern);
    }

    /** A chain of members that ends in a test; else null. */
    private @Nullable Term call(SpelNode node) {
        int last = node.getChildCount() - 1;
        SpelNode start = node.getChild(0);
        SpelNode member = node.getChild(last);
        String name = nameOf(member);
        if (last == 1 && member.getChildCount() == 1) {
            if (start instanceof InlineList && name.equals("contains")) {
                List<Operand> elements = IntStream.range(0, start.getChildCount())
                        .mapToObj(i -> operand(start.getChild(i)))
                        .toList();
                return new Comparison(operand(member.getChild(0)), Relation.EQUAL, elements, null);
            }
            if (start instanceof TypeReference
                    && start.toStringAST().equals("T(" + StringUtils.class.getName() + ")")) {
                return switch (name) {
                    case "isEmpty" -> emptiness(operand(member.getChild(0)), Step.AS_TEXT, node);
                    case "hasLength" -> new Term.Not(emptiness(operand(member.getChild(0)), Step.AS_TEXT, node));
                    case "hasText" -> new Term.Not(emptiness(operand(member.getChild(0)), Step.STRIP, node));
                    default -> null;
                };
            }
        }
        Relation relation = METHODS.get(name);
        if (relation != null && member.getChildCount() == 1) {
            return comparison(members(node, last), relation, member.getChild(0));
        }
        Step step = EMPTINESS.get(name);
        return step != null && member.getChildCount() == 0 ? emptiness(members(node, last), step, node) : null;
    }

    private Term emptiness(Operand operand, Step step, SpelNode whole) {
        return Comparison.of(then(operand, step, whole), Relation.EQUAL, Comparison.EMPTY);
    }

    private Operand then(Operand operand, @Nullable Step step, SpelNode whole) {
        if (step == null || !operand.isText()) {
            throw source.refusal(whole, TOO_MUCH);
        }
        return operand.then(step);
    }

    private Operand operand(SpelNode node) {
        Operand operand = node instanceof CompoundExpression ? members(node, node.getChildCount()) : single(node);
        if (operand == null) {
            throw source.refusal(node, TOO_MUCH);
        }
        return operand;
    }

    /** The operand that the first members of a chain make. */
    private Operand members(SpelNode node, int count) {
        SpelNode start = node.getChild(0);
        Template.Lookup lookup =
                count > 1 && (start instanceof PropertyOrFieldReference || start instanceof BeanReference)
                        ? LOOKUPS.get(source.token(start))
                        : null;
        Operand operand = lookup != null
                ? property(lookup, node.getChild(1))
                : start instanceof CompoundExpression ? operand(start) : single(start);
        if (operand == null) {
            throw source.refusal(node, TOO_MUCH);
        }
        for (int i = lookup != null ? 2 : 1; i < count; i++) {
            SpelNode member = node.getChild(i);
            operand = then(operand, member.getChildCount() == 0 ? STEPS.get(nameOf(member)) : null, node);
        }
        return operand;
    }

    /** What follows {@code environment}, {@code systemEnvironment} or {@code systemProperties}. */
    private @Nullable Operand property(Template.Lookup lookup, SpelNode member) {
        int arguments = member.getChildCount();
        if (!(member instanceof Indexer
                || (lookup != Template.Lookup.SYSTEM_ENVIRONMENT
                        && nameOf(member).equals("getProperty")
                        && (arguments == 1 || arguments == 2)))) {
            return null;
        }
        Operand name = single(member.getChild(0));
        Operand fallback = arguments == 2 ? single(member.getChild(1)) : null;
        if (name == null || !name.isText() || (arguments == 2 && fallback == null)) {
            return null;
        }
        Template otherwise = fallback != null && fallback.kind() != Kind.NULL ? fallback.template() : null;
        return Operand.of(Kind.TEXT, checked(new Template.Key(name.template(), otherwise, lookup)));
    }

    /** A literal or a placeholder; else null. */
    private @Nullable Operand single(SpelNode node) {
        if (node instanceof StringLiteral) {
            return Operand.of(Kind.TEXT, checked(Template.parse(Template.unquote(source.token(node)), false)));
        }
        if (node instanceof PropertyOrFieldReference && source.token(node).startsWith("${")) {
            return Operand.of(Kind.ANY, checked(Template.parse(source.token(node), true)));
        }
        boolean signed = (node instanceof OpMinus || node instanceof OpPlus) && node.getChildCount() == 1;
        if (!((signed ? node.getChild(0) : node) instanceof Literal literal)) {
            return null;
        }
        Object value = literal.getLiteralValue().getValue();
        if (value instanceof Number) {
            // A double has lost digits that its author wrote.
            boolean whole = value instanceof Integer || value instanceof Long;
            String digits = whole ? value.toString() : source.token(literal).replaceFirst("[dDfF]$", "");
            return Operand.literal(Kind.NUMBER, (node instanceof OpMinus ? "-" : "") + digits);
        }
        return signed ? null : Operand.literal(value == null ? Kind.NULL : Kind.TRUTH, String.valueOf(value));
    }

    private static Template checked(Template template) {
        if (template instanceof Template.Joined joined) {
            joined.parts().forEach(TreeReader::checked);
        } else if (template instanceof Template.Key key) {
            if (checked(key.name()) instanceof Template.Fixed name
                    && (name.text().isBlank() || name.text().contains("*"))) {
                throw new InvalidConditionException(
                        "its expression has the key " + Texts.quote(name.text()) + ", where one property is wanted",
                        "Name one property, or test several entries with @ConditionalOnPropertyContains.");
            }
            if (key.fallback() != null) {
                checked(key.fallback());
            }
        }
        return template;
    }

    /** SpEL takes a member without brackets for a call too. */
    private String nameOf(SpelNode member) {
        return member instanceof MethodReference || member instanceof PropertyOrFieldReference
                ? source.token(member)
                : "";
    }
}
