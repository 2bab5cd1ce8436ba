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
 * Matches when an expression on properties is true. The text is SpEL as in Boot's {@code @ConditionalOnExpression}, with
 * or without <code>#{…}</code>, but a placeholder is a value and never pasted text.
 *
 * <pre>
 * &#064;ConditionalOnPropertyExpression("${node.role} == 'edge' or (${node.role} == 'all' and ${gate.http:true})")
 * </pre>
 *
 * <table class="striped">
 * <caption>What a placeholder is</caption>
 * <tr><th>It stands</th><th>It is</th><th>If missing</th></tr>
 * <tr><td>where a truth is wanted</td><td>a flag: {@code true on yes 1} or {@code false off no 0}</td><td>off</td></tr>
 * <tr><td>beside a number</td><td>an exact decimal</td><td>the comparison fails</td></tr>
 * <tr><td>anywhere else</td><td>a text; a list's elements are joined by commas</td><td>the empty text</td></tr>
 * </table>
 *
 * <p>A default stands in for an absent key. For a flag or a number it also stands in for a value that is blank or
 * unresolved; a blank text stays blank. A value of the wrong kind is an error. The expression may have logic,
 * comparisons, {@code matches}, {@code {'a', 'b'}.contains(…)}, the common tests of {@code String} and of Spring's
 * {@code StringUtils}, {@code environment.getProperty(…)}, {@code environment[…]}, {@code systemEnvironment[…]} and
 * {@code systemProperties[…]}. Anything else, such as a
 * bean or another type, is an error even where it is not reached.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnPropertyExpression.List.class)
@Conditional(OnPropertyExpressionCondition.class)
public @interface ConditionalOnPropertyExpression {

    /** The expression, of at most 10,000 characters and 100 levels. */
    String value() default "";

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnPropertyExpressionCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnPropertyExpression[] value();
    }
}
