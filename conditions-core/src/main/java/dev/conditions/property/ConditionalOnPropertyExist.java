package dev.conditions.property;

import dev.conditions.Match;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * Matches when properties are set, whatever their values. Properties are read as {@code @ConfigurationProperties} would
 * bind them, and the reason never shows a value.
 *
 * <table class="striped">
 * <caption>When a property exists</caption>
 * <tr><th>The property is</th><th>By default</th><th>With {@code allowEmpty}</th></tr>
 * <tr><td>absent</td><td>missing</td><td>missing</td></tr>
 * <tr><td>blank, or an empty list</td><td>missing</td><td>exists</td></tr>
 * <tr><td>a placeholder that cannot be resolved</td><td>missing</td><td>missing</td></tr>
 * <tr><td>any other value, {@code false} and {@code 0} included</td><td>exists</td><td>exists</td></tr>
 * <tr><td>a list or map with an entry that exists</td><td>exists</td><td>exists</td></tr>
 * <tr><td>a name with a {@code *}, which exists in some entry</td><td>exists</td><td>exists</td></tr>
 * </table>
 *
 * <p>One {@code *} in a name stands for one key of a map or one index of a list: {@code docs.groups.*.title}.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnPropertyExist.List.class)
@Conditional(OnPropertyExistCondition.class)
public @interface ConditionalOnPropertyExist {

    /** Alias for {@link #name}. */
    @AliasFor("name")
    String[] value() default {};

    /** The properties' names, in any relaxed spelling, or the names of environment variables. */
    @AliasFor("value")
    String[] name() default {};

    /** Put before each name, with a dot between. */
    String prefix() default "";

    /** Whether the properties must exist or, if false, be missing. */
    boolean exist() default true;

    /** Whether that must hold for all of the names, or for any. */
    Match match() default Match.ALL;

    /** Whether a blank value exists. */
    boolean allowEmpty() default false;

    /** Whether a key below the name sets the property, as in a map or a prefix. With {@code false}, only a value or a list does. */
    boolean nested() default true;

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnPropertyExistCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnPropertyExist[] value();
    }
}
