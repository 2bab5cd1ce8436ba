package com.example.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.database.DatabaseType;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyContains;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyRange;
import dev.conditions.property.ConditionalOnPropertyValue;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Holds what docs/migrating.md says: where a replacement keeps the verdict, and where it changes it. */
class MigrationTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        '${app.key:}' != ''                              | Exist     | app.key=x              | true  | true
        '${app.key:}' != ''                              | Exist     | app.key=               | false | false
        '${app.key:}' != ''                              | Exist     | app.key[0]=x           | false | true
        '${app.key:}' == ''                              | Missing   | app.key=               | true  | true
        '${app.key:}' == ''                              | Missing   | app.key.x=1            | true  | false
        '${app.mode:}' == 'fast'                         | Fast      | app.mode=fast          | true  | true
        '${app.mode:}' == 'fast'                         | Fast      | app.mode=FAST          | false | true
        '${app.mode:a}' == 'a' or '${app.mode:a}' == 'b' | AOrB      | other=x                | true  | true
        '${app.mode:a}' == 'a' or '${app.mode:a}' == 'b' | AOrB      | app.mode=c             | false | false
        '${app.mode:}' != 'off'                          | NotOff    | other=x                | true  | true
        '${app.mode:}' != 'off'                          | NotOff    | app.mode=off           | false | false
        '${app.region:}'.startsWith('eu-')               | Europe    | app.region=us-1        | false | false
        '${app.region:}'.startsWith('eu-')               | Europe    | app.region=EU-1        | false | true
        '${app.exporters:}'.contains('jmx')              | Jmx       | app.exporters=log,jmx  | true  | true
        '${app.exporters:}'.contains('jmx')              | Jmx       | app.exporters=jmx-lite | true  | false
        '${app.exporters:}'.contains('jmx')              | Jmx       | app.exporters[0]=jmx   | false | true
        ${app.threads:1} > 4                             | Threads   | app.threads=4          | false | false
        ${app.threads:1} > 4                             | Threads   | app.threads=5          | true  | true
        ${app.beta:false}                                | Beta      | app.beta=true          | true  | true
        ${app.beta:false}                                | Beta      | other=x                | false | false
        ${app.beta:${app.all:false}}                     | Wider     | app.all=true           | true  | true
        ${app.beta:${app.all:false}}                     | Wider     | other=x                | false | false
        !${app.beta:false}                               | NotBeta   | other=x                | true  | true
        ${a:false} and ${b:false}                        | BothFlags | a=true                 | false | false
        '${spring.datasource.url}'.contains('mysql')     | MySql     | spring.datasource.url=jdbc:mysql://db/x         | true | true
        '${spring.datasource.url}'.contains('mysql')     | MySql     | spring.datasource.url=jdbc:postgresql://mysql/x | true | false
        """)
    void fromAnExpression(String expression, String replacement, String setting, boolean before, boolean after)
            throws ClassNotFoundException {
        assertThat(matches(Expression.class, setting, "expression=" + expression))
                .as("before")
                .isEqualTo(before);
        assertThat(matches(nested(replacement), setting)).as("after").isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource({
        "BootExist, Exist, app.key=false, false, true",
        "BootExist, Exist, app.key=,      true,  false",
        "BootExist, Exist, app.key[0]=a,  false, true",
        "BootBeta,  Beta,  app.beta=on,   false, true",
        "BootStore, Store, app.store=database, true, true",
        "BootStore, Store, app.store=memory, false, false",
        "BinderLoop, Github, app.clients.work.provider=github, true, true",
        "BinderLoop, Github, app.clients.work.provider=GitHub, false, true",
        "BinderLoop, Github, app.clients.work.provider=google, false, false"
    })
    void fromAnotherCondition(String original, String replacement, String setting, boolean before, boolean after)
            throws ClassNotFoundException {
        assertThat(matches(nested(original), setting)).as("before").isEqualTo(before);
        assertThat(matches(nested(replacement), setting)).as("after").isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource({"Beta, app.beta, ture", "Store, app.store, databse"})
    void aTypoStopsStartUp(String replacement, String key, String typo) throws ClassNotFoundException {
        new ApplicationContextRunner()
                .withUserConfiguration(nested(replacement))
                .withPropertyValues(key + "=" + typo)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("'" + typo + "'"));
    }

    private static Class<?> nested(String name) throws ClassNotFoundException {
        return Class.forName(MigrationTests.class.getName() + "$" + name);
    }

    private static boolean matches(Class<?> candidate, String... settings) {
        var found = new AtomicBoolean();
        new ApplicationContextRunner()
                .withUserConfiguration(candidate)
                .withPropertyValues(settings)
                .run(context -> found.set(context.getBeanNamesForType(candidate).length > 0));
        return found.get();
    }

    @ConditionalOnExpression("${expression}")
    static class Expression {}

    @ConditionalOnProperty("app.key")
    static class BootExist {}

    @ConditionalOnProperty(name = "app.beta", havingValue = "true")
    static class BootBeta {}

    @ConditionalOnProperty(name = "app.store", havingValue = "database")
    static class BootStore {}

    @Conditional(OnGithubClient.class)
    static class BinderLoop {}

    static class OnGithubClient implements Condition {
        record Client(String provider) {}

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                    .bind("app.clients", Bindable.mapOf(String.class, Client.class))
                    .orElse(Map.of())
                    .containsValue(new Client("github"));
        }
    }

    @ConditionalOnPropertyValue(
            name = "app.store",
            anyOf = "database",
            allowed = {"database", "memory"})
    static class Store {}

    @ConditionalOnPropertyContains(name = "app.clients.*.provider", anyOf = "github")
    static class Github {}

    @ConditionalOnFeature(name = "app.beta", defaultValue = "${app.all:off}")
    static class Wider {}

    @ConditionalOnPropertyExist("app.key")
    static class Exist {}

    @ConditionalOnMissingProperty("app.key")
    static class Missing {}

    @ConditionalOnPropertyValue(name = "app.mode", anyOf = "fast")
    static class Fast {}

    @ConditionalOnPropertyValue(
            name = "app.mode",
            anyOf = {"a", "b"},
            defaultValue = "a")
    static class AOrB {}

    @ConditionalOnPropertyValue(name = "app.mode", noneOf = "off")
    static class NotOff {}

    @ConditionalOnPropertyValue(name = "app.region", matches = "eu-.*")
    static class Europe {}

    @ConditionalOnPropertyContains(name = "app.exporters", anyOf = "jmx")
    static class Jmx {}

    @ConditionalOnPropertyRange(name = "app.threads", above = "4", defaultValue = "1")
    static class Threads {}

    @ConditionalOnFeature("app.beta")
    static class Beta {}

    @ConditionalOnFeature(name = "app.beta", enabled = false)
    static class NotBeta {}

    @ConditionalOnFeature("a")
    @ConditionalOnFeature("b")
    static class BothFlags {}

    @DatabaseType(DatabaseType.MYSQL)
    static class MySql {}
}
