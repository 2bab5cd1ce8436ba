package dev.conditions.autoconfigure;

import java.util.List;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.core.Ordered;

/**
 * The starter's beans are defined under qualified names, since a scanner such as MyBatis's may yet want a short one for
 * the application. Once all beans are defined, this gives each its short name, if that is still free.
 */
final class ShortBeanNames implements BeanDefinitionRegistryPostProcessor, Ordered {

    static final String QUALIFIER = "dev.conditions.";

    private static final List<String> NAMES =
            List.of("conditionAudit", "conditionExplainer", "conditionReportWriter", "wiringEndpoint");

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    /** Being of this kind puts it before the post-processors that replace beans by name, as {@code @MockitoBean}'s does. */
    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {}

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {
        var registry = (BeanDefinitionRegistry) beanFactory;
        for (String name : NAMES) {
            if (registry.containsBeanDefinition(QUALIFIER + name) && !registry.isBeanNameInUse(name)) {
                BeanDefinition definition = registry.getBeanDefinition(QUALIFIER + name);
                registry.removeBeanDefinition(QUALIFIER + name);
                registry.registerBeanDefinition(name, definition);
            }
        }
    }
}
