package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** Spring applies an alias to every annotation of its type below the composed annotation, however deep. This confines it to one. */
final class AliasScope {

    private AliasScope() {}

    /** The annotation without the aliases that were meant for another one of its type. */
    static <A extends Annotation> MergedAnnotation<A> confine(MergedAnnotation<A> use) {
        List<Class<? extends Annotation>> path = use.getMetaTypes();
        for (MergedAnnotation<?> inner = use.getMetaSource();
                inner != null && inner.getDistance() > 0;
                inner = inner.getMetaSource()) {
            Class<? extends Annotation> outer = path.get(inner.getDistance() - 1);
            List<Class<? extends Annotation>> rest = path.subList(inner.getDistance(), path.size());
            if (rest.stream().skip(1).anyMatch(deeper -> leaksInto(outer, deeper))) {
                return MergedAnnotations.from(inner.synthesize()).stream(use.getType())
                        .filter(same -> same.getMetaTypes().equals(rest))
                        .findFirst()
                        .orElseThrow();
            }
        }
        return use;
    }

    private static boolean leaksInto(Class<? extends Annotation> outer, Class<? extends Annotation> deeper) {
        boolean aliased = false;
        boolean sameName = false;
        for (Method attribute : outer.getDeclaredMethods()) {
            AliasFor alias = attribute.getAnnotation(AliasFor.class);
            aliased |= alias != null && alias.annotation() == deeper;
            // Spring 6 also takes an attribute of the same name for an alias.
            sameName |= !attribute.getName().equals(MergedAnnotation.VALUE)
                    && ClassUtils.hasMethod(deeper, attribute.getName());
        }
        if (outer.getAnnotationsByType(deeper).length > 0) {
            return aliased || sameName;
        }
        List<String> holders = MergedAnnotations.from(outer).stream(deeper)
                .map(each -> "@" + each.getRoot().getType().getSimpleName())
                .toList();
        if (aliased && holders.size() > 1) {
            throw new InvalidConditionException(
                    "an alias in @" + outer.getSimpleName() + " would rewrite the @" + deeper.getSimpleName()
                            + " of each of " + holders,
                    "Make it an alias for an attribute of one of those, or put a @" + deeper.getSimpleName() + " on @"
                            + outer.getSimpleName() + " itself.");
        }
        return false;
    }
}
