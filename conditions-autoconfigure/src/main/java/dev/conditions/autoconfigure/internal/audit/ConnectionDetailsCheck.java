package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.database.DatabaseType;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.database.DatabaseNames;
import dev.conditions.internal.database.DatabaseUrl;
import dev.conditions.internal.database.Detection;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds {@code @DatabaseType} verdicts that a service connection, as from Testcontainers or Compose, contradicts. */
final class ConnectionDetailsCheck implements Check {

    private static final List<String> DETAILS_TYPES = List.of(
            "org.springframework.boot.autoconfigure.jdbc.JdbcConnectionDetails",
            "org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails");

    @Override
    public List<Finding> run(Wiring wiring) {
        Map<String, String> urls = urls(wiring.beanFactory());
        return urls.isEmpty() ? List.of() : recheck(wiring, urls);
    }

    /** The URL of each bean that exists already, other than Boot's own, which only repeats the properties. */
    private static Map<String, String> urls(ConfigurableListableBeanFactory beanFactory) {
        Map<String, String> urls = new LinkedHashMap<>();
        for (String typeName : DETAILS_TYPES) {
            if (ClassUtils.isPresent(typeName, beanFactory.getBeanClassLoader())) {
                Class<?> type = ClassUtils.resolveClassName(typeName, beanFactory.getBeanClassLoader());
                for (String name : beanFactory.getBeanNamesForType(type, false, false)) {
                    Object details = beanFactory.getSingleton(name);
                    if (type.isInstance(details)
                            && !details.getClass()
                                    .getName()
                                    .equals(type.getPackageName() + ".PropertiesJdbcConnectionDetails")
                            && ReflectionUtils.invokeMethod(ClassUtils.getMethod(type, "getJdbcUrl"), details)
                                    instanceof String url) {
                        urls.put(name, url);
                    }
                }
            }
        }
        return urls;
    }

    private static List<Finding> recheck(Wiring wiring, Map<String, String> urls) {
        var classFiles = new ClassFiles(wiring.beanFactory().getBeanClassLoader());
        List<Answer> answers = Stream.concat(
                        Answer.decisive(wiring, classFiles, any -> true, AnnotationCondition.class::isInstance)
                                .stream(),
                        AotRecord.read(wiring.beanFactory()).stream())
                .filter(answer -> answer.properties().containsAll(DatabaseDetector.MAIN_PROPERTIES))
                .toList();
        if (answers.isEmpty()) {
            return List.of();
        }
        ContextState state = ContextState.of(wiring.beanFactory());
        var properties = new PropertyReader(wiring.environment(), state);
        var names = new DatabaseNames(properties);
        List<String> connected = urls.values().stream()
                .map(DatabaseUrl::parse)
                .filter(Objects::nonNull)
                .flatMap(url -> names.of(url).stream())
                .distinct()
                .toList();
        Detection detected =
                new DatabaseDetector(properties, state, wiring.beanFactory().getBeanClassLoader()).detect();
        boolean mongo = detected.types().contains(DatabaseType.MONGODB);
        boolean choseMongo = mongo
                && detected.types().size() == 1
                && !properties.elements(DatabaseDetector.DB_TYPE).values().isEmpty();
        if (choseMongo || detected.types().containsAll(connected)) {
            return List.of();
        }
        String actual = String.join(",", connected) + (mongo ? "," + DatabaseType.MONGODB : "");
        StandaloneContext informed = WhatIf.with(wiring, DatabaseDetector.DB_TYPE.toString(), actual);
        var recheck = new Recheck(classFiles, Evidence::isRepeatable);
        return answers.stream()
                .filter(answer -> recheck.contradiction(answer, informed) != null)
                .map(answer -> new Finding(
                        answer.source(),
                        "It " + answer.fate() + " because @DatabaseType found that " + detected.reason()
                                + ". But the JdbcConnectionDetails bean "
                                + Texts.oneOrList("set", List.copyOf(urls.keySet()), Texts::quote)
                                + " connects to " + String.join(" and ", connected) + ".",
                        "Set " + DatabaseDetector.DB_TYPE + "=" + actual
                                + " wherever that bean is used: conditions are decided before it exists."))
                .toList();
    }
}
