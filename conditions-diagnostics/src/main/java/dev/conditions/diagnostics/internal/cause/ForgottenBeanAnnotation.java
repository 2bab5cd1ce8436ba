package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;

/** A method of one of the application's configuration classes that returns the wanted type, and has no {@code @Bean}. */
final class ForgottenBeanAnnotation implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        return methods(need, wiring).map(method -> {
            String label = Texts.shortName(method.getDeclaringClassName()) + "#" + method.getMethodName();
            String fix = "Annotate " + label + " with @Bean.";
            return Cause.unregistered(AnnotatedElements.nameOf(method), label + " would fit, but has no @Bean", fix);
        });
    }

    /** A method for a type of the JDK is mostly a helper, as is any method where a real candidate exists. */
    static Stream<MethodMetadata> methods(Need need, Wiring wiring) {
        String wanted = need.typeName();
        if (wanted == null
                || wanted.startsWith("java.lang.")
                || wanted.startsWith("java.util.")
                || need.among(wiring.candidates()).stream()
                        .anyMatch(candidate -> candidate.registered() || candidate.isOwn())) {
            return Stream.empty();
        }
        return wiring.ownBeans().stream()
                .filter(bean -> bean.element() instanceof AnnotationMetadata && bean.has(Configuration.class))
                .flatMap(bean -> Stream.ofNullable(wiring.classPath().type(bean.source())))
                .flatMap(type -> type.getDeclaredMethods().stream())
                .filter(method -> !method.getMethodName().contains("$") && !method.isAnnotated(Bean.class.getName()))
                .filter(method -> method.isOverridable() || method.isStatic())
                .filter(method -> need.isQualifiedBy(List.of(method.getMethodName()), method))
                .filter(method -> wiring.classPath().returns(method, wanted));
    }
}
