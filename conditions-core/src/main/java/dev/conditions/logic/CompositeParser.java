package dev.conditions.logic;

import dev.conditions.InvalidConditionException;
import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.OptionalClasses;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.ProfileReason;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Profiles;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Turns a composite's annotations into a tree of checks, without running any. */
final class CompositeParser {

    /** Read from {@link When} itself, so that a new annotation needs its attribute there and nothing here. */
    private static final List<Method> ANNOTATION_ATTRIBUTES = Arrays.stream(When.class.getDeclaredMethods())
            .filter(attribute -> attribute.getReturnType().isArray()
                    && attribute.getReturnType().componentType().isAnnotation())
            .sorted(Comparator.comparing(Method::getName))
            .toList();

    private final Facts facts;
    private final ConditionContext context;
    private final OptionalClasses classes;
    private final List<String> likePath = new ArrayList<>();

    CompositeParser(Facts facts) {
        this.facts = facts;
        this.context = facts.context();
        this.classes = new OptionalClasses(context.getClassLoader());
    }

    List<ConditionNode> composites(Class<? extends Annotation> type, AnnotatedTypeMetadata element) {
        return classes.findAll(element, type).stream()
                .map(annotation -> composite(annotation, element))
                .toList();
    }

    ConditionNode composite(MergedAnnotation<?> annotation, AnnotatedTypeMetadata element) {
        List<ConditionNode> members = new ArrayList<>();
        for (MergedAnnotation<When> when : annotation.getAnnotationArray(MergedAnnotation.VALUE, When.class)) {
            List<ConditionNode> parts = parts(when, element);
            if (parts.isEmpty()) {
                throw new InvalidConditionException(
                        "@When number " + (members.size() + 1) + within() + " is empty",
                        "Name a condition in it, or remove it.");
            }
            members.add(new ConditionNode.Group(null, parts));
        }
        if (members.isEmpty()) {
            throw new InvalidConditionException("value" + within() + " is empty", "Give it at least one @When.");
        }
        return new ConditionNode.Group(annotation.getType(), members);
    }

    private String within() {
        return likePath.isEmpty() ? "" : " on " + likePath.get(likePath.size() - 1);
    }

    /** Profiles come first, since they often guard a part that would fail elsewhere. */
    private List<ConditionNode> parts(MergedAnnotation<When> when, AnnotatedTypeMetadata element) {
        List<ConditionNode> parts = new ArrayList<>();
        var attributes = new Attributes(when, facts);
        Function<String, Stream<String>> profiles =
                name -> attributes.values(name).stream().map(CompositeParser::profile);
        Function<String, Stream<String>> classNames =
                name -> attributes.splitValues(name).stream().map(ResolvedProperty::text);
        addShorthand(parts, resolved(when, "profile", profiles), Profile.class, element);
        addShorthand(parts, resolved(when, "onClass", classNames), ConditionalOnClass.class, element);
        addShorthand(parts, resolved(when, "onMissingClass", classNames), ConditionalOnMissingClass.class, element);
        for (Method attribute : ANNOTATION_ATTRIBUTES) {
            Class<? extends Annotation> type =
                    attribute.getReturnType().componentType().asSubclass(Annotation.class);
            for (MergedAnnotation<?> annotation : when.getAnnotationArray(attribute.getName(), type)) {
                parts.add(annotated(annotation, element));
            }
        }
        for (String condition : when.getStringArray("condition")) {
            parts.add(
                    ClassUtils.isPresent(condition, context.getClassLoader())
                            ? single(AnnotatedElements.newCondition(condition, context.getClassLoader()), element)
                            : onClass(condition, element));
        }
        for (String model : when.getStringArray("like")) {
            parts.addAll(like(model, element));
        }
        return parts;
    }

    /** A placeholder here must not end the validation of the other members. */
    private static String[] resolved(
            MergedAnnotation<When> when, String attribute, Function<String, Stream<String>> reader) {
        String[] written = when.getStringArray(attribute);
        try {
            return written.length == 0 ? written : reader.apply(attribute).toArray(String[]::new);
        } catch (Attributes.PlaceholderInTheWay unknown) {
            return written;
        }
    }

    private static String profile(ResolvedProperty expression) {
        String accepted = "an expression such as 'prod', 'dev | test' or '!(dev | prod)', without braces or commas";
        try {
            Profiles.of(expression.text());
        } catch (IllegalArgumentException malformed) {
            throw expression.words().invalid(accepted);
        }
        if (ProfileReason.isImpossible(expression.text())) {
            throw expression.words().invalid(accepted);
        }
        return expression.text();
    }

    private void addShorthand(
            List<ConditionNode> parts,
            String[] texts,
            Class<? extends Annotation> type,
            AnnotatedTypeMetadata element) {
        if (texts.length > 0) {
            String attribute = type == ConditionalOnClass.class ? "name" : MergedAnnotation.VALUE;
            parts.add(annotated(MergedAnnotation.of(type, Map.of(attribute, texts)), element));
        }
    }

    private ConditionNode annotated(MergedAnnotation<?> annotation, AnnotatedTypeMetadata element) {
        return single(
                BeanUtils.instantiateClass(SpringConditions.conditionOf(annotation.getType())),
                Views.withOnly(annotation, element));
    }

    private ConditionNode single(Condition condition, AnnotatedTypeMetadata element) {
        Evidence evidence = condition instanceof AnnotationCondition ours
                ? ours.evidence(context, element)
                : SpringConditions.isFor(ConfigurationCondition.ConfigurationPhase.REGISTER_BEAN, condition)
                        ? Evidence.BEANS
                        : SpringConditions.evidence(condition.getClass(), context, element);
        return new ConditionNode.Single(condition, context, element, evidence);
    }

    /** Stands for a condition or a {@code like} whose own class is absent, which is no match. */
    private ConditionNode onClass(String className, AnnotatedTypeMetadata element) {
        return annotated(MergedAnnotation.of(ConditionalOnClass.class, Map.of("name", className)), element);
    }

    private List<ConditionNode> like(String model, AnnotatedTypeMetadata element) {
        boolean cycle = likePath.contains(model);
        likePath.add(model);
        if (cycle) {
            throw new InvalidConditionException(
                    "like forms a cycle: " + String.join(" -> ", likePath), "Remove one of these references.");
        }
        AnnotatedTypeMetadata annotated = asElement(model, element);
        List<ConditionNode> parts = new ArrayList<>();
        if (annotated == null) {
            parts.add(onClass(model, element));
        } else {
            for (MergedAnnotation<?> dropped : classes.droppedFrom(annotated)) {
                addConditions(Views.withOnly(dropped, annotated), model, parts);
            }
            addConditions(annotated, model, parts);
        }
        if (parts.isEmpty()) {
            throw new InvalidConditionException(
                    "like names " + model + ", which has no condition",
                    "Name a class or an annotation type that has one. A Condition goes in the attribute condition.");
        }
        likePath.remove(likePath.size() - 1);
        return parts;
    }

    private void addConditions(AnnotatedTypeMetadata annotated, String model, List<ConditionNode> parts) {
        if (!AnnotatedElements.findAll(annotated, ConditionalOnEventualBean.class)
                .isEmpty()) {
            throw new InvalidConditionException(
                    "like names " + model + ", whose @ConditionalOnEventualBean is decided too late to be a member",
                    "Put that annotation beside the composite, or use the attribute bean.");
        }
        for (Condition condition : AnnotatedElements.conditions(annotated, context.getClassLoader())) {
            if (condition instanceof CompositeCondition nested) {
                parts.addAll(composites(nested.annotationType, annotated));
            } else if (!(condition instanceof ParsePhaseMarker)) {
                parts.add(single(condition, annotated));
            }
        }
    }

    /**
     * The element whose conditions a {@code like} means; null if its class is absent. An annotation type stands for its
     * use without attributes, since its condition may read their defaults.
     */
    private @Nullable AnnotatedTypeMetadata asElement(String className, AnnotatedTypeMetadata element) {
        Class<?> model;
        try {
            model = ClassUtils.forName(className, context.getClassLoader());
        } catch (ClassNotFoundException absent) {
            return null;
        } catch (LinkageError extendsAnAbsentClass) {
            return classes.read(className);
        }
        if (!model.isAnnotation()) {
            return AnnotationMetadata.introspect(model);
        }
        for (Method attribute : model.getDeclaredMethods()) {
            if (!attribute.isSynthetic() && attribute.getDefaultValue() == null) {
                throw new InvalidConditionException(
                        "like names @" + model.getName() + ", which needs a value for " + attribute.getName(),
                        "Put that annotation on an empty class, and name the class.");
            }
        }
        return Views.withOnly(MergedAnnotation.of(model.asSubclass(Annotation.class)), element);
    }
}
