package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.Parser;
import org.springframework.util.ClassUtils;

/** Tells whether a bean, which a dry run does not create, may convert what Boot's own converters cannot. */
record ConverterBeans(Wiring wiring) {

    /** Such a bean serves every {@code @Value} too. */
    public boolean hasOwnService() {
        return wiring.beans().named(ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME).stream()
                .anyMatch(bean -> wiring.types(bean).declared().contains(ConversionService.class.getName()));
    }

    boolean mayBind(ResolvableType target, boolean unconvertible) {
        Class<?> whole = ClassUtils.resolvePrimitiveIfNecessary(target.toClass());
        Class<?> element = Dependency.beanTypeOf(target).toClass();
        return (hasOwnService() && !ClassUtils.isPrimitiveWrapper(whole))
                || wiring.beans().ofType(ConfigurationPropertiesBindHandlerAdvisor.class.getName()).stream()
                        .anyMatch(bean -> bean.owner() != Owner.SPRING)
                || wiring.beans().all().stream().filter(this::isForBinding).anyMatch(bean -> {
                    Class<?> made = madeBy(wiring.genericType(bean));
                    if (made == null) {
                        return unconvertible || (bean.owner() != Owner.SPRING && !ClassUtils.isPrimitiveWrapper(whole));
                    }
                    return Stream.of(
                                    whole, element, target.asMap().getGeneric(0).toClass())
                            .filter(type -> type != Object.class)
                            .anyMatch(type -> type.isAssignableFrom(made) || made.isAssignableFrom(type));
                });
    }

    private boolean isForBinding(Candidate bean) {
        return bean.definition() != null
                && Faults.orElse(
                        false,
                        () -> ConfigurationPropertiesBinding.VALUE.equals(AnnotationUtils.getValue(
                                wiring.beanFactory().findAnnotationOnBean(bean.name(), Qualifier.class, false))));
    }

    /** Null if the converter's type does not tell. */
    private static @Nullable Class<?> madeBy(ResolvableType converter) {
        return Stream.of(
                        converter.as(Converter.class).getGeneric(1),
                        converter.as(ConverterFactory.class).getGeneric(1),
                        converter.as(Parser.class).getGeneric(0))
                .map(ResolvableType::resolve)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
