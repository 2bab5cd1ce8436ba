package dev.conditions.benchmarks.competitors;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** The least that a property condition can do: it validates nothing and reports no reason. */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(HandWritten.OnProperty.class)
public @interface HandWritten {

    String name();

    String havingValue();

    final class OnProperty implements Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
            Map<String, Object> attributes = element.getAnnotationAttributes(HandWritten.class.getName());
            return attributes != null
                    && attributes.get("name") instanceof String name
                    && attributes.get("havingValue") instanceof String wanted
                    && wanted.equals(context.getEnvironment().getProperty(name));
        }
    }
}
