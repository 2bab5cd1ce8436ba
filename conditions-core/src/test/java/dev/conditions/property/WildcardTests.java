package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.support.Scenario;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.MapPropertySource;

class WildcardTests {
    @ConditionalOnPropertyContains(name = "login.clients.*.provider", anyOf = "github")
    static class GitHubLogin {}

    @ConditionalOnPropertyContains(name = "logging.level.*", anyOf = "debug")
    static class Debugging {}

    @ConditionalOnPropertyExist("login.clients[*].client-id")
    static class SomeId {}

    @ConditionalOnMissingProperty(prefix = "login.clients", name = "*.clientId")
    static class NoId {}

    @ConditionalOnAny(@When(propertyExist = @ConditionalOnPropertyExist("login.clients.*.client-id")))
    static class AsMember {}

    @ConditionalOnPropertyValue(name = "a.*.b", anyOf = "x")
    static class OneValue {}

    @ConditionalOnFeature("a.*.b")
    static class Flag {}

    @ConditionalOnPropertyRange(name = "a.*.b", atLeast = "1")
    static class Range {}

    @ConditionalOnPropertyExist("a.*.b.*")
    static class Two {}

    @ConditionalOnPropertyExist("a.b*")
    static class Partial {}

    @Test
    void reasonNamesTheEntryThatDecided() {
        given().yaml("login.clients:", "  work: {provider: okta}", "  home: {provider: GitHub}")
                .decide(GitHubLogin.class)
                .matches("'GitHub' in login.clients.home.provider (application.yml:3:")
                .never("okta");
        given().args("login.clients.github.provider=okta")
                .decide(GitHubLogin.class)
                .isSkipped("'okta' in login.clients.github.provider");
    }

    @Test
    void starIsExactlyOneKeyOrIndex() {
        given().yaml("login.clients:", "  - provider: okta", "  - provider: github")
                .decide(GitHubLogin.class)
                .matches("clients[1].provider");
        given().env("LOGIN_CLIENTS_HOME_PROVIDER", "github")
                .decide(GitHubLogin.class)
                .matches();
        given().args("login.clients[a.b].provider=github")
                .decide(GitHubLogin.class)
                .matches();
        given().args("login.clients.home.extra.provider=github")
                .decide(GitHubLogin.class)
                .isSkipped("not set");
        given().args("login.clients.provider=github").decide(GitHubLogin.class).isSkipped();
        given().decide(GitHubLogin.class).isSkipped("not set");
        given().args("logging.level.org.hibernate=DEBUG")
                .decide(Debugging.class)
                .matches("logging.level.org.hibernate");
    }

    @Test
    void nameExistsWhenItDoesInSomeEntry() {
        for (Scenario set : List.of(
                given().args("login.clients.a.name=x", "login.clients.b.clientId=hunter2"),
                given().env("LOGIN_CLIENTS_0_CLIENT_ID", "hunter2"))) {
            set.decide(SomeId.class).matches("it is set in login.clients").never("hunter2");
            set.decide(AsMember.class).matches();
            set.decide(NoId.class).isSkipped();
        }
        given().args("login.clients.a.client-id=").decide(SomeId.class).isSkipped();
        given().args("login.clients.a.name=x").decide(NoId.class).matches();
    }

    @Test
    void starElsewhereIsAnError() {
        List.of(OneValue.class, Flag.class, Range.class)
                .forEach(type -> given().decide(type).fails("@ConditionalOnPropertyContains"));
        List.of(Two.class, Partial.class).forEach(type -> given().decide(type).fails("Use one *"));
    }

    record Client(String providerName, String other) {}

    @net.jqwik.api.Property(tries = 300, seed = "1")
    void entriesAreThoseThatBindingGives(@net.jqwik.api.ForAll long seed, @net.jqwik.api.ForAll boolean list) {
        var random = new Random(seed);
        Scenario scenario = given();
        for (String source : List.of("args", "env", "file")) {
            for (int entry = 0, entries = random.nextInt(4); entry < entries; entry++) {
                String key = list
                        ? "[" + entry + "]"
                        : "." + List.of("home", "work", "lab", "shop").get(random.nextInt(4));
                String name = "login.clients" + key
                        + List.of(".provider-name", ".providername", ".other").get(random.nextInt(3));
                String value = source + random.nextInt(100);
                if (source.equals("env")) {
                    scenario.env(
                            name.replace("]", "")
                                    .replaceAll("[.\\[]", "_")
                                    .replace("-", "")
                                    .toUpperCase(Locale.ROOT),
                            value);
                } else if (source.equals("args") && (list || entry == 0)) {
                    scenario.args(name + "=" + value);
                } else if (list ? entry == 0 : source.equals("file")) {
                    scenario.source(new MapPropertySource("file" + entry, Map.of(name, value)));
                }
            }
        }
        Binder binder = Binder.get(scenario.environment());
        Collection<Client> bound = list
                ? binder.bind("login.clients", Bindable.listOf(Client.class)).orElse(List.of())
                : binder.bind("login.clients", Bindable.mapOf(String.class, Client.class))
                        .orElse(Map.of())
                        .values();
        assertThat(scenario.reader()
                        .elements(PropertyName.of("login.clients.*.provider-name"))
                        .values())
                .map(ResolvedProperty::text)
                .containsExactlyInAnyOrderElementsOf(bound.stream()
                        .map(Client::providerName)
                        .filter(Objects::nonNull)
                        .toList());
    }
}
