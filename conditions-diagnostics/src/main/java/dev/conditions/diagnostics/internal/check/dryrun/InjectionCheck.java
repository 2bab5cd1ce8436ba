package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.model.Dependency;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.read.DryResolver;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
import java.lang.reflect.Constructor;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartFactoryBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.PlaceholderResolutionException;

/** Checks one injection point, and tells which beans Spring would create for it. */
final class InjectionCheck {

    private final ConfigurableListableBeanFactory beanFactory;
    private final DryResolver resolver;
    private final Causes causes;
    private final Problems problems;

    /** The optional methods that Spring leaves at their first parameter without a bean, each with its bean's name. */
    private final Set<List<Object>> abandoned = new HashSet<>();

    InjectionCheck(ConfigurableListableBeanFactory beanFactory, Causes causes, Problems problems) {
        this.beanFactory = beanFactory;
        this.resolver = new DryResolver(beanFactory);
        this.causes = causes;
        this.problems = problems;
    }

    List<String> check(String beanName, Dependency dependency) {
        DependencyDescriptor point = dependency.descriptor();
        if (point != null && (isLazy(point) || abandoned.contains(List.of(beanName, point.getMember())))) {
            return List.of();
        }
        String name = dependency.beanName() != null
                ? Faults.orElse(dependency.beanName(), () -> beanFactory.resolveEmbeddedValue(dependency.beanName()))
                : null;
        if (name != null
                && (resolver.containsLocalBean(BeanFactoryUtils.transformedBeanName(name))
                        || beanFactory.containsBean(name))) {
            return named(beanName, dependency, name);
        }
        if (point == null || (name != null && !dependency.nameIsOptional())) {
            missing(beanName, dependency, Need.named(String.valueOf(name), dependency));
            return List.of();
        }
        if (resolver.getAutowireCandidateResolver().getSuggestedValue(point) instanceof String text) {
            checkValue(beanName, dependency.place(), text, point);
            return List.of();
        }
        return Dependency.isProvider(point.getDependencyType()) ? List.of() : byType(beanName, dependency, point);
    }

    private List<String> named(String beanName, Dependency dependency, String name) {
        Class<?> wanted =
                dependency.descriptor() != null ? dependency.descriptor().getDependencyType() : Object.class;
        Class<?> type = resolver.getType(name, false);
        if (type != null && !ClassUtils.isAssignable(wanted, type)) {
            BeanDefinition definition = resolver.containsBeanDefinition(name) ? resolver.getBeanDefinition(name) : null;
            // Spring converts a bean that it finds by name, such as to a list of one.
            if (definition != null
                    && !holdsSeveral(wanted)
                    && wanted != Optional.class
                    && definition.getFactoryMethodName() == null
                    && type.getName().equals(definition.getBeanClassName())) {
                missing(
                        beanName,
                        dependency,
                        new Need(wanted.getName(), ResolvableType.forClass(wanted), name, List.of()));
            } else {
                problems.addUncertain(
                        beanName,
                        dependency.place(),
                        " needs a " + wanted.getSimpleName() + ", which " + Texts.quote(name) + " may turn out to be");
            }
        }
        return List.of(name);
    }

    private List<String> byType(String beanName, Dependency dependency, DependencyDescriptor point) {
        DryResolver.Choice choice = resolver.choose(beanName, point);
        Class<?> type = point.getDependencyType();
        boolean several = holdsSeveral(type);
        boolean required =
                resolver.getAutowireCandidateResolver().isRequired(point) && !(several && dependency.mayBeEmpty());
        if (choice.found() && !choice.ambiguous()) {
            return choice.beans();
        }
        if (!choice.found()
                && !MergedAnnotations.from(point.getAnnotatedElement())
                        .get(Autowired.class)
                        .getValue("required", Boolean.class)
                        .orElse(true)) {
            abandoned.add(List.of(beanName, point.getMember()));
        }
        Need need = Need.of(point.getResolvableType(), Need.annotationsOf(point));
        if (choice.ambiguous() && (required || !several)) {
            problems.add(
                    "ambiguous-bean",
                    need.shown(),
                    beanName,
                    dependency.place(),
                    subject -> causes.ofRivals(need.shownType(), choice.beans())
                            .headed(
                                    subject,
                                    " needs one bean ",
                                    need.shown(),
                                    ", and there are ",
                                    choice.beans().size()));
        } else if (!choice.found() && required && !isEntityManagerOfItsFactory(type)) {
            resolver.mayProduce(need.type().toClass())
                    .or(() -> causes.creatorOf(need))
                    .ifPresentOrElse(
                            producer -> problems.addUncertain(
                                    beanName,
                                    dependency.place(),
                                    " needs a bean " + need.shown() + ", which " + Texts.quote(producer)
                                            + " may turn out to be"),
                            () -> missing(beanName, dependency, need));
        }
        return List.of();
    }

    private static boolean holdsSeveral(Class<?> type) {
        return type.isArray() || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    /** Since Framework 7, JPA's factory bean gives this second type too, which no definition declares. */
    private boolean isEntityManagerOfItsFactory(Class<?> type) {
        return type.getName().equals("jakarta.persistence.EntityManager")
                && causes
                        .wiring()
                        .beans()
                        .ofType("org.springframework.orm.jpa.AbstractEntityManagerFactoryBean")
                        .stream()
                        .anyMatch(factory ->
                                causes.wiring().types(factory).declared().contains(SmartFactoryBean.class.getName()));
    }

    private void missing(String beanName, Dependency dependency, Need need) {
        problems.add("missing-bean", need.shown(), beanName, dependency.place(), subject -> {
            Diagnostic explanation = isSettingsRecord(beanName, dependency)
                    ? Diagnostic.note()
                            .because(
                                    "Spring autowires the constructor of a @Component, and binds only that of a class that is enabled")
                            .fix("Remove its @Component, and name it in @EnableConfigurationProperties.")
                    : causes.ofMissing(need);
            return (explanation.cause().isEmpty() ? explanation.fix("Define a bean ", need.shown()) : explanation)
                    .headed(subject, " needs a bean ", need.shown(), ", and none fits");
        });
    }

    private boolean isSettingsRecord(String beanName, Dependency dependency) {
        return dependency.descriptor() != null
                && dependency.descriptor().getMember() instanceof Constructor<?>
                && PlainTypes.has(dependency.descriptor().getResolvableType())
                && beanFactory.findAnnotationOnBean(beanName, ConfigurationProperties.class, false) != null;
    }

    private void checkValue(String beanName, String place, String text, DependencyDescriptor point) {
        Class<?> type = point.getDependencyType();
        String resolved;
        try {
            resolved = beanFactory.resolveEmbeddedValue(text);
        } catch (PlaceholderResolutionException unresolved) {
            problems.add(
                    "placeholder",
                    unresolved.getPlaceholder(),
                    beanName,
                    place,
                    subject -> causes.ofPlaceholder(subject, text)
                            .orElseGet(() -> Diagnostic.note(subject, " has a placeholder that cannot be resolved")));
            return;
        }
        // An expression is code, and the application may have converters of its own.
        if (PlainTypes.has(point.getResolvableType())
                && resolved != null
                && !resolved.contains("#{")
                && !beanFactory.containsBean(ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME)) {
            try {
                if (beanFactory.getTypeConverter().convertIfNecessary(resolved, type, point.getTypeDescriptor()) != null
                        || !type.isPrimitive()) {
                    return;
                }
            } catch (TypeMismatchException mismatch) {
                // Its message quotes the value.
            }
            Value value = causes.wiring().configuration().properties().resolve("value", text);
            problems.add(
                    "placeholder",
                    text + type,
                    beanName,
                    place,
                    subject -> causes.ofPlaceholder(subject, text)
                            .orElseGet(() -> Diagnostic.note(
                                            subject,
                                            " needs a value of type ",
                                            Need.shown(point.getResolvableType()),
                                            ", and has another",
                                            value.origin())
                                    .fix("Correct that value.")));
        }
    }

    /** On a constructor or a setter, {@code @Lazy} covers the parameters; on a {@code @Bean} method, the bean. */
    private static boolean isLazy(DependencyDescriptor point) {
        return MergedAnnotations.from(Need.annotationsOf(point))
                .get(Lazy.class)
                .getValue(MergedAnnotation.VALUE, Boolean.class)
                .orElse(false);
    }
}
