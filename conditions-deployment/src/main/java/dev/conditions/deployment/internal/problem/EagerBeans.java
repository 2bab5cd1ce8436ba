package dev.conditions.deployment.internal.problem;

import dev.conditions.diagnostics.internal.Faults;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.SmartLifecycle;
import org.springframework.util.ClassUtils;

/** Tells which beans a start creates although no other bean asks for them. */
public final class EagerBeans {

    private static final String DEFERRED_REPOSITORIES =
            "org.springframework.data.repository.config.DeferredRepositoryInitializationListener";

    private EagerBeans() {}

    /** In the order of their definitions. */
    public static Set<String> in(ConfigurableListableBeanFactory beanFactory) {
        // A start fetches the beans of these types even if they are lazy.
        List<Class<?>> fetched = new ArrayList<>(List.of(
                BeanPostProcessor.class, SmartLifecycle.class, ApplicationRunner.class, CommandLineRunner.class));
        if (beanFactory.containsBean(DEFERRED_REPOSITORIES)) {
            fetched.add(ClassUtils.resolveClassName(
                    "org.springframework.data.repository.Repository", beanFactory.getBeanClassLoader()));
        }
        Set<String> beans = new LinkedHashSet<>();
        for (String bean : beanFactory.getBeanDefinitionNames()) {
            BeanDefinition definition = beanFactory.getMergedBeanDefinition(bean);
            // Spring Cloud creates the beans of its refresh scope once the context has started.
            if (!definition.isAbstract()
                    && (definition.isSingleton() || "refresh".equals(definition.getScope()))
                    && (!definition.isLazyInit()
                            || Faults.orElse(false, () -> isAny(beanFactory.getType(bean, false), fetched)))) {
                beans.add(bean);
            }
        }
        return beans;
    }

    private static boolean isAny(@Nullable Class<?> type, List<Class<?>> supertypes) {
        return type != null && supertypes.stream().anyMatch(supertype -> supertype.isAssignableFrom(type));
    }
}
