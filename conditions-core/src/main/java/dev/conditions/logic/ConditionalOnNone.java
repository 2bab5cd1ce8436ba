package dev.conditions.logic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * Matches when no member does: a logical NOT.
 *
 * <table class="striped">
 * <caption>Verdicts</caption>
 * <tr><th>Members that match</th><th>Verdict</th></tr>
 * <tr><td>all</td><td>no match</td></tr>
 * <tr><td>some</td><td>no match</td></tr>
 * <tr><td>none</td><td>match</td></tr>
 * </table>
 *
 * <p>A composite that looks at beans is decided when beans are registered, any other as early as a plain condition.
 * Cheap members are evaluated first, and evaluation stops once the verdict is known. The reason gives each evaluated
 * member's own. No members, an empty {@link When} or a cycle through {@link When#like} is an error.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnNone.List.class)
@Conditional({ParsePhaseMarker.class, OnNoneCondition.class})
public @interface ConditionalOnNone {

    /** The members. */
    When[] value() default {};

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional({ParsePhaseMarker.class, OnNoneCondition.class})
    @interface List {

        /** The repeated annotations. */
        ConditionalOnNone[] value();
    }
}
