package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;

/** Writes the {@code @ConditionalOnEventualBean} that asks what one of Boot's bean conditions does, and asks it last. */
public final class EventualBeanAdvice {

    private EventualBeanAdvice() {}

    /** Empty where it could not say the same, or would be refused. */
    public static Optional<String> inPlaceOf(Class<? extends Annotation> boots, Candidate candidate) {
        AnnotatedTypeMetadata element = candidate.element();
        if (element == null
                || boots == ConditionalOnSingleCandidate.class
                || !element.getAnnotations().isDirectlyPresent(boots)
                || (element instanceof AnnotationMetadata type && type.isInterface())
                || AnnotatedElements.earlyAnnotationOn(element) != null) {
            return Optional.empty();
        }
        MergedAnnotation<?> annotation = element.getAnnotations().get(boots);
        boolean absence = boots == ConditionalOnMissingBean.class;
        List<String> attributes = new ArrayList<>();
        if (Stream.of("annotation", "ignored", "ignoredType", "parameterizedContainer")
                        .anyMatch(name -> !candidate.strings(boots, name).isEmpty())
                || annotation.hasNonDefaultValue("search")) {
            return Optional.empty();
        }
        for (String name : List.of("value", "type", "name")) {
            List<String> texts = Stream.of(annotation.getStringArray(name))
                    .map(text -> name.equals("value") ? Texts.shortName(text) + ".class" : '"' + text + '"')
                    .toList();
            if (!texts.isEmpty()) {
                attributes.add(
                        name + " = " + (texts.size() == 1 ? texts.get(0) : "{" + String.join(", ", texts) + "}"));
            }
        }
        if (absence) {
            attributes.add("exist = false");
        } else if (attributes.isEmpty() && element instanceof MethodMetadata method) {
            attributes.add("value = " + Texts.shortName(method.getReturnTypeName()) + ".class");
        }
        return Optional.of("use @ConditionalOnEventualBean(" + String.join(", ", attributes)
                + "), which is decided last, in place of the @" + boots.getSimpleName() + " on " + candidate.label());
    }
}
