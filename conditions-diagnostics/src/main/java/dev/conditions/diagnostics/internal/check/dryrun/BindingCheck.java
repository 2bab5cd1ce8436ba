package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.Aware;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.BindMethod;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.bind.validation.ValidationBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.core.env.PropertySource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;

/** Binds and validates one of the application's {@code @ConfigurationProperties}, on an object that is then dropped. */
final class BindingCheck {

    private static final String VALIDATOR = "org.springframework.validation.beanvalidation.LocalValidatorFactoryBean";

    private final ConfigurableListableBeanFactory beanFactory;
    private final Wiring wiring;
    private final Problems problems;
    private final Binder binder;
    private @Nullable Validator beanValidation;

    BindingCheck(ConfigurableListableBeanFactory beanFactory, Wiring wiring, Problems problems) {
        this.beanFactory = beanFactory;
        this.wiring = wiring;
        this.problems = problems;
        // As in Boot, a placeholder configurer's own properties and the custom editors count.
        List<PropertySourcesPlaceholderConfigurer> configurers = Arrays.stream(beanFactory.getSingletonNames())
                .map(beanFactory::getSingleton)
                .filter(PropertySourcesPlaceholderConfigurer.class::isInstance)
                .map(PropertySourcesPlaceholderConfigurer.class::cast)
                .toList();
        Iterable<PropertySource<?>> sources = configurers.size() == 1
                ? configurers.get(0).getAppliedPropertySources()
                : wiring.configuration().sources();
        this.binder = new Binder(
                ConfigurationPropertySources.from(sources),
                new PropertySourcesPlaceholdersResolver(sources),
                (ConversionService) null,
                beanFactory::copyRegisteredEditorsTo);
    }

    /** {@code injected} tells whether Spring gives the bean anything before it binds it. */
    void check(String beanName, boolean injected) {
        Class<?> declared = problems.candidate(beanName)
                        .filter(bean -> bean.owner() == Owner.APPLICATION)
                        .isPresent()
                ? beanFactory.getType(beanName, false)
                : null;
        ConfigurationProperties annotation = declared != null
                ? beanFactory.findAnnotationOnBean(beanName, ConfigurationProperties.class, false)
                : null;
        if (declared == null || annotation == null || annotation.ignoreInvalidFields()) {
            return;
        }
        Class<?> type = ClassUtils.getUserClass(declared);
        var handler = new Collecting(beanName);
        try {
            bind(beanName, type, injected, annotation, handler);
        } catch (BindException whole) {
            // What is wrong with the object as a whole is thrown past the handler.
            handler.note(
                    whole.getName(), whole.getTarget(), 0, whole.getCause() instanceof Exception cause ? cause : whole);
        } catch (BindValidationException | UnboundConfigurationPropertiesException whole) {
            handler.note(ConfigurationPropertyName.of(annotation.prefix()), Bindable.of(type), 0, whole);
        }
    }

    private void bind(
            String beanName, Class<?> type, boolean injected, ConfigurationProperties annotation, BindHandler handler) {
        BeanDefinition definition = beanFactory.getMergedBeanDefinition(beanName);
        if (definition.getAttribute(BindMethod.class.getName()) == BindMethod.VALUE_OBJECT) {
            binder.bindOrCreate(
                    annotation.prefix(),
                    Bindable.of(type).withBindMethod(BindMethod.VALUE_OBJECT),
                    checking(handler, annotation, type, beanName));
        } else if (definition.getFactoryMethodName() == null
                && !injected
                && !Aware.class.isAssignableFrom(type)
                && Arrays.stream(type.getDeclaredConstructors())
                        .anyMatch(constructor -> constructor.getParameterCount() == 0)) {
            binder.bind(
                    annotation.prefix(),
                    Bindable.ofInstance(BeanUtils.instantiateClass(type)).withBindMethod(BindMethod.JAVA_BEAN),
                    checking(handler, annotation, type, beanName));
        } else {
            convertEach(ConfigurationPropertyName.of(annotation.prefix()), type, handler);
        }
    }

    /** Only creating the bean would give an object to bind, so its properties are converted one by one. */
    private void convertEach(ConfigurationPropertyName parent, Class<?> type, BindHandler handler) {
        for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
            ConfigurationPropertyName name = parent.append(
                    ConfigurationPropertyName.adapt(DataObjectPropertyName.toDashedForm(property.getName()), '.'));
            Method setter = property.getWriteMethod();
            Class<?> held = property.getPropertyType();
            if (held == null || wiring.configuration().value(name.toString()).isAbsent()) {
                continue;
            }
            if (setter != null && PlainTypes.has(ResolvableType.forMethodParameter(setter, 0, type))) {
                Field field = ReflectionUtils.findField(type, property.getName());
                binder.bind(
                        name,
                        Bindable.of(ResolvableType.forMethodParameter(setter, 0, type))
                                .withAnnotations(field != null ? field.getAnnotations() : new Annotation[0]),
                        handler);
            } else if (wiring.application().ownerOf(held.getName()) == Owner.APPLICATION) {
                convertEach(name, held, handler);
            }
        }
    }

    private BindHandler checking(BindHandler last, ConfigurationProperties annotation, Class<?> type, String beanName) {
        BindHandler handler = annotation.ignoreUnknownFields()
                ? last
                : new NoUnboundElementsBindHandler(last, new UnboundElementsSourceFilter());
        List<Validator> validators = new ArrayList<>();
        if (Validator.class.isAssignableFrom(type)) {
            validators.add(
                    Validator.forInstanceOf(Validator.class, (target, errors) -> target.validate(target, errors)));
        }
        if (beanFactory.findAnnotationOnBean(beanName, Validated.class, false) != null
                && wiring.classPath().isPresent("jakarta.validation.Validator")) {
            validators.add(beanValidation());
        }
        return validators.isEmpty()
                ? handler
                : new ValidationBindHandler(handler, validators.toArray(Validator[]::new));
    }

    /** It is named by a text, since its class cannot be loaded without Bean Validation. */
    private Validator beanValidation() {
        if (beanValidation == null) {
            Validator validator = BeanUtils.instantiateClass(
                    ClassUtils.resolveClassName(VALIDATOR, beanFactory.getBeanClassLoader()), Validator.class);
            ReflectionUtils.invokeMethod(ClassUtils.getMethod(InitializingBean.class, "afterPropertiesSet"), validator);
            beanValidation = validator;
        }
        return beanValidation;
    }

    /** Notes each failure and goes on. The messages of converters quote the value, so none is used. */
    private final class Collecting implements BindHandler {

        private final String beanName;
        private boolean failed;
        private @Nullable ConfigurationPropertyName lastBound;

        Collecting(String beanName) {
            this.beanName = beanName;
        }

        @Override
        public @Nullable Object onFailure(
                ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) {
            note(name, target, context.getDepth(), error);
            return null;
        }

        @Override
        public Object onSuccess(
                ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
            lastBound = name;
            return result;
        }

        void note(ConfigurationPropertyName name, Bindable<?> target, int depth, Exception error) {
            if (error instanceof BindValidationException invalid) {
                invalid.getValidationErrors()
                        .forEach(each -> add(
                                each instanceof FieldError field
                                        ? invalid.getValidationErrors().getName() + "."
                                                + DataObjectPropertyName.toDashedForm(field.getField())
                                        : name.toString(),
                                "breaks the constraint " + Texts.escape(String.valueOf(each.getCode()))));
            } else if (error instanceof UnboundConfigurationPropertiesException unbound) {
                unbound.getUnboundProperties()
                        .forEach(property -> add(property.getName().toString(), "belongs to no property"));
            } else if (error instanceof BeanInstantiationException) {
                if (!failed) {
                    add(
                            name.toString(),
                            "is refused by the constructor of "
                                    + target.getType().toClass().getSimpleName(),
                            "Give it the values that it asks for, below ");
                }
            } else if (error.getCause() instanceof InvocationTargetException && lastBound != null) {
                add(lastBound.toString(), "is refused by its setter");
            } else if (mayNeedABean(target, error)) {
                problems.addUncertain(
                        beanName,
                        "",
                        " binds " + Texts.escape(name.toString())
                                + " through a converter or validator that may be a bean");
            } else if (!(error instanceof ConverterNotFoundException
                    && depth == 0
                    && !BeanUtils.isSimpleValueType(target.getType().toClass()))) {
                add(name.toString(), "is no " + target.getType().toClass().getSimpleName());
            }
            failed = true;
        }

        private boolean mayNeedABean(Bindable<?> target, Exception error) {
            return error.getClass().getName().startsWith("jakarta.validation.")
                    || (!ClassUtils.isPrimitiveOrWrapper(target.getType().toClass())
                            && Arrays.stream(beanFactory.getBeanDefinitionNames())
                                    .anyMatch(name ->
                                            name.equals(ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME)
                                                    || problems.candidate(name)
                                                            .filter(bean -> bean.owner() != Owner.SPRING
                                                                    && bean.element() != null
                                                                    && bean.element()
                                                                            .isAnnotated(
                                                                                    ConfigurationPropertiesBinding.class
                                                                                            .getName()))
                                                            .isPresent()));
        }

        private void add(String key, String words) {
            add(key, words, wiring.configuration().value(key).isAbsent() ? "Set " : "Correct ");
        }

        private void add(String key, String words, String advice) {
            Value value = wiring.configuration().value(key);
            problems.add(
                    "binding",
                    key,
                    beanName,
                    "",
                    subject -> Diagnostic.note(
                                    subject,
                                    " cannot be bound: ",
                                    Texts.escape(key),
                                    value.isMissing() ? ", which is " + value.presence() + "," : value.origin(),
                                    " ",
                                    words)
                            .at(value)
                            .fix(advice, Texts.escape(key)));
        }
    }
}
