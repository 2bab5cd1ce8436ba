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
 * Matches on machines with a certain name, in a certain network, or both. It never waits on DNS.
 * {@code conditions.host.name} and {@code conditions.host.addresses} override what the machine says. It selects
 * configuration and is no access control. Giving neither attribute is an error.
 *
 * <table class="striped">
 * <caption>Verdicts on batch-07, with the address 10.4.0.7</caption>
 * <tr><th>name</th><th>network</th><th>Verdict</th></tr>
 * <tr><td>BATCH-*</td><td></td><td>match</td></tr>
 * <tr><td></td><td>10.0.0.0/8</td><td>match</td></tr>
 * <tr><td>web-*</td><td>10.0.0.0/8</td><td>no match</td></tr>
 * <tr><td></td><td>10.0.0.0/33</td><td>an error</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnHost.List.class)
@Conditional(OnHostCondition.class)
public @interface ConditionalOnHost {

    /** Globs with {@code *}, {@code ?} and {@code [0-9]}, of which one must fit the whole name, in any case. May hold placeholders. */
    String[] name() default {};

    /** IPv4 or IPv6 blocks in CIDR notation, of which one must hold one of the machine's addresses. May hold placeholders. */
    String[] network() default {};

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnHostCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnHost[] value();
    }
}
