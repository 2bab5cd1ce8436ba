package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.conditions.BeanLookup;
import dev.conditions.diagnostics.internal.conditions.ConditionReader;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AuxiliaryCondition;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.autoconfigure.condition.AbstractNestedCondition;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnJava;
import org.springframework.boot.autoconfigure.condition.ConditionalOnThreading;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWarDeployment;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** The one place where a condition is asked again. Only one that is known to be pure is. */
record PureConditions(StandaloneContext real, ClassPath files) {

    /** Boot's, whose answer no property changes. */
    private static final Set<Class<?>> STEADY = Stream.of(
                    ConditionalOnWebApplication.class, ConditionalOnJava.class, ConditionalOnWarDeployment.class)
            .map(SpringConditions::conditionOf)
            .collect(Collectors.toUnmodifiableSet());

    private static final Class<?> ON_THREADING = SpringConditions.conditionOf(ConditionalOnThreading.class);

    /** Null if the condition may not be asked, or cannot be decided. */
    @Nullable
    Reason ask(Class<?> condition, AnnotatedTypeMetadata element, StandaloneContext context, BeanLookup beans) {
        return Faults.orEmpty(() -> answer(condition, element, context, beans)).orElse(null);
    }

    private @Nullable Reason answer(
            Class<?> condition, AnnotatedTypeMetadata element, StandaloneContext context, BeanLookup beans) {
        var reader = new ConditionReader(context, element, beans);
        Reason read = reader.fromAnnotations(condition, null);
        if (read != null) {
            return read;
        }
        if (AbstractNestedCondition.class.isAssignableFrom(condition)) {
            return nested(condition, context, beans);
        }
        boolean pure = STEADY.contains(condition)
                || condition == ON_THREADING
                || SpringConditions.evidence(condition, context, element).isRepeatable();
        return pure
                ? reader.read(condition, outcomeOf(condition, element, STEADY.contains(condition) ? real : context))
                : null;
    }

    private static ConditionOutcome outcomeOf(
            Class<?> condition, AnnotatedTypeMetadata element, StandaloneContext context) {
        return BeanUtils.instantiateClass(condition, SpringBootCondition.class).getMatchOutcome(context, element);
    }

    /** Whether Boot's bean conditions on the element, and the composites that look at beans, match among these beans. */
    static boolean matchesAmong(AnnotatedTypeMetadata element, StandaloneContext context) {
        List<Class<?>> asked = AnnotatedElements.conditionClassNames(element).stream()
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, context.getClassLoader()))
                .filter(condition -> SpringConditions.evidence(condition, context, element) == Evidence.BEANS)
                .toList();
        Assert.state(!asked.isEmpty(), "No condition on the element may be asked again");
        return asked.stream()
                .allMatch(condition -> outcomeOf(condition, element, context).isMatch());
    }

    /** The members are read from their annotations, so the class itself, which is somebody else's code, never runs. */
    private @Nullable Reason nested(Class<?> condition, StandaloneContext context, BeanLookup beans) {
        Class<?> base = condition.getSuperclass();
        AnnotationMetadata type = files.type(condition.getName());
        boolean overrides = Arrays.stream(condition.getDeclaredMethods())
                .anyMatch(method -> method.getName().endsWith("MatchOutcome"));
        if (type == null || overrides || base == null || base.getSuperclass() != AbstractNestedCondition.class) {
            return null;
        }
        List<Reason> members = new ArrayList<>();
        for (String name : Arrays.stream(type.getMemberClassNames()).sorted().toList()) {
            AnnotationMetadata member = files.type(name);
            List<Reason> parts = new ArrayList<>();
            for (String part : member != null ? AnnotatedElements.conditionClassNames(member) : List.<String>of()) {
                Class<?> partType = ClassUtils.resolveClassName(part, context.getClassLoader());
                if (member != null && !AuxiliaryCondition.class.isAssignableFrom(partType)) {
                    Reason reason = ask(partType, member, context, beans);
                    parts.add(reason != null ? reason : new OpaqueReason(part, OpaqueReason.Answer.NOT_ASKED));
                }
            }
            if (!parts.isEmpty()) {
                members.add(Junction.all(parts));
            }
        }
        Junction.Kind kind = base == AnyNestedCondition.class
                ? Junction.Kind.ANY
                : base == NoneNestedConditions.class ? Junction.Kind.NONE : Junction.Kind.ALL;
        return members.isEmpty() ? null : Junction.of(null, kind, members);
    }
}
