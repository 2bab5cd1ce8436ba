package dev.conditions.network;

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
 * Matches when a TCP connection opens at start-up. Nothing is sent, and no proxy is used. Each address is probed once
 * per context, so a bean and its fallback always agree. During AOT processing it is an error, unless
 * {@code conditions.aot.allow-frozen} is true.
 *
 * <table class="striped">
 * <caption>Verdicts</caption>
 * <tr><th>Target</th><th>Verdict</th></tr>
 * <tr><td>cache:6379, redis://cache</td><td>a match if that port accepts a connection</td></tr>
 * <tr><td>jdbc:postgresql://a,b/shop</td><td>a match if one of the hosts does</td></tr>
 * <tr><td>jdbc:postgresql:shop</td><td>a match if localhost does, which is where the driver would connect</td></tr>
 * <tr><td>a placeholder that is blank or cannot be resolved</td><td>no match</td></tr>
 * <tr><td>cache, jdbc:h2:mem:shop</td><td>an error: no port, no host</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnReachable.List.class)
@Conditional(OnReachableCondition.class)
public @interface ConditionalOnReachable {

    /** The targets: {@code host:port}, a URL, or a JDBC, R2DBC or MongoDB URL. May hold placeholders. */
    String[] value() default {};

    /** Whether all targets must be reachable, or one is enough. */
    Match match() default Match.ALL;

    /** How long the whole annotation may wait, name look-up included; at most an hour. May hold placeholders. */
    String timeout() default "1s";

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnReachableCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnReachable[] value();
    }
}
