package dev.conditions.autoconfigure.internal;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** The parts of the diagnostics that can be excluded, or replaced by a bean. */
enum ReplaceablePart {
    EXPLAINER("ConditionExplainerAutoConfiguration"),
    AUDIT("ConditionAuditAutoConfiguration"),
    REPORT("ConditionReportAutoConfiguration");

    private final String autoConfiguration;

    ReplaceablePart(String autoConfiguration) {
        this.autoConfiguration = "dev.conditions.autoconfigure." + autoConfiguration;
    }

    static boolean isAnyAutoConfigured(ConfigurableListableBeanFactory beanFactory) {
        for (ReplaceablePart part : values()) {
            if (part.isAutoConfigured(beanFactory)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAutoConfigured(ConfigurableListableBeanFactory beanFactory) {
        return beanFactory.containsBeanDefinition(autoConfiguration)
                || beanFactory.containsBeanDefinition(
                        StringUtils.uncapitalize(ClassUtils.getShortName(autoConfiguration)));
    }

    /** With auto-configuration off, each part is on unless it is excluded. */
    boolean isOn(Diagnosis diagnosis) {
        return isAutoConfigured(diagnosis.beanFactory())
                || (!isAnyAutoConfigured(diagnosis.beanFactory())
                        && !diagnosis.recorder().exclusions().contains(autoConfiguration));
    }

    /** The name of the application's own bean for this part, if it has one. No bean is created to find it. */
    @Nullable
    String replacementName(ConfigurableListableBeanFactory beanFactory, Class<?> type) {
        String found = null;
        for (String name : beanFactory.getBeanNamesForType(type, true, false)) {
            BeanDefinition definition =
                    beanFactory.containsBeanDefinition(name) ? beanFactory.getMergedBeanDefinition(name) : null;
            Method method = definition instanceof RootBeanDefinition root ? root.getResolvedFactoryMethod() : null;
            boolean ours =
                    method != null && method.getDeclaringClass().getName().equals(autoConfiguration);
            if (!ours && (found == null || (definition != null && definition.isPrimary()))) {
                found = name;
            }
        }
        return found;
    }

    <T> @Nullable T replacement(ConfigurableListableBeanFactory beanFactory, Class<T> type) {
        String name = replacementName(beanFactory, type);
        return name != null ? beanFactory.getBean(name, type) : null;
    }
}
