package dev.conditions.network;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * Matches when each TCP port can be bound at start-up. The port is not reserved. It is probed once per context, so a
 * bean and its fallback always agree. During AOT processing it is an error, unless
 * {@code conditions.aot.allow-frozen} is true.
 *
 * <table class="striped">
 * <caption>Verdicts</caption>
 * <tr><th>The port is</th><th>Verdict</th></tr>
 * <tr><td>free on every address of this machine</td><td>match</td></tr>
 * <tr><td>in use, if only on loopback</td><td>no match</td></tr>
 * <tr><td>forbidden to this process</td><td>no match</td></tr>
 * <tr><td>not a number from 1 to 65535</td><td>an error</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnPortAvailable.List.class)
@Conditional(OnPortAvailableCondition.class)
public @interface ConditionalOnPortAvailable {

    /** The ports, all of which must be free. May hold placeholders. */
    String[] value() default {};

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnPortAvailableCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnPortAvailable[] value();
    }
}
