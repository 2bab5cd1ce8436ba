package dev.conditions.autoconfigure.internal.failure;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.autoconfigure.internal.audit.Audit;
import dev.conditions.autoconfigure.internal.audit.AuditFailedException;
import dev.conditions.autoconfigure.internal.explain.Account;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import dev.conditions.internal.catalog.Candidate;
import dev.conditions.internal.catalog.Catalog;
import dev.conditions.internal.text.Texts;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Reads a failure of start-up. */
final class Failures {

    private Failures() {}

    static <T extends Throwable> @Nullable T find(Throwable failure, Class<T> type) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return type.cast(cause);
            }
        }
        return null;
    }

    /** What the audit finds in a context that failed, if that got far enough to have all of its definitions. */
    static List<Finding> findings(Throwable failure, Wiring wiring) {
        AuditFailedException audit = find(failure, AuditFailedException.class);
        if (audit != null) {
            return audit.findings();
        }
        boolean defined = wiring.beanFactory().isConfigurationFrozen()
                || find(failure, NoSuchBeanDefinitionException.class) != null;
        boolean off = Binder.get(wiring.environment())
                .bind("conditions.audit.mode", String.class)
                .map(mode -> mode.strip().matches("(?i)off|false"))
                .orElse(false);
        return defined && !off ? new Audit(wiring).findings() : List.of();
    }

    /** The account of a bean that is missing, or of which there are several. */
    static Account account(Throwable failure, NoSuchBeanDefinitionException cause, Explanations explanations) {
        Catalog catalog = explanations.catalog();
        ResolvableType type = cause.getResolvableType();
        if (type == null) {
            String name = String.valueOf(cause.getBeanName());
            return Account.ofMissing(explanations, "named " + Texts.quote(name), catalog.named(name));
        }
        if (cause instanceof NoUniqueBeanDefinitionException several) {
            Collection<String> names = several.getBeanNamesFound();
            Stream<Candidate> rivals =
                    names != null ? names.stream().map(name -> bean(name, catalog)) : catalog.ofType(type).stream();
            return Account.ofRivals(
                    explanations,
                    ofType(type),
                    rivals.filter(Candidate::registered).toList());
        }
        ResolvableType element = elementOf(type);
        ResolvableType wanted =
                element.resolve() != null && catalog.ofType(type).isEmpty() ? element : type;
        String qualifier = qualifier(failure);
        List<Candidate> candidates = catalog.ofType(wanted).stream()
                .filter(candidate -> qualifier.isEmpty() || candidate.registered() || answersTo(candidate, qualifier))
                .toList();
        return Account.ofMissing(explanations, ofType(wanted), candidates);
    }

    /** A parent context's bean is not in the catalog. */
    private static Candidate bean(String name, Catalog catalog) {
        return catalog.named(name).stream()
                .filter(Candidate::registered)
                .findFirst()
                .orElseGet(() -> new Candidate(List.of(name), name, null, null, true));
    }

    /** The {@code @Qualifier} of the injection point that failed; empty if it has none. */
    private static String qualifier(Throwable failure) {
        UnsatisfiedDependencyException innermost = null;
        for (Throwable cause = failure; cause != null; ) {
            UnsatisfiedDependencyException next = find(cause, UnsatisfiedDependencyException.class);
            innermost = next != null ? next : innermost;
            cause = next != null ? next.getCause() : null;
        }
        InjectionPoint point = innermost != null ? innermost.getInjectionPoint() : null;
        Qualifier qualifier = point != null ? point.getAnnotation(Qualifier.class) : null;
        return qualifier != null ? qualifier.value() : "";
    }

    private static boolean answersTo(Candidate candidate, String qualifier) {
        AnnotatedTypeMetadata element = candidate.element();
        return candidate.names().contains(qualifier)
                || (element != null
                        && element.getAnnotations().stream(Qualifier.class)
                                .anyMatch(own ->
                                        own.getString(MergedAnnotation.VALUE).equals(qualifier)));
    }

    /** The type of the beans that an array, a collection or a map collects. */
    private static ResolvableType elementOf(ResolvableType type) {
        if (type.isArray()) {
            return type.getComponentType();
        }
        return Map.class.isAssignableFrom(type.toClass())
                ? type.asMap().getGeneric(1)
                : type.asCollection().getGeneric();
    }

    private static String ofType(ResolvableType type) {
        return "of type " + type.toClass().getSimpleName();
    }
}
