package dev.conditions.bean;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.element.ClassView;
import dev.conditions.internal.element.MethodView;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.foreign.ForeignConditions;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.beans.factory.support.SimpleBeanDefinitionRegistry;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.AnnotationScopeMetadataResolver;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.context.annotation.ScopeMetadata;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.CachingMetadataReaderFactory;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/**
 * Has Spring itself build the definitions of a waiting element, in a bean factory of their own. So the verdict knows
 * what each element would add, and a late bean is defined exactly as any other.
 */
final class Trials {

    private final Waiting waiting;

    private final Owners owners = new Owners();

    private final MetadataReaderFactory classFiles;

    Trials(Waiting waiting) {
        this.waiting = waiting;
        this.classFiles = new CachingMetadataReaderFactory(waiting.beanFactory().getBeanClassLoader());
    }

    /** A definition that several classes may ask for, as they do for a {@code @ConfigurationProperties} bean. */
    static boolean isShared(BeanDefinition definition) {
        return !(definition instanceof AnnotatedBeanDefinition annotated)
                ? definition.getOriginatingBeanDefinition() == null
                : annotated.getFactoryMethodMetadata() == null
                        && annotated.getMetadata().isAnnotated(ConfigurationProperties.class.getName())
                        && !annotated.getMetadata().isAnnotated(Component.class.getName());
    }

    /** False if the element is out of the running, whatever beans there are. */
    boolean attempt(WaitingElement pending) {
        if (!otherConditionsMatch(pending)) {
            return false;
        }
        DefaultListableBeanFactory trial = pending.trial();
        trial.copyConfigurationFrom(waiting.beanFactory());
        trial.setParentBeanFactory(pending.home());
        ContextState.of(waiting.beanFactory()).attachTo(trial);
        Object generator = waiting.beanFactory().getSingleton(AnnotationConfigUtils.CONFIGURATION_BEAN_NAME_GENERATOR);
        if (generator != null) {
            trial.registerSingleton(AnnotationConfigUtils.CONFIGURATION_BEAN_NAME_GENERATOR, generator);
        }
        if (pending.element() instanceof MethodMetadata method) {
            return attemptMethod(pending, method);
        }
        attemptClass(pending, (AnnotationMetadata) pending.element());
        return true;
    }

    /** Saying no has kept Spring from asking these. Those for the parse phase it has asked, or never does. */
    private static boolean otherConditionsMatch(WaitingElement pending) {
        for (Condition condition : AnnotatedElements.conditions(
                pending.element(), pending.context().getClassLoader())) {
            if (!(condition instanceof OnEventualBeanCondition)
                    && !ForeignConditions.isFor(
                            ConfigurationCondition.ConfigurationPhase.PARSE_CONFIGURATION, condition)
                    && !condition.matches(pending.context(), pending.element())) {
                return false;
            }
        }
        return true;
    }

    private boolean attemptMethod(WaitingElement pending, MethodMetadata method) {
        Owners.Owner owner = owners.of(method, pending.home());
        Method declared = owner != null ? owner.beanMethod(method) : null;
        if (owner == null || declared == null) {
            return false;
        }
        if (owner.isOverloaded(declared)) {
            throw pending.invalid(
                    "the @Bean method is overloaded, and Spring skips all methods of one name together",
                    "Give each method a name of its own.");
        }
        pending.wants().addAll(Want.of(pending, ResolvableType.forMethodReturnType(declared, owner.type())));
        var view = new ClassView(
                owner.type().getName(),
                MergedAnnotations.of(List.of()),
                Set.of(new MethodView(method, method.getAnnotations())));
        var standIn = new AnnotatedGenericBeanDefinition(view);
        standIn.setBeanClass(owner.type());
        process(pending, owner.beanName(), standIn, new StandInClassFiles(view, null));
        for (String name : pending.definitionNames()) {
            // Left to find the method, each trial factory would compare all the class's methods with each other.
            if (pending.trial().getBeanDefinition(name) instanceof RootBeanDefinition root
                    && root.getFactoryMethodName() != null
                    && owner.isUnique(declared)) {
                root.setResolvedFactoryMethod(ClassUtils.getMostSpecificMethod(declared, owner.type()));
            }
        }
        return true;
    }

    private void attemptClass(WaitingElement pending, AnnotationMetadata type) {
        pending.wants().addAll(Want.of(pending, null));
        Map<String, BeanDefinition> own = waiting.definitionsOf(type.getClassName());
        if (own.isEmpty()) {
            own = define(type, pending.trial());
        }
        var standIn = new AnnotatedGenericBeanDefinition(new ClassView(
                type.getClassName(), type.getAnnotations(), type.getAnnotatedMethods(Bean.class.getName())));
        // Spring's own parsing has added the class's property sources; adding them again would change their rank.
        MutablePropertySources sources =
                ((ConfigurableEnvironment) pending.context().getEnvironment()).getPropertySources();
        List<PropertySource<?>> ranked = sources.stream().toList();
        process(
                pending,
                Views.beanName(own.keySet().iterator().next()),
                standIn,
                new StandInClassFiles(type, classFiles));
        List<PropertySource<?>> added =
                sources.stream().filter(source -> !ranked.contains(source)).toList();
        if (!ranked.equals(sources.stream().toList())) {
            Stream.concat(ranked.stream(), added.stream()).forEach(sources::addLast);
        }
        pending.definitionNames().addAll(0, own.keySet());
        own.forEach((name, definition) -> {
            if (type.getClassName().equals(definition.getBeanClassName())) {
                Arrays.stream(standIn.attributeNames())
                        .forEach(attribute -> definition.setAttribute(attribute, standIn.getAttribute(attribute)));
            }
            if (pending.trial().containsBeanDefinition(name)) {
                pending.trial().removeBeanDefinition(name);
            }
            pending.trial().registerBeanDefinition(name, definition);
        });
    }

    /** The definitions of a class that Spring would have registered only on a yes: an imported one, mostly. */
    private Map<String, BeanDefinition> define(AnnotationMetadata type, DefaultListableBeanFactory trial) {
        var definition = new AnnotatedGenericBeanDefinition(type);
        ScopeMetadata scope = new AnnotationScopeMetadataResolver().resolveScopeMetadata(definition);
        definition.setScope(scope.getScopeName());
        AnnotationConfigUtils.processCommonDefinitionAnnotations(definition);
        BeanNameGenerator generator = trial.getSingleton(AnnotationConfigUtils.CONFIGURATION_BEAN_NAME_GENERATOR)
                        instanceof BeanNameGenerator chosen
                ? chosen
                : waiting.wasParsed(type.getClassName())
                        ? ConfigurationClassPostProcessor.IMPORT_BEAN_NAME_GENERATOR
                        : AnnotationBeanNameGenerator.INSTANCE;
        var holder = new BeanDefinitionHolder(definition, generator.generateBeanName(definition, trial));
        Map<String, BeanDefinition> definitions = new LinkedHashMap<>();
        if (scope.getScopedProxyMode() != ScopedProxyMode.NO) {
            boolean targetClass = scope.getScopedProxyMode() == ScopedProxyMode.TARGET_CLASS;
            holder = ScopedProxyUtils.createScopedProxy(holder, new SimpleBeanDefinitionRegistry(), targetClass);
            definitions.put(ScopedProxyUtils.getTargetBeanName(holder.getBeanName()), definition);
        }
        definitions.put(holder.getBeanName(), holder.getBeanDefinition());
        return definitions;
    }

    private void process(
            WaitingElement pending, String standInName, BeanDefinition standIn, MetadataReaderFactory readers) {
        DefaultListableBeanFactory trial = pending.trial();
        trial.registerBeanDefinition(standInName, standIn);
        var processor = new ConfigurationClassPostProcessor();
        processor.setMetadataReaderFactory(readers);
        processor.setEnvironment(pending.context().getEnvironment());
        processor.setResourceLoader(pending.context().getResourceLoader());
        processor.processConfigBeanDefinitions(trial);
        for (String name : trial.getBeanDefinitionNames()) {
            if (!name.equals(standInName) && !isRegisteredAlready(name, trial.getBeanDefinition(name))) {
                pending.definitionNames().add(name);
            }
        }
    }

    /** A nested class is a bean in its own right if a scan has found it too. */
    private boolean isRegisteredAlready(String name, BeanDefinition definition) {
        DefaultListableBeanFactory beanFactory = waiting.beanFactory();
        if (definition instanceof AnnotatedBeanDefinition annotated
                && annotated.getFactoryMethodMetadata() == null
                && !isShared(definition)) {
            return owners.isRegistered(annotated.getMetadata().getClassName(), beanFactory);
        }
        return beanFactory.containsBeanDefinition(name)
                && (isShared(definition)
                        || AnnotatedElements.sourceOf(definition)
                                .equals(AnnotatedElements.sourceOf(beanFactory.getBeanDefinition(name))));
    }
}
