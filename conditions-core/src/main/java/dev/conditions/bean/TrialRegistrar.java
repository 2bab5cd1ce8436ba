package dev.conditions.bean;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.element.ClassView;
import dev.conditions.internal.element.MethodView;
import dev.conditions.internal.element.Views;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.aop.scope.ScopedProxyUtils;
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
final class TrialRegistrar {

    private static final Pattern NUMBERED_NAME = Pattern.compile("(.+#)\\d+");

    private final DeferredElements waiting;
    private final ConfigurationBeans owners = new ConfigurationBeans();
    private final MetadataReaderFactory classFiles;
    private final Set<String> numberedNames = new HashSet<>();

    TrialRegistrar(DeferredElements waiting) {
        this.waiting = waiting;
        this.classFiles = new CachingMetadataReaderFactory(waiting.beanFactory().getBeanClassLoader());
    }

    /** False if the element is out of the running, whatever beans there are. */
    boolean attempt(DeferredElement pending) {
        if (!otherConditionsMatch(pending)) {
            return false;
        }
        DefaultListableBeanFactory trial = pending.trial;
        trial.copyConfigurationFrom(waiting.beanFactory());
        trial.setParentBeanFactory(pending.home());
        ContextState.of(waiting.beanFactory()).attachTo(trial);
        Object generator = waiting.beanFactory().getSingleton(AnnotationConfigUtils.CONFIGURATION_BEAN_NAME_GENERATOR);
        if (generator != null) {
            trial.registerSingleton(AnnotationConfigUtils.CONFIGURATION_BEAN_NAME_GENERATOR, generator);
        }
        if (pending.element instanceof MethodMetadata method) {
            return attemptMethod(pending, method);
        }
        attemptClass(pending, (AnnotationMetadata) pending.element);
        return true;
    }

    /** Saying no has kept Spring from asking these. Those for the parse phase it has asked, or never does. */
    private static boolean otherConditionsMatch(DeferredElement pending) {
        for (Condition condition : AnnotatedElements.conditions(pending.element, pending.context.getClassLoader())) {
            if (!(condition instanceof OnEventualBeanCondition)
                    && !SpringConditions.isFor(ConfigurationCondition.ConfigurationPhase.PARSE_CONFIGURATION, condition)
                    && !condition.matches(pending.context, pending.element)) {
                return false;
            }
        }
        return true;
    }

    private boolean attemptMethod(DeferredElement pending, MethodMetadata method) {
        ConfigurationBeans.ConfigurationBean owner = owners.of(method, pending.home());
        Method declared = owner != null ? owner.beanMethod(method) : null;
        if (owner == null || declared == null) {
            return false;
        }
        if (owner.isOverloaded(declared)) {
            throw pending.invalid(
                    "the @Bean method is overloaded, and Spring skips all methods of one name together",
                    "Give each method a name of its own.");
        }
        pending.wants.addAll(
                WantedBean.of(pending.facts(), ResolvableType.forMethodReturnType(declared, owner.type())));
        var view = new ClassView(
                owner.type().getName(),
                MergedAnnotations.of(List.of()),
                Set.of(new MethodView(method, method.getAnnotations())));
        var standIn = new AnnotatedGenericBeanDefinition(view);
        standIn.setBeanClass(owner.type());
        process(pending, owner.beanName(), standIn, new StandInClassFiles(view, null));
        for (String name : pending.definitionNames) {
            // Left to find the method, each trial factory would compare all the class's methods with each other.
            if (pending.trial.getBeanDefinition(name) instanceof RootBeanDefinition root
                    && root.getFactoryMethodName() != null
                    && owner.isUnique(declared)) {
                root.setResolvedFactoryMethod(ClassUtils.getMostSpecificMethod(declared, owner.type()));
            }
        }
        return true;
    }

    private void attemptClass(DeferredElement pending, AnnotationMetadata type) {
        pending.wants.addAll(WantedBean.of(pending.facts(), null));
        Map<String, BeanDefinition> own = waiting.definitionsOf(type.getClassName());
        if (own.isEmpty()) {
            own = define(type, pending.trial);
        }
        var standIn = new AnnotatedGenericBeanDefinition(new ClassView(
                type.getClassName(), type.getAnnotations(), type.getAnnotatedMethods(Bean.class.getName())));
        String beanName = Views.beanName(own.keySet().iterator().next());
        process(pending, beanName, standIn, new StandInClassFiles(type, classFiles));

        pending.definitionNames.addAll(0, own.keySet());
        own.forEach((name, definition) -> {
            if (type.getClassName().equals(definition.getBeanClassName())) {
                Arrays.stream(standIn.attributeNames())
                        .forEach(attribute -> definition.setAttribute(attribute, standIn.getAttribute(attribute)));
            }
            if (pending.trial.containsBeanDefinition(name)) {
                pending.trial.removeBeanDefinition(name);
            }
            pending.trial.registerBeanDefinition(name, definition);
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
            DeferredElement pending, String standInName, BeanDefinition standIn, MetadataReaderFactory readers) {
        DefaultListableBeanFactory trial = pending.trial;
        trial.registerBeanDefinition(standInName, standIn);
        var processor = new ConfigurationClassPostProcessor();
        processor.setMetadataReaderFactory(readers);
        processor.setEnvironment(pending.context.getEnvironment());
        processor.setResourceLoader(pending.context.getResourceLoader());
        processor.processConfigBeanDefinitions(trial);
        for (String name : trial.getBeanDefinitionNames()) {
            BeanDefinition definition = trial.getBeanDefinition(name);
            if (!name.equals(standInName)
                    && !isRegisteredAlready(name, definition)
                    && !passToOrdinaryHeir(pending, name, definition)) {
                pending.definitionNames.add(renumber(name, trial));
            }
        }
    }

    private boolean isRegisteredAlready(String name, BeanDefinition definition) {
        DefaultListableBeanFactory beanFactory = waiting.beanFactory();
        // A nested class is a bean in its own right, under another name, if a scan has found it too.
        if (AnnotatedElements.elementOf(definition) instanceof AnnotationMetadata type
                && (type.isAnnotated(Component.class.getName())
                        || !type.isAnnotated(ConfigurationProperties.class.getName()))) {
            return owners.isRegistered(type.getClassName(), beanFactory);
        }
        return beanFactory.containsBeanDefinition(name)
                && Declarations.areSame(definition, beanFactory.getBeanDefinition(name));
    }

    /**
     * Spring reads a superclass for the first subclass that it meets. If that was the waiting one, an ordinary subclass
     * lacks the inherited beans, which are its own whatever is decided.
     */
    private boolean passToOrdinaryHeir(DeferredElement pending, String name, BeanDefinition definition) {
        DefaultListableBeanFactory beanFactory = waiting.beanFactory();
        BeanDefinition declared = Objects.requireNonNullElse(definition.getOriginatingBeanDefinition(), definition);
        if (!(AnnotatedElements.elementOf(declared) instanceof MethodMetadata method)
                || !isInheritedFromSuperclass(method, pending)
                || beanFactory.containsLocalBean(name)) {
            return false;
        }
        ConfigurationBeans.ConfigurationBean heir = owners.of(method, beanFactory);
        if (heir == null || heir.beanMethod(method) == null) {
            return false;
        }
        if (declared.getFactoryBeanName() != null) {
            declared.setFactoryBeanName(heir.beanName());
        }
        beanFactory.registerBeanDefinition(name, definition);
        Arrays.stream(pending.trial.getAliases(name)).forEach(alias -> beanFactory.registerAlias(name, alias));
        return true;
    }

    private boolean isInheritedFromSuperclass(MethodMetadata method, DeferredElement pending) {
        if (!(pending.element instanceof AnnotationMetadata type)
                || type.getClassName().equals(method.getDeclaringClassName())) {
            return false;
        }
        ClassLoader classLoader = waiting.beanFactory().getBeanClassLoader();
        Class<?> declaring = ClassUtils.resolveClassName(method.getDeclaringClassName(), classLoader);
        return !declaring.isInterface()
                && declaring.isAssignableFrom(ClassUtils.resolveClassName(type.getClassName(), classLoader));
    }

    /** A nameless bean in a file gets a number, and each trial factory counts from zero. */
    private String renumber(String name, DefaultListableBeanFactory trial) {
        Matcher numbered = NUMBERED_NAME.matcher(name);
        if (!numbered.matches()) {
            return name;
        }
        String free = name;
        for (int number = 0;
                waiting.beanFactory().containsLocalBean(free)
                        || (!free.equals(name) && trial.containsLocalBean(free))
                        || !numberedNames.add(free);
                number++) {
            free = numbered.group(1) + number;
        }
        if (!free.equals(name)) {
            Arrays.stream(trial.getAliases(name)).forEach(trial::removeAlias);
            trial.registerBeanDefinition(free, trial.getBeanDefinition(name));
            trial.removeBeanDefinition(name);
        }
        return free;
    }
}
