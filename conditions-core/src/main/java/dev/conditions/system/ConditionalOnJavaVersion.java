package dev.conditions.system;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * Matches when the version of Java lies in a range. {@code java.version} is read from the {@code Environment}, so that
 * a test can set it; an environment without it falls back to the JVM's. Versions compare by their numbers only. Giving
 * no bound, or bounds between which no version lies, is an error.
 *
 * <table class="striped">
 * <caption>How a version is read</caption>
 * <tr><th>Text</th><th>Counts as</th></tr>
 * <tr><td>21.0.4+7-LTS</td><td>21.0.4</td></tr>
 * <tr><td>17-ea</td><td>17</td></tr>
 * <tr><td>1.8.0_402</td><td>8.0.402</td></tr>
 * <tr><td>latest</td><td>an error</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnJavaVersion.List.class)
@Conditional(OnJavaVersionCondition.class)
public @interface ConditionalOnJavaVersion {

    /** The lowest version that matches. May hold placeholders. */
    String atLeast() default "";

    /** The lowest version that no longer matches. May hold placeholders. */
    String below() default "";

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnJavaVersionCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnJavaVersion[] value();
    }
}
