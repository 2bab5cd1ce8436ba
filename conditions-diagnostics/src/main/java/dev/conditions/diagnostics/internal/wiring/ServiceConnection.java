package dev.conditions.diagnostics.internal.wiring;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The URL that the data source has from a bean with connection details, as of Testcontainers or Compose. */
public record ServiceConnection(String beanName, String url) {

    /** The URL is taken from the pool that has it already: the bean with the details may be the application's code. */
    public static @Nullable ServiceConnection find(Wiring wiring) {
        ConfigurableListableBeanFactory beanFactory = wiring.beanFactory();
        List<Candidate> dataSources = wiring.beans().ofType("javax.sql.DataSource").stream()
                .filter(bean -> bean.definition() instanceof AbstractBeanDefinition definition
                        && definition.isDefaultCandidate())
                .toList();
        Object pool = dataSources.size() == 1
                ? beanFactory.getSingleton(dataSources.get(0).name())
                : null;
        if (pool == null
                || AopUtils.isAopProxy(pool)
                || wiring.isOwn(pool.getClass().getName())) {
            return null;
        }
        Method getter = Stream.of("getJdbcUrl", "getUrl", "getURL")
                .map(name -> ClassUtils.getMethodIfAvailable(pool.getClass(), name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        for (String name : beanFactory.getDependenciesForBean(dataSources.get(0).name())) {
            List<String> types = wiring.beans().named(name).stream()
                    .flatMap(bean -> wiring.types(bean).all().stream())
                    .toList();
            // Boot's own details only repeat the properties.
            if (types.stream().anyMatch(type -> type.endsWith(".JdbcConnectionDetails"))
                    && types.stream().noneMatch(type -> type.endsWith(".PropertiesJdbcConnectionDetails"))
                    && getter != null
                    && ReflectionUtils.invokeMethod(getter, pool) instanceof String url) {
                return new ServiceConnection(name, url);
            }
        }
        return null;
    }
}
