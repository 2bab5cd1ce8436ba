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
 * Matches when a feature flag is on or, with {@code enabled = false}, off.
 *
 * <table class="striped">
 * <caption>The state of a flag, in upper or lower case</caption>
 * <tr><th>The property is</th><th>The flag is</th></tr>
 * <tr><td>{@code true}, {@code on}, {@code yes}, {@code 1} or {@code 100%}</td><td>on</td></tr>
 * <tr><td>{@code false}, {@code off}, {@code no}, {@code 0} or {@code 0%}</td><td>off</td></tr>
 * <tr><td>a share such as {@code 25%}</td><td>on for that share of instances</td></tr>
 * <tr><td>absent, blank, or an unresolved placeholder</td><td>as {@link #defaultValue} says, else {@link #enabledByDefault}</td></tr>
 * <tr><td>anything else</td><td>an error</td></tr>
 * </table>
 *
 * <p>A share is decided by a fixed hash of the flag's name and {@code conditions.instance-id}, by default the host name.
 * An instance keeps its answer over restarts, flags are independent, and raising the share turns no instance off. During
 * AOT processing such a share is an error, unless {@code conditions.aot.allow-frozen} is true.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnFeature.List.class)
@Conditional(OnFeatureCondition.class)
public @interface ConditionalOnFeature {

    /** Alias for {@link #name}. */
    @AliasFor("name")
    String value() default "";

    /** The flag's property, in any relaxed spelling, or the name of an environment variable. */
    @AliasFor("value")
    String name() default "";

    /** Put before the name, with a dot between. */
    String prefix() default "";

    /** Whether the flag must be on or, if false, off. */
    boolean enabled() default true;

    /** Whether a flag that is missing is on. */
    boolean enabledByDefault() default false;

    /**
     * Stands in for a flag that is missing. It may hold placeholders, so {@code "${tools.all:on}"} falls back to another
     * flag. Not together with {@code enabledByDefault = true}.
     */
    String defaultValue() default "";

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnFeatureCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnFeature[] value();
    }
}
