package dev.conditions.internal.foreign;

import dev.conditions.internal.condition.Leads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.AbstractNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/** Reads, from the annotations, which properties and beans Boot's bean, expression and nested conditions ask for. */
final class ForeignLeads {

    private static final Class<? extends Condition> ON_EXPRESSION =
            ForeignConditions.conditionOf(ConditionalOnExpression.class);

    private static final Pattern PLACEHOLDER_KEY = Pattern.compile("\\$\\{([^:${}]++)");

    private ForeignLeads() {}

    static Leads of(Condition condition, ConditionContext context, AnnotatedTypeMetadata element) {
        if (ForeignConditions.isOnBean(condition)) {
            return Leads.beans(wantedBeans(element));
        }
        if (ON_EXPRESSION.isInstance(condition)) {
            return Leads.properties(placeholderKeys(element), null);
        }
        return condition instanceof AbstractNestedCondition ? ofMembers(condition, context) : Leads.NONE;
    }

    private static Leads ofMembers(Condition nested, ConditionContext context) {
        List<String> properties = new ArrayList<>();
        List<String> beans = new ArrayList<>();
        var readers = new SimpleMetadataReaderFactory(context.getClassLoader());
        try {
            // From class files, since a member's annotations may name a class that is absent.
            for (String name : readers.getMetadataReader(nested.getClass().getName())
                    .getClassMetadata()
                    .getMemberClassNames()) {
                AnnotationMetadata member = readers.getMetadataReader(name).getAnnotationMetadata();
                properties.addAll(BootProperties.on(member, context).keys());
                properties.addAll(placeholderKeys(member));
                beans.addAll(wantedBeans(member));
            }
        } catch (IOException unreadable) {
            return Leads.NONE;
        }
        return new Leads.Several(properties, nested instanceof NoneNestedConditions ? List.of() : beans, null);
    }

    private static List<String> placeholderKeys(AnnotatedTypeMetadata element) {
        return element.getAnnotations().stream(ConditionalOnExpression.class)
                .flatMap(annotation -> PLACEHOLDER_KEY
                        .matcher(annotation.getString(MergedAnnotation.VALUE))
                        .results())
                .map(key -> key.group(1))
                .toList();
    }

    private static List<String> wantedBeans(AnnotatedTypeMetadata element) {
        List<String> wanted = new ArrayList<>();
        element.getAnnotations().stream(ConditionalOnBean.class).forEach(annotation -> {
            for (String attribute : List.of("value", "type", "name", "annotation")) {
                Collections.addAll(wanted, annotation.getStringArray(attribute));
            }
        });
        element.getAnnotations().stream(ConditionalOnSingleCandidate.class)
                .forEach(annotation -> wanted.add(
                        annotation.getString(annotation.getString("type").isEmpty() ? "value" : "type")));
        if (wanted.isEmpty()
                && element instanceof MethodMetadata method
                && element.isAnnotated(ConditionalOnBean.class.getName())) {
            wanted.add(method.getReturnTypeName());
        }
        return wanted;
    }
}
