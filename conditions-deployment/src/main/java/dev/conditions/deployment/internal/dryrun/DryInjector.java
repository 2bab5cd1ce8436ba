package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartFactoryBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** Tells what Spring would put into an injection point. */
final class DryInjector {

    public enum Outcome {
        /** It gets its beans, or can do without. */
        SATISFIED,
        /** It has a {@code @Value}. */
        VALUE,
        MISSING,
        AMBIGUOUS,
        /** The bean of its name declares another type, and may yet have the wanted one. */
        OTHER_TYPE
    }

    /**
     * What becomes of one dependency.
     *
     * @param beans those that would be created for it or, if it is ambiguous, the rivals
     * @param text the bean's name that it asks for, or its {@code @Value}
     */
    public record Injection(
            Dependency dependency,
            Outcome outcome,
            List<String> beans,
            @Nullable String text) {

        public DependencyDescriptor point() {
            return Objects.requireNonNull(dependency.descriptor());
        }
    }

    private final ConfigurableListableBeanFactory beanFactory;
    private final DryResolver resolver;
    private final Wiring wiring;
    private final DryStart start;

    /** The optional methods that Spring leaves at their first parameter without a bean, each with its bean's name. */
    private final Set<List<Object>> abandoned = new HashSet<>();

    DryInjector(DryStart start) {
        this.start = start;
        this.beanFactory = start.beanFactory;
        this.resolver = start.resolver;
        this.wiring = start.wiring;
    }

    Injection inject(String beanName, Dependency dependency) {
        DependencyDescriptor point = dependency.descriptor();
        var nothing = new Injection(dependency, Outcome.SATISFIED, List.of(), null);
        if (point != null && (isLazy(point) || abandoned.contains(List.of(beanName, point.getMember())))) {
            return nothing;
        }
        String name = dependency.beanName() != null
                ? Faults.orElse(dependency.beanName(), () -> beanFactory.resolveEmbeddedValue(dependency.beanName()))
                : null;
        if (name != null
                && (resolver.containsLocalBean(BeanFactoryUtils.transformedBeanName(name))
                        || beanFactory.containsBean(name))) {
            Class<?> wanted = point != null ? point.getDependencyType() : Object.class;
            return new Injection(dependency, named(name, wanted), List.of(name), name);
        }
        if (point == null || (name != null && !dependency.nameIsOptional())) {
            return new Injection(dependency, Outcome.MISSING, List.of(), name);
        }
        if (resolver.getAutowireCandidateResolver().getSuggestedValue(point) instanceof String text) {
            return new Injection(dependency, Outcome.VALUE, List.of(), text);
        }
        // As in Spring, reading the type fails if the class that a provider holds is absent.
        return Dependency.isProvider(point.getResolvableType().toClass())
                ? nothing
                : byType(beanName, dependency, point);
    }

    private Outcome named(String name, Class<?> wanted) {
        Class<?> type = resolver.getType(name, false);

        if (type == null || ClassUtils.isAssignable(wanted, type)) {
            return Outcome.SATISFIED;
        }
        // Spring converts a bean that it finds by name: to a list or an array of one, or with Boot's converters to an
        // Optional.
        boolean converted = Collection.class.isAssignableFrom(wanted)
                || (wanted.isArray() && wanted.componentType().isAssignableFrom(type))
                || (wanted == Optional.class && beanFactory.getConversionService() != null);
        BeanDefinition definition = resolver.containsBeanDefinition(name) ? resolver.getBeanDefinition(name) : null;
        boolean exact = definition != null
                && (definition.getFactoryMethodName() == null
                        ? type.getName().equals(definition.getBeanClassName())
                        : start.returnedClass(name).filter(type::equals).isPresent());
        return exact && !converted ? Outcome.MISSING : Outcome.OTHER_TYPE;
    }

    private Injection byType(String beanName, Dependency dependency, DependencyDescriptor point) {
        DryResolver.Choice choice = resolver.choose(beanName, point);
        boolean several = holdsSeveral(point.getDependencyType());
        boolean required =
                resolver.getAutowireCandidateResolver().isRequired(point) && !(several && dependency.mayBeEmpty());
        MergedAnnotation<Autowired> autowired =
                MergedAnnotations.from(point.getAnnotatedElement()).get(Autowired.class);
        if (!choice.found() && autowired.isPresent() && !autowired.getBoolean("required")) {
            abandoned.add(List.of(beanName, point.getMember()));
        }
        if (choice.ambiguous()) {
            return required || !several
                    ? new Injection(dependency, Outcome.AMBIGUOUS, choice.beans(), null)
                    : new Injection(dependency, Outcome.SATISFIED, List.of(), null);
        }
        boolean missing = !choice.found() && required && !isEntityManagerOfItsFactory(point.getDependencyType());
        return new Injection(dependency, missing ? Outcome.MISSING : Outcome.SATISFIED, choice.beans(), null);
    }

    private static boolean holdsSeveral(Class<?> type) {
        return type.isArray() || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    /** Since Framework 7, JPA's factory bean gives this second type too, which no definition declares. */
    private boolean isEntityManagerOfItsFactory(Class<?> type) {
        return type.getName().equals("jakarta.persistence.EntityManager")
                && wiring.beans().ofType("org.springframework.orm.jpa.AbstractEntityManagerFactoryBean").stream()
                        .anyMatch(
                                factory -> wiring.types(factory).declared().contains(SmartFactoryBean.class.getName()));
    }

    /** On a constructor or a setter, {@code @Lazy} covers the parameters; on a {@code @Bean} method, the bean. */
    private static boolean isLazy(DependencyDescriptor point) {
        return MergedAnnotations.from(Need.annotationsOf(point))
                .get(Lazy.class)
                .getValue(MergedAnnotation.VALUE, Boolean.class)
                .orElse(false);
    }
}
