package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.StringUtils;

/**
 * The bean that is wanted.
 *
 * @param typeName null for a bean that is wanted by its name alone
 * @param type with its generics; {@link ResolvableType#NONE} if only its name is known
 * @param name the bean's name, or a qualifier's value
 * @param marks the names of further annotations that it must carry
 * @param takesMany whether all that fit are injected
 */
public record Need(
        @Nullable String typeName,
        ResolvableType type,
        @Nullable String name,
        List<String> marks,
        boolean takesMany) {

    public static Need ofType(String typeName) {
        return new Need(typeName, ResolvableType.NONE, null, List.of(), false);
    }

    public static Need named(String name) {
        return new Need(null, ResolvableType.NONE, name, List.of(), false);
    }

    /** For a point that names its bean, as {@code @Resource} does; its type only helps to find what was meant. */
    public static Need named(String name, Dependency dependency) {
        DependencyDescriptor point = dependency.descriptor();
        return new Need(null, point != null ? point.getResolvableType() : ResolvableType.NONE, name, List.of(), false);
    }

    /** Those of a constructor or a setter count for its parameters; those of a {@code @Bean} method are the bean's. */
    public static Annotation[] annotationsOf(InjectionPoint point) {
        boolean shared = point.getMember() instanceof Constructor<?>
                || (point.getMember() instanceof Method method && method.getReturnType() == void.class);
        return shared
                ? Stream.of(point.getAnnotations(), point.getAnnotatedElement().getAnnotations())
                        .flatMap(Arrays::stream)
                        .toArray(Annotation[]::new)
                : point.getAnnotations();
    }

    public static Need at(DependencyDescriptor point) {
        return of(point.getResolvableType(), annotationsOf(point));
    }

    /** What an injection point with these annotations wants. */
    public static Need of(ResolvableType injected, Annotation[] annotations) {
        ResolvableType type = Dependency.beanTypeOf(injected);
        String name = null;
        List<String> marks = new ArrayList<>();
        for (Annotation annotation : annotations) {
            Class<? extends Annotation> kind = annotation.annotationType();
            MergedAnnotations meta = MergedAnnotations.from(kind);
            if (kind == Qualifier.class || kind.getName().equals("jakarta.inject.Named")) {
                name = String.valueOf(AnnotationUtils.getValue(annotation));
            } else if (meta.isPresent(Qualifier.class) || meta.isPresent("jakarta.inject.Qualifier")) {
                marks.add(kind.getName());
            }
        }
        boolean single = type.equals(injected)
                || injected.toClass() == Optional.class
                || Dependency.isProvider(injected.toClass());
        return new Need(type.toClass().getName(), type, StringUtils.hasText(name) ? name : null, marks, !single);
    }

    public List<Candidate> among(CandidateIndex candidates) {
        return typeName != null ? candidates.ofType(typeName) : candidates.named(String.valueOf(name));
    }

    public boolean hasCandidate(Wiring wiring) {
        return !among(wiring.candidates()).isEmpty();
    }

    /** The candidates that would fit, had they not been skipped. */
    public List<Candidate> skippedIn(Wiring wiring) {
        return among(wiring.candidates()).stream()
                .filter(each -> !each.registered() && isQualifiedBy(each) && hasTypeArgumentsOf(each, wiring))
                .toList();
    }

    public boolean isQualifiedBy(Candidate candidate) {
        return isQualifiedBy(candidate.names(), candidate.element());
    }

    public boolean isQualifiedBy(List<String> names, @Nullable AnnotatedTypeMetadata element) {
        List<String> qualifiers =
                element != null ? AnnotatedElements.strings(element, Qualifier.class, "value") : List.of();
        boolean named = name == null || names.contains(name) || qualifiers.contains(name);
        return named && marks.stream().allMatch(mark -> element != null && element.isAnnotated(mark));
    }

    /** Whether a candidate of the right class has the right type arguments too, as far as can be told. */
    public boolean hasTypeArgumentsOf(Candidate candidate, Wiring wiring) {
        if (!type.hasGenerics() || type.hasUnresolvableGenerics()) {
            return true;
        }
        ResolvableType actual = wiring.genericType(candidate).as(type.toClass());
        return actual.resolve() == null || actual.hasUnresolvableGenerics() || type.isAssignableFrom(actual);
    }

    /** Equal for all needs of the same bean, which a {@link ResolvableType} is only for one field or parameter. */
    public Object identity() {
        return Arrays.asList(typeName != null ? type.toString() : null, name, marks);
    }

    public boolean isQualified() {
        return name != null || !marks.isEmpty();
    }

    /** Such as {@code Source<Long>}. */
    public String shownType() {
        return type.resolve() != null ? shown(type) : Texts.shortName(String.valueOf(typeName));
    }

    public static String shown(ResolvableType type) {
        return type.toString().replaceAll("\\b(?:\\p{Ll}\\w*+\\.)++", "").replace('$', '.');
    }

    /** Such as " named 'smsSender'"; empty if any bean of the type will do. */
    public String shownQualifier() {
        return (name != null ? " named " + Texts.quote(name) : "")
                + marks.stream().map(mark -> " with @" + Texts.shortName(mark)).collect(Collectors.joining());
    }

    /** Completes "a bean …". */
    public String shown() {
        return ((typeName != null ? "of type " + shownType() : "") + shownQualifier()).strip();
    }
}
