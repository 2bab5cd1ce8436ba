package dev.conditions.bean;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * {@code @ConditionalOnBean} and {@code @ConditionalOnMissingBean} for application code. It is decided last, when every
 * other bean definition is known, auto-configured ones included, and so gives the same beans in any order.
 *
 * <table class="striped">
 * <caption>Verdicts</caption>
 * <tr><th>Named beans that exist</th><th>By default</th><th>With {@code exist = false}</th></tr>
 * <tr><td>all</td><td>match</td><td>no match</td></tr>
 * <tr><td>some</td><td>no match</td><td>no match</td></tr>
 * <tr><td>none</td><td>no match</td><td>match</td></tr>
 * </table>
 *
 * <ul>
 * <li>A bean never counts for its own condition. Parent contexts and {@code FactoryBean} products count. No bean is
 *     created to decide.
 * <li>Eventual beans may depend on each other. Beans that only need each other are all dropped; a set with no single
 *     answer, such as two fallbacks for one type, is an error.
 * <li>An eventual bean never replaces an auto-configured one, nor switches one on. If it is kept, and a
 *     {@code @ConditionalOnMissingBean} default would have backed off for it, also inside a nested condition,
 *     that is an error unless it is {@code @Primary}.
 * <li>On a class it covers the class's {@code @Bean} methods. {@code @ComponentScan} or {@code @Import} on that class, a
 *     supertype or a nested class is an error, also through an {@code @Enable…} annotation;
 *     {@code @EnableConfigurationProperties} and {@code @ImportResource} work.
 * <li>On an interface, such as a Spring Data repository, it is an error: that scan cannot wait.
 * </ul>
 *
 * <p>It may be repeated (all must match) and used as a meta-annotation, with {@link AliasFor}. It cannot be a member of
 * another condition.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnEventualBean.List.class)
@Conditional({OnEventualClassCondition.class, OnEventualBeanCondition.class})
public @interface ConditionalOnEventualBean {

    /**
     * The types of the beans. Naming no bean at all is an error, except with {@code exist = false} on a {@code @Bean}
     * method, where it means the return type, generics included.
     */
    Class<?>[] value() default {};

    /** The names of the beans' classes, which need not be on the class path. May hold placeholders. */
    String[] type() default {};

    /** The names or aliases of the beans. May hold placeholders. */
    String[] name() default {};

    /** Whether all of the beans must exist or, if false, none. */
    boolean exist() default true;

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional({OnEventualClassCondition.class, OnEventualBeanCondition.class})
    @interface List {

        /** The repeated annotations. */
        ConditionalOnEventualBean[] value();
    }
}
