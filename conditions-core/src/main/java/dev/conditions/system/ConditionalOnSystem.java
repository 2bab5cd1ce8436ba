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
 * Matches on one of the named operating systems. {@code os.name} is read from the {@code Environment}, so that a test
 * can set it; an environment without it falls back to the JVM's.
 *
 * <table class="striped">
 * <caption>Which constants a system matches</caption>
 * <tr><th>{@code os.name}</th><th>Matches</th></tr>
 * <tr><td>Windows 11</td><td>WINDOWS</td></tr>
 * <tr><td>Linux</td><td>LINUX, UNIX</td></tr>
 * <tr><td>Mac OS X, Darwin</td><td>MAC, UNIX</td></tr>
 * <tr><td>HP-UX</td><td>OTHER, UNIX</td></tr>
 * <tr><td>Haiku</td><td>OTHER</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnSystem.List.class)
@Conditional(OnSystemCondition.class)
public @interface ConditionalOnSystem {

    /** Alias for {@link #type}. */
    @AliasFor("type")
    SystemType[] value() default SystemType.WINDOWS;

    /** The systems, of which one must be the present one. */
    @AliasFor("value")
    SystemType[] type() default SystemType.WINDOWS;

    /** An operating system, or a family of them. */
    enum SystemType {
        /** Any version of Windows. */
        WINDOWS,
        /** Linux. */
        LINUX,
        /** macOS, also when it calls itself Darwin. */
        MAC,
        /** FreeBSD. */
        FREEBSD,
        /** OpenBSD. */
        OPENBSD,
        /** NetBSD. */
        NETBSD,
        /** Solaris, also when it calls itself SunOS. */
        SOLARIS,
        /** IBM AIX. */
        AIX,
        /** IBM z/OS. */
        ZOS,
        /** Every system named here but Windows, and HP-UX. */
        UNIX,
        /** A system that has no constant of its own. */
        OTHER
    }

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnSystemCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnSystem[] value();
    }
}
