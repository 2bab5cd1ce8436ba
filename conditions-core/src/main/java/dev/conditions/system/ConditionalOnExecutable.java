package dev.conditions.system;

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
 * Matches when programs are installed. None is ever run. {@code PATH} and {@code PATHEXT} are read from the
 * {@code Environment}, so that a test can set them; an environment without them falls back to the JVM's. Naming no
 * program is an error.
 *
 * <table class="striped">
 * <caption>Where a program is looked for</caption>
 * <tr><th>Value</th><th>Unix</th><th>Windows</th></tr>
 * <tr><td>ffmpeg</td><td>in each directory of PATH</td><td>the same, with each extension of PATHEXT</td></tr>
 * <tr><td>bin/convert</td><td>at that path</td><td>at that path, with each extension of PATHEXT</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnExecutable.List.class)
@Conditional(OnExecutableCondition.class)
public @interface ConditionalOnExecutable {

    /** The programs, each a name or a path. May hold placeholders. */
    String[] value() default {};

    /** Whether all programs must be installed, or one is enough. */
    Match match() default Match.ALL;

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnExecutableCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnExecutable[] value();
    }
}
