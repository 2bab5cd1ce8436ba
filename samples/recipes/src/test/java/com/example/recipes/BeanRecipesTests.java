package com.example.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.recipes.ImportsConfiguration.Csv;
import com.example.recipes.ImportsConfiguration.Pdf;
import com.example.recipes.ImportsConfiguration.Xml;
import com.example.recipes.NewsletterConfiguration.Newsletter;
import com.example.recipes.NoDataSourceConfiguration.Products;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

class BeanRecipesTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner();

    @Test
    void aBeanThatNeedsAnotherAndItsSubstitute() {
        ApplicationContextRunner recipe = runner.withUserConfiguration(NewsletterConfiguration.class);
        recipe.run(
                context -> assertThat(context.getBean(Newsletter.class).route()).isEqualTo("by post"));
        recipe.withPropertyValues("mail.host=smtp")
                .run(context ->
                        assertThat(context.getBean(Newsletter.class).route()).isEqualTo("through smtp"));
    }

    @Test
    void withTheDataSourceThatBootMakes() {
        runner.withUserConfiguration(NoDataSourceConfiguration.class, Application.class)
                .run(context -> {
                    context.getBean(JdbcClient.class)
                            .sql("CREATE TABLE product AS SELECT 'tea' AS name")
                            .update();
                    assertThat(context.getBean(Products.class).names()).containsExactly("tea");
                });
    }

    @Test
    void withNoDataSource() {
        runner.withUserConfiguration(NoDataSourceConfiguration.class, Application.class)
                .withPropertyValues(
                        "spring.autoconfigure.exclude=org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
                .run(context ->
                        assertThat(context.getBean(Products.class).names()).containsExactly("demo"));
    }

    @ParameterizedTest
    @CsvSource({"on, csv, Csv", "on, pdf, Pdf", "on, xml, Xml", "off, 'csv,pdf,xml', ''"})
    void importedClassesKeepTheirConditions(String export, String formats, String imported) {
        runner.withUserConfiguration(ImportsConfiguration.class)
                .withPropertyValues("app.export=" + export, "app.formats=" + formats)
                .run(context -> assertThat(Stream.of(Csv.class, Pdf.class, Xml.class)
                                .filter(type -> context.getBeanNamesForType(type).length > 0)
                                .map(Class::getSimpleName)
                                .collect(Collectors.joining(" ")))
                        .isEqualTo(imported));
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {}
}
