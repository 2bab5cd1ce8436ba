package dev.conditions.internal.catalog;

import dev.conditions.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * A bean, or a class or method that would have been one.
 *
 * @param names the bean's name, then the others that it may go by
 * @param source the element's name in Boot's condition report
 * @param element null for a bean that was defined in code
 * @param enclosing the class that declares, imports or scans it
 */
public record Candidate(
        List<String> names,
        String source,
        @Nullable AnnotatedTypeMetadata element,
        @Nullable Candidate enclosing,
        boolean registered) {

    public String name() {
        return names.get(0);
    }

    /** Whether Spring or Boot declares it, and not the application or another library. */
    public boolean isSprings() {
        return isSprings(source);
    }

    public static boolean isSprings(String source) {
        return source.startsWith("org.springframework.");
    }

    public boolean isConditional() {
        return (element != null && element.getAnnotations().isPresent(Conditional.class))
                || (enclosing != null && enclosing.isConditional());
    }

    /** Such as {@code SmtpMailer} or {@code Mailers#smtp}, with the bean's name where that is another. */
    public String label() {
        if (element == null) {
            return Texts.escape(name());
        }
        String label = shortName(source);
        boolean implied = name().equals(source) || label.equalsIgnoreCase(name()) || label.endsWith("#" + name());
        return Texts.escape(implied ? label : label + " (bean '" + name() + "')");
    }

    public static String shortName(String source) {
        return source.substring(source.lastIndexOf('.') + 1).replace('$', '.');
    }

    /** Spring's metadata is slow to compare, and the name and source say it all. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Candidate candidate
                && source.equals(candidate.source)
                && name().equals(candidate.name());
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }
}
