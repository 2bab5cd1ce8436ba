package dev.conditions.diagnostics.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.StandardEnvironment;

/** Fails when Spring renames a class that is recognised by its name. */
class SpringInternalsTests {

    @Test
    void recognisesTheFailureOfAScanThatMeetsOneNameTwice() {
        Throwable failure = Project.of("")
                .with("app/a/Store.java", "@Component class Store {}")
                .with("app/b/Store.java", "@Component class Store {}")
                .launch()
                .run()
                .failure();
        assertThat(SpringInternals.isScanConflict(NestedExceptionUtils.getMostSpecificCause(failure)))
                .isTrue();
    }

    @Test
    void recognisesBootsGeneralAnalysis() {
        var beanFactory = new DefaultListableBeanFactory();
        var failure = new UnsatisfiedDependencyException(
                "", "shop", "store", new NoSuchBeanDefinitionException(Runnable.class));
        assertThat(SpringInternals.analysis(
                        failure, beanFactory, new StandardEnvironment(), SpringInternals::isGeneral))
                .isPresent();
        assertThat(SpringInternals.analysis(
                        failure,
                        beanFactory,
                        new StandardEnvironment(),
                        analyzer -> !SpringInternals.isGeneral(analyzer)))
                .isEmpty();
    }
}
