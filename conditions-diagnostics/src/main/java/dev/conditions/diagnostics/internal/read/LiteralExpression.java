package dev.conditions.diagnostics.internal.read;

import dev.conditions.internal.condition.AnnotatedElements;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.Operator;
import org.springframework.expression.spel.ast.OperatorNot;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;

/** A {@code @ConditionalOnExpression} that only compares what its placeholders give, and so runs nobody's code. */
final class LiteralExpression {

    private static final Set<String> TEXT_METHODS = Set.of(
            "contains", "endsWith", "equals", "equalsIgnoreCase", "isBlank", "isEmpty", "length", "startsWith", "trim");

    private LiteralExpression() {}

    /** Null if the expression does more, or hangs on chance. */
    static @Nullable Boolean evaluate(AnnotatedTypeMetadata element, Environment environment) {
        String written =
                String.join(" and ", AnnotatedElements.strings(element, ConditionalOnExpression.class, "value"));
        String text = environment.resolvePlaceholders(written);
        if (written.contains("${random.") || !text.equals(environment.resolvePlaceholders(written))) {
            return null;
        }
        SpelExpression expression = new SpelExpressionParser()
                .parseRaw(text.startsWith("#{") && text.endsWith("}") ? text.substring(2, text.length() - 1) : text);
        return (isLiteral(expression.getAST()) && expression.getValue() instanceof Boolean verdict) ? verdict : null;
    }

    private static boolean isLiteral(SpelNode node) {
        return (node instanceof Literal
                        || node instanceof Operator
                        || node instanceof OperatorNot
                        || node instanceof CompoundExpression
                        || (node instanceof MethodReference method && TEXT_METHODS.contains(method.getName())))
                && IntStream.range(0, node.getChildCount())
                        .mapToObj(node::getChild)
                        .allMatch(LiteralExpression::isLiteral);
    }
}
