package dev.conditions.internal.database;

import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.container.ContainerImageMetadata;

/**
 * The databases of the connections that a context was given before its refresh, as by Docker Compose or Testcontainers.
 *
 * @param sql null if there is none, or several that differ
 */
record ServiceConnections(@Nullable Detection sql, @Nullable Detection mongo) {

    private static final Pattern TYPES = Pattern.compile(
            "javax\\.sql\\.DataSource|org\\.springframework\\.boot\\..*\\.(?:Jdbc|R2dbc|Mongo)ConnectionDetails");

    static ServiceConnections in(@Nullable ConfigurableListableBeanFactory beanFactory) {
        Map<Database, String> found = new EnumMap<>(Database.class);
        if (beanFactory != null) {
            for (String name : beanFactory.getSingletonNames()) {
                Object singleton = beanFactory.getSingleton(name);
                if (singleton != null && isConnection(singleton.getClass())) {
                    DataSources.databasesOf(singleton).forEach(database -> found.putIfAbsent(database, name));
                }
            }
            for (String name : beanFactory.getBeanDefinitionNames()) {
                BeanDefinition definition = beanFactory.getBeanDefinition(name);
                if (ContainerImageMetadata.isPresent(definition)
                        && isConnection(definition.getResolvableType().resolve())) {
                    Optional.ofNullable(ContainerImageMetadata.getFrom(definition))
                            .map(ContainerImageMetadata::imageName)
                            .map(Database::ofProduct)
                            .ifPresent(database -> found.putIfAbsent(database, name));
                }
            }
        }
        String mongo = found.remove(Database.MONGODB);
        List<Detection> sql = new ArrayList<>();
        found.forEach((database, bean) -> sql.add(from(database, bean)));
        return new ServiceConnections(
                sql.size() == 1 ? sql.get(0) : null, mongo != null ? from(Database.MONGODB, mongo) : null);
    }

    private static boolean isConnection(@Nullable Class<?> type) {
        return DataSources.is(type, TYPES.asMatchPredicate());
    }

    private static Detection from(Database database, String bean) {
        return Detection.of(database, "from the bean " + Texts.quote(bean));
    }
}
