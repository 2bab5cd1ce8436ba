package dev.conditions.diagnostics.internal.audit.bean;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateStatus;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Texts;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ReflectionUtils;

/** A condition that Spring does not apply: on a method that defines no bean, or around a class that is scanned itself. */
public final class IdleConditionRule implements Check {

    public static final String ID = "idle-condition";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        Set<Class<?>> seen = new HashSet<>();
        for (Candidate bean : wiring.ownBeans()) {
            if (bean.element() == null) {
                continue;
            }
            if (bean.definition() instanceof ScannedGenericBeanDefinition scanned
                    && scanned.getMetadata().hasEnclosingClass()) {
                checkOuterClasses(wiring, bean, scanned.getMetadata(), findings);
            }
            Class<?> type = wiring.classOf(bean);
            while (type != null && wiring.isOwn(type.getName()) && seen.add(type)) {
                checkMethods(type, findings);
                type = type.getSuperclass();
            }
        }
    }

    private static void checkMethods(Class<?> type, List<Diagnostic> findings) {
        // A lazy bean that nobody needs may refer to an absent class.
        for (Method method : Faults.orElse(new Method[0], () -> ReflectionUtils.getDeclaredMethods(type))) {
            if (!method.isBridge() && method.getDeclaredAnnotations().length > 0) {
                checkMethod(
                        method.getDeclaringClass().getName() + "#" + method.getName(),
                        MergedAnnotations.from(method),
                        findings);
            }
        }
    }

    public static void checkMethod(String method, MergedAnnotations annotations, List<Diagnostic> findings) {
        if (annotations.isPresent(Conditional.class) && !annotations.isPresent(Bean.class)) {
            Class<?> condition = annotations.get(Conditional.class).getRoot().getType();
            String words = "Spring ignores its @" + Texts.shortName(condition.getName())
                    + ", as it is not a @Bean method: it runs whatever the condition says";
            findings.add(Diagnostic.finding(ID, method, words)
                    .fix("Move the method to a class of its own, and put the condition on that class."));
        }
    }

    private static void checkOuterClasses(
            Wiring wiring, Candidate nested, AnnotationMetadata own, List<Diagnostic> findings) {
        String outerName = own.getEnclosingClassName();
        while (outerName != null && wiring.beans().ofType(outerName).isEmpty()) {
            AnnotationMetadata outer = wiring.classPath().type(outerName);
            // With a condition of the same kind, such as the opposite profile, it is meant to stand alone.
            if (outer != null
                    && outer.isAnnotated(Conditional.class.getName())
                    && Collections.disjoint(
                            AnnotatedElements.conditionClassNames(outer), AnnotatedElements.conditionClassNames(own))
                    && wiring.candidates().named(outerName).stream()
                            .anyMatch(candidate -> wiring.status(candidate).state() == CandidateStatus.State.REFUSED)) {
                String words = "It is registered although " + Texts.shortName(outerName)
                        + " was skipped: a scan finds a nested class on its own";
                findings.add(Diagnostic.finding(ID, nested.source(), words)
                        .fix("Put the condition on the nested class too.")
                        .relatedTo(outerName));
                return;
            }
            outerName = outer != null ? outer.getEnclosingClassName() : null;
        }
    }
}
