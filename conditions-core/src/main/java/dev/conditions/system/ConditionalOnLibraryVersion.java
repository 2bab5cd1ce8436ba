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
 * Matches when the version of the jar that holds a class lies in a range. The version comes from the jar's manifest,
 * Maven metadata, file name or module descriptor, also inside a Boot executable jar. The class is not initialised.
 * Versions compare by their numbers only, so {@code 3.0.0-M1} is 3.0.0. Giving no bound is an error.
 *
 * <table class="striped">
 * <caption>Verdicts</caption>
 * <tr><th>The class is</th><th>Verdict</th></tr>
 * <tr><td>absent</td><td>no match</td></tr>
 * <tr><td>in a jar that tells its version</td><td>a match if that lies in the range</td></tr>
 * <tr><td>shaded into another jar</td><td>the same, by the Maven metadata that came with it</td></tr>
 * <tr><td>of no version that can be found</td><td>an error</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnLibraryVersion.List.class)
@Conditional(OnLibraryVersionCondition.class)
public @interface ConditionalOnLibraryVersion {

    /** The full name of a class of the library. May hold placeholders. */
    String type() default "";

    /** The lowest version that matches. May hold placeholders. */
    String atLeast() default "";

    /** The lowest version that no longer matches. May hold placeholders. */
    String below() default "";

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnLibraryVersionCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnLibraryVersion[] value();
    }
}
