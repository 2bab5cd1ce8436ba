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
 * Matches when the elements of a list, or the keys of a map, pass each test that is given. The list may be written in
 * YAML, with indexes, with commas or as environment variables. Whole elements are compared, never parts of them.
 * A property is missing when it is absent, blank, or holds a placeholder that cannot be resolved.
 *
 * <table class="striped">
 * <caption>Verdicts for the texts a and b</caption>
 * <tr><th>The property holds</th><th>{@code anyOf}</th><th>{@code allOf}</th><th>{@code noneOf}</th></tr>
 * <tr><td>{@code a, b}</td><td>match</td><td>match</td><td>no match</td></tr>
 * <tr><td>{@code a, c}</td><td>match</td><td>no match</td><td>no match</td></tr>
 * <tr><td>{@code ab}</td><td>no match</td><td>no match</td><td>match</td></tr>
 * <tr><td>nothing, without a default</td><td>no match</td><td>no match</td><td>match</td></tr>
 * <tr><td>a list of objects, or one with a gap</td><td>error</td><td>error</td><td>error</td></tr>
 * <tr><td>{@code a} in one entry and {@code b} in another, for a name with a {@code *}</td><td>match</td><td>match</td><td>no match</td></tr>
 * </table>
 *
 * <p>One {@code *} in the name stands for one key of a map or one index of a list, as in
 * {@code login.clients.*.provider}. The entries' values are then the elements.
 *
 * <p>An annotation without a test, or with tests that exclude each other, is an error.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnPropertyContains.List.class)
@Conditional(OnPropertyContainsCondition.class)
public @interface ConditionalOnPropertyContains {

    /** The property's name, in any relaxed spelling, or the name of an environment variable. */
    String name() default "";

    /** Put before the name, with a dot between. */
    String prefix() default "";

    /** At least one of these must be an element. They may hold placeholders. */
    String[] anyOf() default {};

    /** Each of these must be an element. They may hold placeholders. */
    String[] allOf() default {};

    /** None of these may be an element. They may hold placeholders. */
    String[] noneOf() default {};

    /** Whether the tests ignore case. */
    boolean ignoreCase() default true;

    /** Tested in place of a missing or empty list. Each text may hold placeholders, and is split at its commas. */
    String[] defaultValue() default {};

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnPropertyContainsCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnPropertyContains[] value();
    }
}
