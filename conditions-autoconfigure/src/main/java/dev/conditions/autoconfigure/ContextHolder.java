package dev.conditions.autoconfigure;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * What the auto-configurations share. The context is not injected, since the application may have beans of that type,
 * and as infrastructure they are never proxied.
 */
abstract class ContextHolder implements ApplicationContextAware, AopInfrastructureBean {

    private @Nullable ConfigurableApplicationContext context;

    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.context = (ConfigurableApplicationContext) context;
    }

    final ConfigurableApplicationContext context() {
        return Objects.requireNonNull(context);
    }
}
