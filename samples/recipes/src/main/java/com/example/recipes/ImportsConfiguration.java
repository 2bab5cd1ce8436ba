package com.example.recipes;

import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyContains;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

/** Conditions on what {@code @Import}, an {@code ImportSelector} and a registrar bring in. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnFeature("app.export")
@Import({ImportsConfiguration.Csv.class, ImportsConfiguration.Selector.class, ImportsConfiguration.Registrar.class})
class ImportsConfiguration {

    @ConditionalOnPropertyContains(name = "app.formats", anyOf = "csv")
    static class Csv {}

    @ConditionalOnPropertyContains(name = "app.formats", anyOf = "pdf")
    static class Pdf {}

    @ConditionalOnPropertyContains(name = "app.formats", anyOf = "xml")
    static class Xml {}

    static class Selector implements ImportSelector {
        @Override
        public String[] selectImports(AnnotationMetadata importer) {
            return new String[] {Pdf.class.getName()};
        }
    }

    record Registrar(Environment environment) implements ImportBeanDefinitionRegistrar {
        @Override
        public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
            // The reader evaluates conditions; registry.registerBeanDefinition does not.
            new AnnotatedBeanDefinitionReader(registry, environment).register(Xml.class);
        }
    }
}
