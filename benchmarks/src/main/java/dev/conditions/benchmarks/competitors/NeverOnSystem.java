package dev.conditions.benchmarks.competitors;

import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/** Shows what Spring spends on two aliases whose default is an enum constant, even if no condition reads them. */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(Never.class)
public @interface NeverOnSystem {

    @AliasFor("type")
    SystemType[] value() default SystemType.WINDOWS;

    @AliasFor("value")
    SystemType[] type() default SystemType.WINDOWS;
}
