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
 * Matches when a property's single value, trimmed, passes each test that is given.
 * A property is missing when it is absent, blank, or holds a placeholder that cannot be resolved.
 *
 * <table class="striped">
 * <caption>Verdicts by value</caption>
 * <tr><th>The property is</th><th>{@code anyOf = "a"}</th><th>{@code noneOf = "a"}</th><th>{@code matches = "a+"}</th></tr>
 * <tr><td>{@code a} or {@code A}</td><td>match</td><td>no match</td><td>match</td></tr>
 * <tr><td>{@code aa}</td><td>no match</td><td>match</td><td>match</td></tr>
 * <tr><td>{@code b}</td><td>no match</td><td>match</td><td>no match</td></tr>
 * <tr><td>missing, without a default</td><td>no match</td><td>match</td><td>no match</td></tr>
 * <tr><td>not among {@link #allowed}, if that is given</td><td>error</td><td>error</td><td>error</td></tr>
 * <tr><td>a list</td><td>error</td><td>error</td><td>error</td></tr>
 * </table>
 *
 * <p>An annotation without a test, or with tests that exclude each other, is an error.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnPropertyValue.List.class)
@Conditional(OnPropertyValueCondition.class)
public @interface ConditionalOnPropertyValue {

    /** The property's name, in any relaxed spelling, or the name of an environment variable. */
    String name() default "";

    /** Put before the name, with a dot between. */
    String prefix() default "";

    /** The value must be one of these. They may hold placeholders. */
    String[] anyOf() default {};

    /** The value must be none of these. They may hold placeholders. */
    String[] noneOf() default {};

    /** A regular expression that must cover the whole value. Placeholders in it are not resolved. */
    String matches() default "";

    /** Whether the tests, {@link #matches} included, ignore case. */
    boolean ignoreCase() default true;

    /** Tested in place of a missing property. It may hold placeholders. */
    String defaultValue() default "";

    /**
     * Every value that the property may have, compared as {@link #anyOf} is. Any other stops start-up; a missing property
     * does not. It is no test by itself, and must hold each text of the tests and the default.
     */
    String[] allowed() default {};

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnPropertyValueCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnPropertyValue[] value();
    }
}
