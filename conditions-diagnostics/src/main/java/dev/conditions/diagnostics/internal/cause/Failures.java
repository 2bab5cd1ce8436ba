package dev.conditions.diagnostics.internal.cause;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.spring.SpringInternals;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.beans.factory.support.BeanDefinitionOverrideException;
import org.springframework.core.ResolvableType;
import org.springframework.util.PlaceholderResolutionException;

/** Explains a failed start, where conditions or the configuration are behind it. */
public final class Failures {

    private Failures() {}

    /** Empty if there is nothing to add to what Spring says. */
    public static Optional<Diagnostic> explain(Throwable failure, Wiring wiring) {
        InvalidConditionException invalid = innermost(failure, InvalidConditionException.class);
        if (invalid != null) {
            return Optional.of(Diagnostic.note(invalid.description()).fix(invalid.action()));
        }
        NoSuchBeanDefinitionException missing = innermost(failure, NoSuchBeanDefinitionException.class);
        UnsatisfiedDependencyException unsatisfied = innermost(failure, UnsatisfiedDependencyException.class);
        // A bean of another context, as of a child that this one starts, has candidates of its own.
        if (missing != null
                && unsatisfied != null
                && unsatisfied.getBeanName() != null
                && wiring.beans().defining(unsatisfied.getBeanName()).isEmpty()) {
            return Optional.empty();
        }
        if (missing instanceof NoUniqueBeanDefinitionException several) {
            return ambiguous(several, wiring);
        }
        if (missing != null) {
            return Optional.of(new Causes(wiring).ofMissing(withItsType(needOf(failure, missing), failure, wiring)));
        }
        PlaceholderResolutionException placeholder = innermost(failure, PlaceholderResolutionException.class);
        if (placeholder != null) {
            return placeholder(failure, placeholder, wiring);
        }
        BeanDefinitionOverrideException clash = innermost(failure, BeanDefinitionOverrideException.class);
        if (clash != null) {
            return NameClash.of(clash, wiring);
        }
        if (chain(failure).anyMatch(SpringInternals::isScanConflict)) {
            return NameClash.inScan(wiring);
        }
        Optional<Diagnostic> refused = RefusedValue.in(failure, wiring).or(() -> ServiceLinkPort.in(failure, wiring));
        if (refused.isPresent()) {
            return refused;
        }
        // Spring throws this when it cannot list a class's methods.
        boolean unreadableClass = chain(failure)
                .anyMatch(cause ->
                        cause instanceof IllegalStateException && cause.getCause() instanceof NoClassDefFoundError);
        return unreadableClass ? UnguardedSignature.in(wiring) : Optional.empty();
    }

    public static Need needOf(Throwable failure, NoSuchBeanDefinitionException missing) {
        ResolvableType type = missing.getResolvableType();
        if (type == null) {
            return Need.named(String.valueOf(missing.getBeanName()));
        }
        UnsatisfiedDependencyException unsatisfied = innermost(failure, UnsatisfiedDependencyException.class);
        InjectionPoint point =
                unsatisfied != null && missing.equals(unsatisfied.getCause()) ? unsatisfied.getInjectionPoint() : null;
        return Need.of(type, point != null ? Need.annotationsOf(point) : new Annotation[0]);
    }

    /** Spring's exception for a name does not tell the type of the point that asked. */
    private static Need withItsType(Need need, Throwable failure, Wiring wiring) {
        BeanCreationException creation = innermost(failure, BeanCreationException.class);
        String name = need.name();
        if (need.typeName() != null || name == null || creation == null || creation.getBeanName() == null) {
            return need;
        }
        return wiring.beans().named(creation.getBeanName()).stream()
                .flatMap(bean -> wiring.dependencies(bean).stream())
                .filter(dependency -> name.equals(dependency.beanName()))
                .findFirst()
                .map(dependency -> Need.named(name, dependency))
                .orElse(need);
    }

    private static Optional<Diagnostic> ambiguous(NoUniqueBeanDefinitionException several, Wiring wiring) {
        Need need = Need.of(
                Objects.requireNonNullElse(several.getResolvableType(), ResolvableType.forClass(Object.class)),
                new Annotation[0]);
        Collection<String> names = Objects.requireNonNullElseGet(
                several.getBeanNamesFound(),
                () -> need.among(wiring.beans()).stream().map(Candidate::name).toList());
        return names.stream()
                        .flatMap(name -> wiring.beans().defining(name).stream())
                        .anyMatch(wiring::isConditional)
                ? Optional.of(AmbiguousBeans.of(need.shownType(), names, wiring))
                : Optional.empty();
    }

    private static Optional<Diagnostic> placeholder(
            Throwable failure, PlaceholderResolutionException unresolved, Wiring wiring) {
        BeanCreationException creation = innermost(failure, BeanCreationException.class);
        List<String> texts = unresolved.getValues();
        String outermost = texts.isEmpty() ? "" : texts.get(texts.size() - 1);
        // A text that does not begin with the placeholder may be a secret that only seems to hold one.
        if (!outermost.startsWith("${") && !unresolved.getPlaceholder().matches(".*[._].*")) {
            return Optional.empty();
        }
        String subject = creation != null && creation.getBeanName() != null
                ? "The bean " + Texts.quote(creation.getBeanName())
                : "The application";
        return UnresolvedPlaceholder.in(subject, outermost, wiring)
                .filter(explanation -> creation != null || !explanation.cause().isEmpty());
    }

    public static <T extends Throwable> @Nullable T innermost(Throwable failure, Class<T> type) {
        return chain(failure)
                .filter(type::isInstance)
                .map(type::cast)
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }

    /** Causes may form a ring. */
    public static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(10_000);
    }
}
