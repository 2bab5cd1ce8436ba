package dev.conditions.internal.database;

import dev.conditions.internal.condition.Guess;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.util.ClassUtils;

/** Takes the configuration and the class path for what the data source will connect to. */
record DataSourceGuess(Detection guessed) implements Guess<Detection> {

    @Override
    public boolean isToldBy(Object bean) {
        return DataSources.is(bean.getClass(), DataSources.TYPES::contains);
    }

    @Override
    public @Nullable Correction<Detection> check(
            ConfigurableListableBeanFactory beanFactory, Function<String, @Nullable Object> beans) {
        Set<String> actual = new LinkedHashSet<>();
        List<String> tellers = new ArrayList<>();
        for (String type : DataSources.TYPES) {
            List<String> names = primary(type, beanFactory);
            Object source = names.size() == 1 ? instanceOf(names.get(0), beans) : null;
            List<Database> databases = source != null ? DataSources.databasesOf(source) : List.of();
            // Beside a connection factory, a data source may be there only for migrations, and the other way round.
            if (databases.isEmpty() && !names.isEmpty()) {
                return null;
            }
            databases.forEach(database -> actual.add(database.name()));
            tellers.addAll(names);
        }
        if (tellers.isEmpty()) {
            return beanFactory.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent
                    ? check(parent, parent::getSingleton)
                    : null;
        }
        if (!Collections.disjoint(actual, guessed.types())) {
            return null;
        }
        String bean = "the bean "
                + String.join(" or ", tellers.stream().map(Texts::quote).toList());
        return new Correction<>(
                Detection.of(List.copyOf(actual), "from " + bean),
                guessed.reason() + "; but " + bean + " connects to " + String.join(" and ", actual),
                "Set " + DatabaseDetector.DB_TYPE + "=" + String.join(",", actual)
                        + (guessed.types().contains(Database.MONGODB.name()) ? "," + Database.MONGODB : "")
                        + " wherever that bean is used, since conditions are decided before it exists.");
    }

    private static @Nullable Object instanceOf(String name, Function<String, @Nullable Object> beans) {
        Object target = beans.apply(ScopedProxyUtils.getTargetBeanName(name));
        return target != null ? target : beans.apply(name);
    }

    /** The names of the beans that Spring would choose among, for an injection point of the type. */
    private static List<String> primary(String type, ConfigurableListableBeanFactory beanFactory) {
        Map<Integer, List<String>> byRank = new TreeMap<>();
        for (String name : namesOf(type, beanFactory)) {
            AbstractBeanDefinition definition = beanFactory.containsBeanDefinition(name)
                            && beanFactory.getBeanDefinition(name) instanceof AbstractBeanDefinition own
                    ? own
                    : new GenericBeanDefinition();
            if (definition.isAutowireCandidate() && definition.isDefaultCandidate()) {
                byRank.computeIfAbsent(
                                definition.isPrimary() ? 0 : definition.isFallback() ? 2 : 1, rank -> new ArrayList<>())
                        .add(name);
            }
        }
        return byRank.values().stream().findFirst().orElse(List.of());
    }

    static List<String> namesOf(String type, ConfigurableListableBeanFactory beanFactory) {
        ClassLoader loader = beanFactory.getBeanClassLoader();
        return ClassUtils.isPresent(type, loader)
                ? List.of(beanFactory.getBeanNamesForType(ClassUtils.resolveClassName(type, loader), true, false))
                : List.of();
    }
}
