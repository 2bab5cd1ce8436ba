package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.Graphs;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells the types that a candidate has or would have had, without creating a bean. */
public final class CandidateTypes {

    private final ConfigurableListableBeanFactory beanFactory;
    private final Wiring wiring;
    private final Map<Candidate, Types> known = new HashMap<>();

    CandidateTypes(Wiring wiring) {
        this.beanFactory = wiring.beanFactory();
        this.wiring = wiring;
    }

    Types of(Candidate candidate) {
        return known.computeIfAbsent(candidate, this::read);
    }

    private Types read(Candidate candidate) {
        Set<String> declared = new LinkedHashSet<>();
        String name = declaredName(candidate);
        if (!candidate.registered() && name != null) {
            declared.addAll(wiring.classPath().hierarchy(name));
        } else if (name != null) {
            addHierarchy(Faults.orElse(Object.class, () -> load(name)), declared);
        }
        if (name == null || declared.contains(FactoryBean.class.getName())) {
            Set<String> factory = Set.copyOf(declared);
            declared.clear();
            addHierarchy(generic(candidate).resolve(), declared);
            declared.addAll(factory);
        }
        Object instance = candidate.registered() ? beanFactory.getSingleton(candidate.name()) : null;
        if (instance == null || instance instanceof FactoryBean<?>) {
            return new Types(declared, declared);
        }
        Set<String> all = new LinkedHashSet<>(declared);
        addHierarchy(instance.getClass(), all);
        return new Types(declared, all);
    }

    private static void addHierarchy(@Nullable Class<?> start, Set<String> names) {
        if (start != null) {
            Graphs.supertypes(ClassUtils.getUserClass(start)).forEach(type -> names.add(type.getName()));
        }
    }

    private static @Nullable String declaredName(Candidate candidate) {
        if (candidate.element() instanceof MethodMetadata method) {
            return method.getReturnTypeName();
        }
        return candidate.element() != null ? candidate.source() : null;
    }

    /** Of a {@link FactoryBean}, the product's. */
    ResolvableType generic(Candidate candidate) {
        return Faults.orElse(ResolvableType.NONE, () -> {
            ResolvableType type = declared(candidate);
            ResolvableType product = type.as(FactoryBean.class).getGeneric();
            if (candidate.registered()
                    && (type.resolve() == null
                            || (product.toClass() == Object.class
                                    && FactoryBean.class.isAssignableFrom(type.toClass())))) {
                return ResolvableType.forType(beanFactory.getType(candidate.name(), false));
            }
            return product.resolve() != null ? product : type;
        });
    }

    private ResolvableType declared(Candidate candidate) throws ClassNotFoundException {
        if (candidate.element() instanceof MethodMetadata method) {
            Method declared =
                    candidate.definition() instanceof RootBeanDefinition root ? root.getResolvedFactoryMethod() : null;
            return Stream.concat(
                            Stream.ofNullable(declared),
                            Arrays.stream(ReflectionUtils.getDeclaredMethods(load(method.getDeclaringClassName()))))
                    .filter(other -> other.getName().equals(method.getMethodName()) && !other.isBridge())
                    .findFirst()
                    .map(ResolvableType::forMethodReturnType)
                    .orElse(ResolvableType.NONE);
        }
        String name = declaredName(candidate);
        // An object that was registered by hand may have a class of another loader.
        Class<?> type = name != null ? load(name) : wiring.recorder().singletons.get(candidate.name());
        return type != null ? ResolvableType.forClass(type) : ResolvableType.NONE;
    }

    private Class<?> load(String className) throws ClassNotFoundException {
        return ClassUtils.forName(className, beanFactory.getBeanClassLoader());
    }

    @Nullable
    Class<?> classOf(Candidate bean) {
        if (bean.definition() instanceof AbstractBeanDefinition definition
                && definition.hasBeanClass()
                && definition.getFactoryMethodName() == null) {
            return ClassUtils.getUserClass(definition.getBeanClass());
        }
        Object instance = beanFactory.getSingleton(bean.name());
        return instance == null || instance instanceof FactoryBean<?> || Proxy.isProxyClass(instance.getClass())
                ? generic(bean).resolve()
                : ClassUtils.getUserClass(instance);
    }

    /**
     * The names of a candidate's class and of its supertypes, nearest first.
     *
     * @param declared what conditions and injection points can see before the bean exists
     * @param all those, and the types of the instance, if there is one
     */
    public record Types(Set<String> declared, Set<String> all) {}
}
