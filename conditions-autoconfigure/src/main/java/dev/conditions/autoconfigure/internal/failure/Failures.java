package dev.conditions.autoconfigure.internal.failure;

import dev.conditions.autoconfigure.internal.explain.Account;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import dev.conditions.internal.catalog.Candidate;
import dev.conditions.internal.catalog.Catalog;
import dev.conditions.internal.text.Texts;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.core.ResolvableType;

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

    /** The account of a bean that is missing, or of which there are several. */
    static Account account(NoSuchBeanDefinitionException cause, Explanations explanations) {
        Catalog catalog = explanations.catalog();
        ResolvableType type = cause.getResolvableType();
        if (type == null) {
            String name = String.valueOf(cause.getBeanName());
            return Account.ofMissing(explanations, "named " + Texts.quote(name), catalog.named(name));
        }
        if (cause instanceof NoUniqueBeanDefinitionException several) {
            Collection<String> names = several.getBeanNamesFound();
            Stream<Candidate> rivals = names != null
                    ? names.stream().flatMap(name -> catalog.named(name).stream())
                    : catalog.ofType(type).stream();
            return Account.ofRivals(
                    explanations,
                    ofType(type),
                    rivals.filter(Candidate::registered).toList());
        }
        ResolvableType element = elementOf(type);
        ResolvableType wanted =
                element.resolve() != null && catalog.ofType(type).isEmpty() ? element : type;
        return Account.ofMissing(explanations, ofType(wanted), catalog.ofType(wanted));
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
