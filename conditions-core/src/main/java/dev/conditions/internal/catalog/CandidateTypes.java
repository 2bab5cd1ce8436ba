package dev.conditions.internal.catalog;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

/** Tells the types that a candidate has or would have had, without creating a bean or initialising a class. */
final class CandidateTypes {

    private final ConfigurableListableBeanFactory beanFactory;

    private final ClassFiles classFiles;

    CandidateTypes(ConfigurableListableBeanFactory beanFactory, ClassFiles classFiles) {
        this.beanFactory = beanFactory;
        this.classFiles = classFiles;
    }

    /** The names of the candidate's class and of all its supertypes, nearest first. */
    List<String> names(Candidate candidate) {
        Set<String> names = new LinkedHashSet<>();
        Deque<Class<?>> types = new ArrayDeque<>();
        Class<?> own = typeOf(candidate, false).resolve();
        if (own != null) {
            types.add(ClassUtils.getUserClass(own));
        } else if (candidate.element() instanceof MethodMetadata method) {
            names.addAll(classFiles.hierarchy(method.getReturnTypeName()));
        } else if (candidate.element() instanceof ClassMetadata type) {
            names.addAll(classFiles.hierarchy(type.getClassName()));
        }
        // The instance may be more than its method declares.
        Object instance = candidate.registered() && beanFactory.containsSingleton(candidate.name())
                ? beanFactory.getSingleton(candidate.name())
                : null;
        if (instance != null && !(instance instanceof FactoryBean<?>)) {
            types.add(ClassUtils.getUserClass(instance));
        }
        while (!types.isEmpty()) {
            Class<?> type = types.remove();
            if (names.add(type.getName())) {
                Collections.addAll(types, type.getInterfaces());
                Optional.ofNullable(type.getSuperclass()).ifPresent(types::add);
            }
        }
        return List.copyOf(names);
    }

    /** Whether a candidate of the right class has the right generics too, as far as can be told. */
    boolean fitsGenerics(Candidate candidate, ResolvableType wanted) {
        if (!wanted.hasGenerics() || wanted.hasUnresolvableGenerics()) {
            return true;
        }
        ResolvableType type = typeOf(candidate, true).as(wanted.toClass());
        return type.resolve() == null || type.hasUnresolvableGenerics() || wanted.isAssignableFrom(type);
    }

    private ResolvableType typeOf(Candidate candidate, boolean withGenerics) {
        try {
            ResolvableType type;
            if (candidate.element() instanceof MethodMetadata method) {
                type = load(method.getReturnTypeName());
                if (withGenerics || FactoryBean.class.isAssignableFrom(type.toClass())) {
                    type = returnType(method);
                }
            } else if (candidate.element() instanceof ClassMetadata metadata) {
                type = load(metadata.getClassName());
            } else {
                Class<?> predicted = beanFactory.getType(candidate.name(), false);
                return predicted != null ? ResolvableType.forClass(predicted) : ResolvableType.NONE;
            }
            ResolvableType product = type.as(FactoryBean.class).getGeneric();
            return product.resolve() != null ? product : type;
        } catch (ClassNotFoundException | LinkageError | TypeNotPresentException | BeansException absent) {
            // The absence of a class is the commonest reason to be skipped.
            return ResolvableType.NONE;
        }
    }

    private ResolvableType returnType(MethodMetadata method) throws ClassNotFoundException {
        return Arrays.stream(load(method.getDeclaringClassName()).toClass().getDeclaredMethods())
                .filter(declared -> declared.getName().equals(method.getMethodName()) && !declared.isBridge())
                .findFirst()
                .map(ResolvableType::forMethodReturnType)
                .orElse(ResolvableType.NONE);
    }

    private ResolvableType load(String className) throws ClassNotFoundException {
        return ResolvableType.forClass(ClassUtils.forName(className, beanFactory.getBeanClassLoader()));
    }
}
