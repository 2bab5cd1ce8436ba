package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.binding.BoundProperty;
import dev.conditions.internal.property.PropertyName;
import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.BindMethod;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.bind.validation.ValidationBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.ConverterNotFoundException;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.env.PropertySource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;

/**
 * Binds {@code @ConfigurationProperties} as Boot's own binder does, to objects that are then dropped. It goes on after
 * a failure.
 */
final class DryBinder {

    /** {@code name} is the key at fault, which need not be set. */
    public record Failure(ConfigurationPropertyName name, ResolvableType target, Throwable error) {}

    /**
     * What binding one bean has given.
     *
     * @param bound the settings that the bean would get
     * @param waiting the keys that only a converter or validator bean can judge
     */
    public record Result(
            List<ConfigurationProperty> bound, List<Failure> failures, List<ConfigurationPropertyName> waiting) {}

    private final ConfigurableListableBeanFactory beanFactory;
    private final Wiring wiring;
    private final ConverterBeans converters;
    private final Binder binder;
    private final SingletonSupplier<Validator> beanValidation = SingletonSupplier.of(() -> BeanValidation.create());

    private final SingletonSupplier<Optional<Validator>> validatorBean =
            SingletonSupplier.of(this::copyOfValidatorBean);

    DryBinder(Wiring wiring) {
        this.beanFactory = wiring.beanFactory();
        this.wiring = wiring;
        this.converters = new ConverterBeans(wiring);
        // As in Boot, a single placeholder configurer's own properties count.
        List<PropertySourcesPlaceholderConfigurer> configurers = wiring.placeholderConfigurers();
        Iterable<PropertySource<?>> sources = configurers.size() == 1
                ? configurers.get(0).getAppliedPropertySources()
                : wiring.configuration().sources();
        var offline = new GenericConversionService();
        offline.addConverter(String.class, InetAddress.class, withoutLookUp -> InetAddress.getLoopbackAddress());
        ConversionService own = Objects.requireNonNullElseGet(
                beanFactory.getConversionService(), ApplicationConversionService::getSharedInstance);
        var placeholders = new PropertySourcesPlaceholdersResolver(sources);
        var named = ConfigurationPropertySources.from(sources);
        this.binder = new Binder(
                named, placeholders, List.of(offline, own), beanFactory::copyRegisteredEditorsTo, null, null);
    }

    /** Empty for a bean that is not bound. Throws if its class cannot be read. */
    public Optional<Result> bind(String beanName) {
        ConfigurationProperties annotation =
                beanFactory.containsBeanDefinition(ConfigurationPropertiesBindingPostProcessor.BEAN_NAME)
                                && !beanFactory.containsBeanDefinition(ScopedProxyUtils.getTargetBeanName(beanName))
                        ? BoundProperty.annotationOf(beanName, wiring.beanFactory())
                        : null;
        String name = annotation != null && beanFactory.isFactoryBean(beanName)
                ? BeanFactory.FACTORY_BEAN_PREFIX + beanName
                : beanName;
        Class<?> declared = annotation == null ? null : beanFactory.getType(name, false);
        if (annotation == null || declared == null) {
            return Optional.empty();
        }
        Class<?> type = ClassUtils.getUserClass(declared);
        var prefix = ConfigurationPropertyName.of(annotation.prefix());
        var handler = new Collecting(annotation.ignoreInvalidFields());
        BeanDefinition definition = beanFactory.getMergedBeanDefinition(beanName);
        try {
            if (definition.getAttribute(BindMethod.class.getName()) == BindMethod.VALUE_OBJECT) {
                binder.bindOrCreate(
                        prefix,
                        Bindable.of(type).withBindMethod(BindMethod.VALUE_OBJECT),
                        checking(handler, annotation, type, beanName));
            } else if (definition.getFactoryMethodName() == null && Constructors.needsNothing(type)) {
                binder.bind(
                        prefix,
                        Bindable.ofInstance(BeanUtils.instantiateClass(type)).withBindMethod(BindMethod.JAVA_BEAN),
                        checking(handler, annotation, type, beanName));
            } else {
                bindEach(prefix, type, handler);
            }
        } catch (BindException whole) {
            // What is wrong with the object as a whole is thrown past the handler.
            handler.noteWhole(whole.getName(), whole.getTarget(), Objects.requireNonNullElse(whole.getCause(), whole));
        } catch (RuntimeException whole) {
            handler.noteWhole(prefix, Bindable.of(type), whole);
        }
        PropertyUsage.of(wiring).addBound(handler.result.bound());
        return Optional.of(handler.result);
    }

    /** Only creating the bean would give an object to bind, so its properties are converted one by one. */
    private void bindEach(ConfigurationPropertyName parent, Class<?> type, BindHandler handler) {
        if (!parent.isEmpty() && !isSet(parent)) {
            return;
        }
        for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
            ConfigurationPropertyName name = parent.append(
                    ConfigurationPropertyName.adapt(DataObjectPropertyName.toDashedForm(property.getName()), '.'));
            Method setter = property.getWriteMethod();
            Method getter = property.getReadMethod();
            if ((setter == null && getter == null) || property.getName().equals("class") || !isSet(name)) {
                continue;
            }
            ResolvableType held = setter != null
                    ? ResolvableType.forMethodParameter(setter, 0, type)
                    : ResolvableType.forMethodReturnType(Objects.requireNonNull(getter), type);
            boolean container =
                    Map.class.isAssignableFrom(held.toClass()) || Collection.class.isAssignableFrom(held.toClass());
            boolean plain = held.isArray() || PlainTypes.has(held) || BeanUtils.isSimpleValueType(held.toClass());
            if (container || (setter != null && plain)) {
                Field field = ReflectionUtils.findField(type, property.getName());
                binder.bind(
                        name,
                        Bindable.of(held).withAnnotations(field != null ? field.getAnnotations() : new Annotation[0]),
                        handler);
            } else {
                bindEach(name, held.toClass(), handler);
            }
        }
    }

    private boolean isSet(ConfigurationPropertyName name) {
        return wiring.configuration().properties().hasKeyAtOrBelow(PropertyName.lenient(name.toString()));
    }

    private BindHandler checking(Collecting last, ConfigurationProperties annotation, Class<?> type, String beanName) {
        BindHandler handler = annotation.ignoreUnknownFields()
                ? last
                : new NoUnboundElementsBindHandler(last, new UnboundElementsSourceFilter());
        List<Validator> validators = new ArrayList<>();
        if (beanFactory.containsBean(EnableConfigurationProperties.VALIDATOR_BEAN_NAME)) {
            validatorBean.obtain().ifPresentOrElse(validators::add, () -> {
                if (wiring.isOwn(type.getName())) {
                    last.result.waiting().add(ConfigurationPropertyName.of(annotation.prefix()));
                }
            });
        }
        if (beanFactory.findAnnotationOnBean(beanName, Validated.class, false) != null && hasBeanValidation()) {
            Validator constraints = beanValidation.obtain();
            validators.add(Validator.forType(type, constraints::validate));
        }
        if (Validator.class.isAssignableFrom(type)) {
            validators.add(Validator.forType(type, (target, errors) -> ((Validator) target).validate(target, errors)));
        }
        return validators.isEmpty()
                ? handler
                : new ValidationBindHandler(handler, validators.toArray(Validator[]::new));
    }

    private boolean hasBeanValidation() {
        return wiring.classPath().isPresent("jakarta.validation.Validator");
    }

    /** Boot asks for a static method without parameters, whose object is as harmless as those that it judges. */
    private Optional<Validator> copyOfValidatorBean() {
        String name = EnableConfigurationProperties.VALIDATOR_BEAN_NAME;
        Class<?> type = beanFactory.getType(name, false);
        if (type == null
                || !beanFactory.containsBeanDefinition(name)
                || !(beanFactory.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition)) {
            return Optional.empty();
        }
        Method method = definition.getResolvedFactoryMethod();
        Object copy = null;
        if (method != null && Modifier.isStatic(method.getModifiers()) && method.getParameterCount() == 0) {
            ReflectionUtils.makeAccessible(method);
            copy = ReflectionUtils.invokeMethod(method, null);
        } else if (definition.getFactoryMethodName() == null && Constructors.needsNothing(type)) {
            copy = BeanUtils.instantiateClass(type);
        }
        return copy instanceof Validator validator
                        && !(copy instanceof InitializingBean)
                        && !Constructors.isInjected(copy.getClass())
                ? Optional.of(validator)
                : Optional.empty();
    }

    private final class Collecting implements BindHandler {

        private final Result result = new Result(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        private final boolean lenient;
        private boolean incomplete;
        private @Nullable ConfigurationPropertyName lastBound;

        Collecting(boolean lenient) {
            this.lenient = lenient;
        }

        /** A variable such as {@code MAIL} is no value of the class at the prefix {@code mail}. */
        @Override
        public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
            return MergedAnnotations.from(target.getType().toClass()).isPresent(ConfigurationProperties.class)
                    ? target.withBindRestrictions(Bindable.BindRestriction.NO_DIRECT_PROPERTY)
                    : target;
        }

        @Override
        public Object onSuccess(ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object value) {
            lastBound = name;
            keep(name, context);
            return value;
        }

        @Override
        public @Nullable Object onFailure(
                ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) {
            boolean unconvertible = error instanceof ConverterNotFoundException;
            keep(name, context);
            if (!unconvertible
                    && !(error instanceof ConversionException)
                    && !(error.getCause() instanceof InvocationTargetException)) {
                noteWhole(name, target, error);
            } else if (error.getCause() instanceof InvocationTargetException
                    && !(error instanceof ConversionException)) {
                noteWhole(Objects.requireNonNullElse(lastBound, name), target, error);
            } else if (converters.mayBind(target.getType(), unconvertible)) {
                result.waiting().add(name);
                incomplete = true;
            } else if (!lenient && !(unconvertible && context.getDepth() == 0)) {
                result.failures().add(new Failure(name, target.getType(), error));
                incomplete = true;
            }
            return null;
        }

        private void keep(ConfigurationPropertyName name, BindContext context) {
            ConfigurationProperty property = context.getConfigurationProperty();
            if (property != null && property.getName().equals(name)) {
                result.bound().add(property);
            }
        }

        /** Once a value is left out, what a constructor, a setter or a validator says of the object counts no more, but for the constraints of other fields. */
        void noteWhole(ConfigurationPropertyName name, Bindable<?> target, Throwable error) {
            if (hasBeanValidation() && BeanValidation.needsBeans(error)) {
                result.waiting().add(name);
            } else if (error instanceof BindValidationException
                    ? !incomplete
                            || (result.failures().isEmpty()
                                    && result.waiting().stream().anyMatch(name::isAncestorOf))
                    : !incomplete && !lenient) {
                result.failures().add(new Failure(name, target.getType(), error));
            }
            incomplete = true;
        }
    }
}
