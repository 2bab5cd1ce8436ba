package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.support.Outcome;
import dev.conditions.support.Scenario;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

class PropertyGuessTests {

    @ConfigurationProperties("hook")
    record Hook(
            String token,
            String tokenFile,
            Map<String, Client> clients,
            Map<String, String> headers,
            Client proxy,
            Integer proxyTimeout,
            @DataSizeUnit(DataUnit.MEGABYTES) DataSize limit) {}

    record Client(String apiToken, String apiTokenFile) {}

    @EnableConfigurationProperties(Hook.class)
    static class Bound {}

    @ConditionalOnPropertyExist("hook.token")
    static class Token {}

    @ConditionalOnPropertyExist(name = "hook.token", nested = false)
    static class OnlyToken {}

    @ConditionalOnPropertyExist({"hook", "hook.headers"})
    static class Prefixes {}

    @ConditionalOnPropertyExist("hook.clients.*.api-token")
    static class AnyClient {}

    @ConditionalOnAny({
        @When(propertyExist = @ConditionalOnPropertyExist("hook.token")),
        @When(feature = @ConditionalOnFeature("hook.open"))
    })
    static class TokenOrOpen {}

    @ConditionalOnPropertyRange(name = "hook.limit", atLeast = "1MB")
    static class Large {}

    private static Outcome decide(Scenario scenario, Class<?> subject) {
        return Outcome.of(scenario.runner().withUserConfiguration(Bound.class, subject), subject);
    }

    @Test
    void neighboursVariableStopsTheStartWithBothMends() {
        decide(given().env("HOOK_TOKEN_FILE", "/run/t"), Token.class)
                .fails("Token", "HOOK_TOKEN_FILE", "HOOK_TOKENFILE", "nested = false");
        decide(given().env("HOOK_CLIENTS_A_API_TOKEN_FILE", "/run/t"), AnyClient.class)
                .fails("HOOK_CLIENTS_A_APITOKENFILE");
    }

    @Test
    void eachMendGivesTheRightVerdict() {
        decide(given().env("HOOK_TOKENFILE", "/run/t"), Token.class).isSkipped();
        decide(given().env("HOOK_TOKEN_FILE", "/run/t"), OnlyToken.class).isSkipped();
        decide(given().env("HOOK_TOKEN", "t"), OnlyToken.class).matches();
    }

    @Test
    void wrongGuessThatChangesNoVerdictIsHarmless() {
        decide(given().env("HOOK_TOKEN_FILE", "/run/t").properties("hook.token=t"), Token.class)
                .matches();
        decide(given().env("HOOK_TOKEN_FILE", "/run/t").args("hook.open=true"), TokenOrOpen.class)
                .matches();
        decide(given().env("HOOK_TOKEN_FILE", "/run/t"), TokenOrOpen.class).fails("@ConditionalOnAny");
    }

    @Test
    void variablesStillSetAPrefixAMapAndWhatNoClassBinds() {
        decide(given().env("HOOK_HEADERS_ACCEPT", "json"), Prefixes.class).matches();
        given().env("HOOK_TOKEN_FILE", "/run/t").decide(Token.class).matches();
    }

    @Test
    void bareNumberMustAgreeWithTheUnitOfItsField() {
        decide(given().args("hook.limit=5"), Large.class).fails("hook.limit was read in B", "unit = \"MB\"");
        decide(given().args("hook.limit=0"), Large.class).isSkipped();
    }

    @Test
    void startWithoutAGuessRegistersNothingToConfirmIt() {
        given().env("HOOK_TOKEN", "t")
                .runner()
                .withUserConfiguration(Token.class)
                .run(context -> assertThat(context.getBeanFactory().getSingletonNames())
                        .noneMatch(name -> name.endsWith("Guesses")));
        given().env("HOOK_TOKEN_FILE", "t")
                .runner()
                .withUserConfiguration(Token.class)
                .run(context -> assertThat(context.getBeanFactory().getSingletonNames())
                        .anyMatch(name -> name.endsWith("Guesses")));
    }

    @ConditionalOnPropertyExist("hook.proxy")
    static class Proxied {}

    @Test
    void neighbourOfANestedObjectIsNoKeyBelowIt() {
        decide(given().env("HOOK_PROXY_TIMEOUT", "5"), Proxied.class).fails("HOOK_PROXYTIMEOUT");
        decide(given().env("HOOK_PROXY_API_TOKEN", "t"), Proxied.class).matches();
    }
}
