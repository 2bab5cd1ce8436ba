package dev.conditions.autoconfigure;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;

/**
 * Keeps an auto-configuration and its bean out of the application's way.
 *
 * <p>The bean is defined under a qualified name, since a scanner such as MyBatis's may yet want the short one, and gets
 * that only if it is free in the end. As a post-processor, the configuration exists before anything could proxy it. The
 * context is not injected, since the application may have beans of that type.
 */
abstract class OneBeanConfiguration implements ApplicationContextAware, BeanDefinitionRegistryPostProcessor, Ordered {

    static final String QUALIFIER = "dev.conditions.";

    private final String beanName;
    private @Nullable ConfigurableApplicationContext context;

    OneBeanConfiguration(String beanName) {
        this.beanName = beanName;
    }

    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.context = (ConfigurableApplicationContext) context;
    }

    final ConfigurableApplicationContext context() {
        return Objects.requireNonNull(context);
    }

    /** An unordered one would cost Spring another search of all beans. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    /** Being of this kind puts it before the post-processors that replace beans by name, as for {@code @MockitoBean}. */
    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {}

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {
        var registry = (BeanDefinitionRegistry) beanFactory;
        if (registry.containsBeanDefinition(QUALIFIER + beanName) && !registry.isBeanNameInUse(beanName)) {
            BeanDefinition definition = registry.getBeanDefinition(QUALIFIER + beanName);
            registry.removeBeanDefinition(QUALIFIER + beanName);
            registry.registerBeanDefinition(beanName, definition);
        }
    }
}
