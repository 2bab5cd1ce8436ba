package dev.conditions.internal.property;

import static dev.conditions.support.Scenario.given;

import dev.conditions.database.DatabaseType;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyContains;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamePlaceholdersTests {

    @ConditionalOnFeature("clients.${client.name}.retry")
    static class Flag {}

    @ConditionalOnPropertyExist(prefix = "clients.${client.name}", name = "retry", allowEmpty = true)
    static class Exists {}

    @ConditionalOnPropertyValue(prefix = "clients", name = "${client.name}.retry", anyOf = "true")
    static class HasValue {}

    @ConditionalOnPropertyContains(name = "clients.${client.name}.retry", anyOf = "true")
    static class Contains {}

    @ParameterizedTest
    @ValueSource(classes = {Flag.class, Exists.class, HasValue.class, Contains.class})
    void partOfANameIsAnotherProperty(Class<?> subject) {
        given().env("CLIENTS_BILLING_RETRY", "true")
                .args("client.name=billing")
                .decide(subject)
                .matches("clients.billing.retry");
        given().args("client.name=billing", "clients.stock.retry=true")
                .decide(subject)
                .isSkipped("clients.billing.retry");
        given().args("clients.billing.retry=true")
                .decide(subject)
                .isSkipped("'client.name' cannot be resolved (in its name)");
        given().args("client.name=", "clients.retry=true")
                .decide(subject)
                .isSkipped("a placeholder in its name is blank");
        given().args("client.name=a b").decide(subject).fails("from ${client.name}", "not a property name");
        given().args("client.name=*").decide(subject).fails("not a property name");
    }

    @ConditionalOnMissingProperty("clients.${client.name}.retry")
    @ConditionalOnFeature(name = "clients.${client.name}.retry", enabledByDefault = true)
    static class Missing {}

    @DatabaseType(value = "H2", urlProperty = "stores.${store:main}.url")
    static class Store {}

    @Test
    void unresolvedNameIsMissingAndADefaultResolvesIt() {
        given().decide(Missing.class).matches();
        given().args("stores.main.url=jdbc:h2:mem:a").decide(Store.class).matches("stores.main.url");
    }

    @ConditionalOnPropertyExist("${app.key:${other}}")
    static class OnlyAPlaceholder {}

    @Test
    void nameThatIsOnlyAPlaceholderIsAnError() {
        given().args("app.key=x", "x=1").decide(OnlyAPlaceholder.class).fails("'${app.key}' is a placeholder");
    }

    @ConditionalOnPropertyContains(name = "tenants.${api.token:sesame}.*.kind", anyOf = "gold")
    static class MadeOfASecret {}

    @Test
    void nameDoesNotGiveAHiddenValueAway() {
        given().args("api.token=hunter", "tenants.hunter.eu.kind=gold")
                .decide(MadeOfASecret.class)
                .matches("tenants.${api.token}.eu.kind")
                .never("hunter", "sesame");
        given().decide(MadeOfASecret.class).isSkipped().never("sesame");
        given().args("conditions.show-values=never", "client.name=billing", "clients.billing.retry=true")
                .decide(Flag.class)
                .matches()
                .never("billing");
    }
}
