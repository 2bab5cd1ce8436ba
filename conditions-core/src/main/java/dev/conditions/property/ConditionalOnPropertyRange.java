package dev.conditions.property;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * Matches when a property's value lies within bounds. The bounds tell its kind: an exact decimal number ({@code 30.5}),
 * a duration ({@code 30s}, {@code PT1M}) or a data size ({@code 10MB}). They may hold placeholders.
 * A property is missing when it is absent, blank, or holds a placeholder that cannot be resolved.
 *
 * <table class="striped">
 * <caption>Verdicts for the bound 30</caption>
 * <tr><th>The property is</th><th>{@code atLeast}</th><th>{@code above}</th><th>{@code atMost}</th><th>{@code below}</th></tr>
 * <tr><td>{@code 29.9}</td><td>no</td><td>no</td><td>match</td><td>match</td></tr>
 * <tr><td>{@code 30} or {@code 30.0}</td><td>match</td><td>no</td><td>match</td><td>no</td></tr>
 * <tr><td>{@code 30.1}</td><td>match</td><td>match</td><td>no</td><td>no</td></tr>
 * <tr><td>missing, without a default</td><td>no</td><td>no</td><td>no</td><td>no</td></tr>
 * <tr><td>{@code 30,5}, {@code NaN} or {@code 30s}</td><td>error</td><td>error</td><td>error</td><td>error</td></tr>
 * </table>
 *
 * <p>An annotation without a bound, with bounds of two kinds, or with bounds that nothing can meet, is an error.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnPropertyRange.List.class)
@Conditional(OnPropertyRangeCondition.class)
public @interface ConditionalOnPropertyRange {

    /** The property's name, in any relaxed spelling, or the name of an environment variable. */
    String name() default "";

    /** Put before the name, with a dot between. */
    String prefix() default "";

    /** The lowest value that matches. Not together with {@link #above}. */
    String atLeast() default "";

    /** The value must be greater than this. Not together with {@link #atLeast}. */
    String above() default "";

    /** The highest value that matches. Not together with {@link #below}. */
    String atMost() default "";

    /** The value must be less than this. Not together with {@link #atMost}. */
    String below() default "";

    /**
     * The unit of a duration or data size that is written without one, such as {@code s} or {@code KB}. By default
     * milliseconds or bytes, as in Boot.
     */
    String unit() default "";

    /** Tested in place of a missing property. It may hold placeholders. */
    String defaultValue() default "";

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnPropertyRangeCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnPropertyRange[] value();
    }
}
