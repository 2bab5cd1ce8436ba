package dev.conditions.diagnostics.internal.conditions;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.expression.Source;
import dev.conditions.internal.expression.Template;
import dev.conditions.internal.expression.Term;
import dev.conditions.internal.expression.TreeReader;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Indexer;
import org.springframework.expression.spel.ast.InlineMap;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;

/** The text of a {@link ConditionalOnExpression}, which is read and never run. */
public record BootExpression(String text) {

    /** Of several, Boot asks only the nearest. */
    public static BootExpression on(AnnotatedTypeMetadata element) {
        MergedAnnotation<?> annotation = element.getAnnotations().get(ConditionalOnExpression.class);
        return new BootExpression(annotation.isPresent() ? annotation.getString(MergedAnnotation.VALUE) : "");
    }

    /** The properties that it names. */
    public List<String> keys() {
        return Source.keysIn(text);
    }

    /** What Boot would say; null if it does more than test properties, or a value changes its structure. */
    public @Nullable Reason read(Facts facts) {
        try {
            return TreeReader.read(text, facts.state())
                    .test(true, new BootMeaning(text, facts.context().getEnvironment(), facts.properties()));
        } catch (InvalidConditionException unreadable) {
            return null;
        }
    }

    /** The missing values whose placeholder, left in the text, gives it another verdict than an empty text would. */
    public List<ResolvedProperty> decidingUnresolvedValues(Environment environment, PropertyReader properties) {
        try {
            Term term = TreeReader.read(text, ContextState.of(null));
            var meaning = new BootMeaning(text, environment, properties);
            Reason actual = term.test(true, meaning);
            Reason without = term.test(true, meaning.withoutLeftovers());
            if (actual.holds() == without.holds()) {
                return List.of();
            }
            List<Reason> leaves = actual.leaves().toList();
            List<Reason> others = without.leaves().toList();
            return IntStream.range(0, leaves.size())
                    .filter(i -> leaves.get(i).holds() != others.get(i).holds())
                    .mapToObj(leaves::get)
                    .flatMap(leaf ->
                            leaf instanceof PropertyReason property ? property.values().stream() : Stream.empty())
                    .filter(value -> value.isAbsent() || value.isUnresolved())
                    .toList();
        } catch (InvalidConditionException unreadable) {
            return List.of();
        }
    }

    /** The names that it looks up among the beans, with or without {@code @}. */
    public List<String> beanNames() {
        try {
            var source = new Source(text);
            Set<String> names = new LinkedHashSet<>();
            Deque<SpelNode> nodes = new ArrayDeque<>(List.of(source.tree(ContextState.of(null))));
            while (!nodes.isEmpty()) {
                SpelNode node = nodes.remove();
                if (node instanceof BeanReference || node instanceof PropertyOrFieldReference) {
                    String name = BeanFactoryUtils.transformedBeanName(source.token(node));
                    names.add(Template.isQuoted(name) ? Template.unquote(name) : name);
                }
                for (int i = 0; i < node.getChildCount(); i++) {
                    if (!(node.getChild(i) instanceof PropertyOrFieldReference && isMemberName(node, i))) {
                        nodes.add(node.getChild(i));
                    }
                }
            }
            return names.stream().filter(name -> !name.contains("${")).toList();
        } catch (InvalidConditionException unreadable) {
            return List.of();
        }
    }

    private static boolean isMemberName(SpelNode parent, int index) {
        return (parent instanceof CompoundExpression && index > 0)
                || (parent instanceof InlineMap && index % 2 == 0)
                || parent instanceof Indexer;
    }
}
