package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.diagnostics.internal.wiring.DeclaredTypes;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.factory.BeanCreationNotAllowedException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * Spring's own choice among candidates, in a bean factory that knows the application's definitions and can create none
 * of them. It finds beans by type in an index, where Spring would look through all of them for each type.
 */
@SuppressWarnings("serial")
final class DryResolver extends DefaultListableBeanFactory {

    /**
     * What an injection point would get.
     *
     * @param beans the names of those that would be injected or, if {@code ambiguous}, of the rivals
     */
    public record Choice(List<String> beans, boolean found, boolean ambiguous) {}

    /** What a context registers after its post-processors have run. */
    private static final Map<String, String> LATE_SINGLETONS = Map.of(
            AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, DelegatingMessageSource.class.getName(),
            AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME,
                    SimpleApplicationEventMulticaster.class.getName(),
            AbstractApplicationContext.LIFECYCLE_PROCESSOR_BEAN_NAME, DefaultLifecycleProcessor.class.getName());

    /** What a servlet context registers once it has a server, but for its two maps, which would rival for any map. */
    private static final Map<String, String> WEB_SINGLETONS =
            Map.of("servletContext", "jakarta.servlet.ServletContext");

    private final ConfigurableListableBeanFactory real;
    private final Map<String, Class<?>> types = new HashMap<>();
    private final Map<Class<?>, List<String>> byType = new HashMap<>();
    private final Map<Class<?>, List<String>> primaries = new HashMap<>();
    /** The beans whose objects may be of a subtype of the one that they declare. */
    private final Map<Class<?>, List<String>> openEnded = new HashMap<>();
    /** The beans whose methods return a type variable, by each type that its bounds promise. */
    private final Map<Class<?>, String> bounded = new HashMap<>();

    private final List<String> untyped = new ArrayList<>();

    public DryResolver(ConfigurableListableBeanFactory real) {
        super(real.getParentBeanFactory());
        this.real = real;
        copyConfigurationFrom(real);
        for (String name : real.getBeanDefinitionNames()) {
            Faults.orElse(false, () -> addDefinition(name));
        }
        for (String name : real.getSingletonNames()) {
            addSingleton(name, real.getType(name, false));
        }
        Map<String, String> late = new HashMap<>(LATE_SINGLETONS);
        if (real.getRegisteredScope("session") != null) {
            late.putAll(WEB_SINGLETONS);
        }
        late.forEach((name, type) ->
                Faults.orElse(false, () -> addSingleton(name, ClassUtils.forName(type, real.getBeanClassLoader()))));
    }

    private boolean addDefinition(String name) {
        if (real.getMergedBeanDefinition(name).isAbstract()) {
            return false;
        }
        // This resolves the definition's class and factory method, which its copy then has too.
        Class<?> type = DeclaredTypes.of(name, real);
        BeanDefinition definition = real.getMergedBeanDefinition(name);
        registerBeanDefinition(name, definition);
        Arrays.stream(real.getAliases(name)).forEach(alias -> registerAlias(name, alias));
        boolean factory = real.isFactoryBean(name);
        if (type == null && (factory || definition.getFactoryMethodName() != null)) {
            untyped.add(name);
        } else if (type != null && (factory || definition.getFactoryMethodName() != null || type.isInterface())) {
            openEnded.computeIfAbsent(type, key -> new ArrayList<>(1)).add(name);
        }
        Method method = definition instanceof RootBeanDefinition root ? root.getResolvedFactoryMethod() : null;
        if (method != null && factory) {
            openEnded
                    .computeIfAbsent(method.getReturnType(), key -> new ArrayList<>(1))
                    .add(name);
        }
        if (method != null && method.getGenericReturnType() instanceof TypeVariable<?> variable) {
            Arrays.stream(variable.getBounds())
                    .flatMap(bound -> supertypes(ResolvableType.forType(bound).toClass()).stream())
                    .forEach(promised -> bounded.putIfAbsent(promised, name));
        }
        index(name, type, null, definition.isPrimary());
        if (factory) {
            String itself = FACTORY_BEAN_PREFIX + name;
            index(itself, real.getType(itself, false), type, definition.isPrimary());
        }
        return true;
    }

    private boolean addSingleton(String name, @Nullable Class<?> type) {
        boolean absent = type != null && !containsBeanDefinition(name) && !isAlias(name);
        if (absent) {
            registerBeanDefinition(name, new RootBeanDefinition(type));
            index(name, type, null, false);
        }
        return absent;
    }

    /** A factory stands only for the types that its {@code product} does not have. */
    private void index(String name, @Nullable Class<?> type, @Nullable Class<?> product, boolean primary) {
        if (type == null) {
            return;
        }
        types.put(name, type);
        for (Class<?> supertype : supertypes(ClassUtils.resolvePrimitiveIfNecessary(type))) {
            if (product == null || !supertype.isAssignableFrom(product)) {
                byType.computeIfAbsent(supertype, key -> new ArrayList<>(1)).add(name);
                if (primary) {
                    primaries
                            .computeIfAbsent(supertype, key -> new ArrayList<>(1))
                            .add(name);
                }
            }
        }
    }

    private static Set<Class<?>> supertypes(Class<?> type) {
        Set<Class<?>> all = Graphs.supertypes(type);
        all.add(Object.class);
        return all;
    }

    /** The bean that will have the type once it exists, by a bound of its method's type variable. */
    public Optional<String> promising(Class<?> wanted) {
        return Optional.ofNullable(bounded.get(wanted));
    }

    /** The beans that declare a supertype, and may turn out to have the type. */
    public Stream<String> declaringLessThan(Class<?> wanted) {
        return supertypes(wanted).stream()
                .filter(type -> type != wanted && type != Object.class)
                .flatMap(type -> openEnded.getOrDefault(type, List.of()).stream());
    }

    /** The beans whose definitions tell no type. */
    public List<String> untyped() {
        return untyped;
    }

    /** The steps of {@link #doResolveDependency}, up to the one that would create the beans. */
    public Choice choose(String beanName, DependencyDescriptor point) {
        Class<?> type = point.getDependencyType();
        if (type == Optional.class) {
            Choice held = choose(beanName, nested(point));
            return new Choice(held.beans(), true, held.ambiguous());
        }
        String named = byName(beanName, point);
        if (named != null) {
            return new Choice(List.of(named), true, false);
        }
        boolean plainCollection = type.isArray()
                || List.of(Collection.class, Set.class, List.class, Map.class).contains(type);
        List<String> elements = plainCollection ? elements(beanName, point) : List.of();
        Map<String, Object> fitting = elements.isEmpty() ? findAutowireCandidates(beanName, type, point) : Map.of();
        if (fitting.isEmpty()) {
            elements = plainCollection ? elements : elements(beanName, point);
            return new Choice(elements, !elements.isEmpty(), false);
        }
        try {
            String chosen = fitting.size() == 1
                    ? fitting.keySet().iterator().next()
                    : determineAutowireCandidate(fitting, point);
            return new Choice(chosen != null ? List.of(chosen) : List.copyOf(fitting.keySet()), true, chosen == null);
        } catch (NoUniqueBeanDefinitionException several) {
            return new Choice(List.copyOf(fitting.keySet()), true, true);
        }
    }

    /** The name of the field, the parameter or the qualifier wins, unless another bean is primary. */
    private @Nullable String byName(String beanName, DependencyDescriptor point) {
        String name = point.getDependencyName();
        name = name != null && containsBean(name)
                ? name
                : getAutowireCandidateResolver().getSuggestedName(point);
        String bean = name != null ? canonicalName(name) : null;
        Class<?> type = types.get(bean);
        if (bean == null
                || type == null
                || !point.getDependencyType().isAssignableFrom(type)
                || !containsBeanDefinition(bean)) {
            return null;
        }
        BeanDefinition definition = getBeanDefinition(bean);
        boolean wins = !definition.isFallback()
                && !bean.equals(beanName)
                && !beanName.equals(definition.getFactoryBeanName())
                && primaries.getOrDefault(point.getDependencyType(), List.of()).stream()
                        .allMatch(bean::equals);
        return wins && isAutowireCandidate(bean, point) ? bean : null;
    }

    private List<String> elements(String beanName, DependencyDescriptor point) {
        ResolvableType whole = point.getResolvableType();
        ResolvableType element = Dependency.beanTypeOf(whole);
        if (element.equals(whole)) {
            return List.of();
        }
        return findAutowireCandidates(beanName, element.toClass(), nested(point)).keySet().stream()
                .filter(name -> !name.equals(beanName))
                .toList();
    }

    private static DependencyDescriptor nested(DependencyDescriptor point) {
        var nested = new DependencyDescriptor(point);
        nested.increaseNestingLevel();
        return nested;
    }

    @Override
    public String[] getBeanNamesForType(@Nullable Class<?> type, boolean includeNonSingletons, boolean allowEagerInit) {
        return byType.getOrDefault(
                        ClassUtils.resolvePrimitiveIfNecessary(type != null ? type : Object.class), List.of())
                .toArray(String[]::new);
    }

    @Override
    public @Nullable Class<?> getType(String name, boolean allowFactoryBeanInit) {
        Class<?> known = types.get(name);
        return known != null || !real.containsBean(name) ? known : real.getType(name, false);
    }

    @Override
    protected BeanWrapper createBeanInstance(
            String beanName, RootBeanDefinition definition, @Nullable Object @Nullable [] arguments) {
        throw new BeanCreationNotAllowedException(beanName, "A dry run creates no bean");
    }
}
