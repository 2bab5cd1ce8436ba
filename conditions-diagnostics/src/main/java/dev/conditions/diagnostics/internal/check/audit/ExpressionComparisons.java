package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;

/**
 * Takes each key of a {@code @ConditionalOnExpression} as compared with each text in it. That only names suspects: the
 * expression itself tells whether another value would change its verdict.
 */
final class ExpressionComparisons {

    private static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"[^\"]*+\"");

    private ExpressionComparisons() {}

    static Stream<PropertyReason> of(Candidate candidate, OpaqueReason expression, Wiring wiring) {
        List<Value> texts =
                AnnotatedElements.strings(
                                Objects.requireNonNull(candidate.element()), ConditionalOnExpression.class, "value")
                        .stream()
                        .flatMap(written -> QUOTED.matcher(written).results())
                        .map(quoted ->
                                quoted.group().substring(1, quoted.group().length() - 1))
                        .filter(text -> !text.isBlank() && !text.contains("${"))
                        .map(text -> Value.literal("value", text))
                        .toList();
        var test = new PropertyTest(PropertyTest.Kind.VALUE, Phrase.of("to fit the expression"), texts, List.of());
        return expression.keys().stream().filter(key -> !texts.isEmpty()).map(key -> {
            Value value = wiring.configuration().value(key);
            boolean named = texts.stream().anyMatch(text -> text.untrimmed().equals(value.untrimmed()));
            return new PropertyReason(
                    ConditionalOnExpression.class, named, key, test, List.of(value), value::describeUntrimmed);
        });
    }
}
