package dev.conditions.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;

class ViewsTests {

    @Lazy
    @Profile("dev")
    static class Plain {}

    abstract static class Methods {

        @Bean
        @Profile("dev")
        abstract String overridable();

        @Primary
        static int fixed() {
            return 1;
        }

        final long last() {
            return 1;
        }
    }

    private final AnnotationMetadata plain = AnnotationMetadata.introspect(Plain.class);

    private final Set<MethodMetadata> methods =
            AnnotationMetadata.introspect(Methods.class).getDeclaredMethods();

    @Test
    void viewHasOneAnnotationAndNoConditionThatSpringWouldEvaluate() {
        var profile = plain.getAnnotations().get(Profile.class);
        for (AnnotatedTypeMetadata element : List.of(plain, methods.iterator().next())) {
            AnnotatedTypeMetadata view = Views.withOnly(profile, element);
            assertThat(view.isAnnotated(Profile.class.getName())).isTrue();
            assertThat(view.isAnnotated(Lazy.class.getName())).isFalse();
            assertThat(view.isAnnotated(Conditional.class.getName())).isFalse();
            assertThat(view.isAnnotated(Bean.class.getName())).isEqualTo(element instanceof MethodMetadata);
        }
    }

    @Test
    void methodViewIsOtherwiseTheMethod() {
        Function<MethodMetadata, List<Object>> traits = method -> List.of(
                method.getMethodName(),
                method.getDeclaringClassName(),
                method.getReturnTypeName(),
                method.isAbstract(),
                method.isStatic(),
                method.isFinal(),
                method.isOverridable(),
                method.toString());
        assertThat(methods)
                .hasSizeGreaterThanOrEqualTo(3)
                .allSatisfy(method -> assertThat(traits.apply(new MethodView(method, plain.getAnnotations())))
                        .isEqualTo(traits.apply(method)));
    }

    @Test
    void classViewIsAPlainClassWithTheGivenMethods() {
        var view = new ClassView("app.Shop", plain.getAnnotations(), methods);
        assertThat(view).hasToString("app.Shop");
        assertThat(view.getDeclaredMethods()).isEqualTo(methods);
        assertThat(view.getAnnotatedMethods(Bean.class.getName()))
                .map(MethodMetadata::getMethodName)
                .containsExactly("overridable");
        assertThat(List.of(view.isConcrete(), view.isIndependent())).containsOnly(true);
        assertThat(List.of(view.isAnnotation(), view.isFinal(), view.hasSuperClass(), view.hasEnclosingClass()))
                .containsOnly(false);
        assertThat(view.getInterfaceNames()).isEmpty();
        assertThat(view.getMemberClassNames()).isEmpty();
    }

    @Test
    void hiddenBeanIsFoundNeitherByTypeNorByNameNorByAlias() {
        var factory = new DefaultListableBeanFactory();
        for (String name : List.of("shown", "hidden")) {
            factory.registerBeanDefinition(name, new RootBeanDefinition(String.class));
            factory.registerBeanDefinition("scopedTarget." + name, new RootBeanDefinition(String.class));
            factory.registerAlias(name, name + "Alias");
        }
        ConfigurableListableBeanFactory view = StandaloneContext.of(factory, new StandardEnvironment())
                .showing(name -> name.equals("shown") || name.equals("absent"))
                .getBeanFactory();
        assertThat(view.getBeanNamesForType(String.class)).containsExactly("shown", "scopedTarget.shown");
        assertThat(List.of("shown", "shownAlias", "hidden", "hiddenAlias", "absent"))
                .filteredOn(view::containsBean)
                .containsExactly("shown", "shownAlias");
        assertThat(view.getAliases("shown")).containsExactly("shownAlias");
        assertThat(view.isSingleton("hidden")).isTrue();
    }
}
