package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.Match;
import dev.conditions.support.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalOnPropertyExistTests {

    @ConditionalOnPropertyExist("app.api-key")
    static class ApiKey {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "app.api-key=false",
                "app.api-key=0",
                "app.apiKey=it's",
                "app.api_key=a",
                "app.api-key[0]=a",
                "app.api-key.east=a",
                "app.api-key=\\\\${escaped}"
            })
    void anyValueInAnySpellingExists(String line) {
        given().properties(line).decide(ApiKey.class).matches("it is set (application.properties:1:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"APP_APIKEY", "APP_API_KEY", "APP_API_KEY_0", "APP_APIKEY_EAST", "APP_API_KEY_EAST"})
    void variableSetsIt(String variable) {
        given().env(variable, "a").decide(ApiKey.class).matches("(environment variable " + variable + ")");
    }

    @Test
    void reasonSaysInWhichWayItIsMissing() {
        assertThat(given().decide(ApiKey.class).isSkipped().reason())
                .isEqualTo("@ConditionalOnPropertyExist wanted app.api-key to be set; it is not set");
        given().properties("app.api-key=  ").decide(ApiKey.class).isSkipped("it is blank (application.properties:");
        given().yaml("app.api-key: ${APP_API_KEY:}").decide(ApiKey.class).isSkipped("blank");
        given().yaml("app.api-key: ${API_KEY}")
                .decide(ApiKey.class)
                .isSkipped("placeholder 'API_KEY' cannot be resolved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[a, b]|true",
                "['', b]|true",
                "[]|false",
                "['', '${nope}']|false",
                "{east: a}|true",
                "{east: ''}|false",
                "[{id: 1}]|true"
            })
    void listOrMapExistsWhenAnEntryDoes(String value, boolean exists) {
        given().yaml("app.api-key: " + value).decide(ApiKey.class).is(exists);
    }

    @Test
    void higherSourceOverridesValuesAndWholeListsButMapsMerge() {
        given().args("app.api-key=")
                .properties("app.api-key=a")
                .decide(ApiKey.class)
                .isSkipped("blank (command line)");
        given().args("app.api-key=")
                .yaml("app.api-key: [a]")
                .decide(ApiKey.class)
                .isSkipped();
        given().args("app.api-key[0]=")
                .yaml("app.api-key: [a, b]")
                .decide(ApiKey.class)
                .isSkipped();
        given().args("app.api-key.east=")
                .yaml("app.api-key: {east: [a]}")
                .decide(ApiKey.class)
                .isSkipped();
        given().args("app.api-key.east=")
                .yaml("app.api-key: {east: a, west: b}")
                .decide(ApiKey.class)
                .matches();
        given().properties("app.api-key[0]=a", "app.api-key=")
                .decide(ApiKey.class)
                .isSkipped();
    }

    @Test
    void similarKeysDoNotCount() {
        given().properties("app.api-keys=a", "app.api.key=a", "app.api-key-2=a")
                .decide(ApiKey.class)
                .isSkipped("not set");
    }

    @ConditionalOnPropertyExist(prefix = "queue.", name = "nameServer")
    static class CamelCase {}

    @Test
    void nameInTheAnnotationIsRelaxedAndTheValueIsNeverShown() {
        given().properties("queue.name-server=harmless")
                .decide(CamelCase.class)
                .matches("queue.nameServer")
                .never("harmless");
        given().env("QUEUE_NAME_SERVER", "a").decide(CamelCase.class).matches();
    }

    @ConditionalOnPropertyExist("DATABASE_URL")
    static class Variable {}

    @Test
    void variableNameFindsThatVariableAndNoLongerOne() {
        given().env("DATABASE_URL", "a").decide(Variable.class).matches("environment variable DATABASE_URL");
        given().properties("DATABASE_URL=a").decide(Variable.class).matches();
        given().env("DATABASE_URL_0", "a").decide(Variable.class).matches();
        given().env("DATABASE_URL_FILE", "a")
                .env("DATABASE_URL_2", "a")
                .decide(Variable.class)
                .isSkipped();
    }

    @ConditionalOnPropertyExist(
            prefix = "jwt",
            name = {"a", "b"})
    static class All {}

    @ConditionalOnPropertyExist(
            prefix = "jwt",
            name = {"a", "b"},
            match = Match.ANY)
    static class Any {}

    @ConditionalOnPropertyExist(
            prefix = "jwt",
            name = {"a", "b"},
            exist = false)
    static class AllMissing {}

    @ConditionalOnPropertyExist(
            prefix = "jwt",
            name = {"a", "b"},
            exist = false,
            match = Match.ANY)
    static class AnyMissing {}

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void severalNamesFollowMatchAndExist(boolean a, boolean b) {
        Scenario scenario = given().properties(a ? "jwt.a=1" : "", b ? "jwt.b=1" : "");
        scenario.decide(All.class)
                .is(a && b, "all of [jwt.a, jwt.b] to be set", b ? "jwt.b is set" : "jwt.b is not set");
        scenario.decide(Any.class).is(a || b, "any of [jwt.a, jwt.b] to be set");
        scenario.decide(AllMissing.class).is(!a && !b, "to be missing");
        scenario.decide(AnyMissing.class).is(!a || !b);
    }

    @ConditionalOnPropertyExist(name = "app.suffix", allowEmpty = true)
    static class MayBeEmpty {}

    @Test
    void allowEmptyLetsOnlyABlankValueExist() {
        given().properties("app.suffix=").decide(MayBeEmpty.class).matches("blank");
        given().decide(MayBeEmpty.class).isSkipped();
        given().properties("app.suffix=${nope}").decide(MayBeEmpty.class).isSkipped();
    }

    @ConditionalOnPropertyExist
    static class Nameless {}

    @ConditionalOnPropertyExist(prefix = "app", name = " ")
    static class BlankName {}

    @ConditionalOnPropertyExist("${app.key}")
    static class PlaceholderAsName {}

    @Test
    void annotationWithoutAProperNameIsAnError() {
        given().decide(Nameless.class)
                .fails("@ConditionalOnPropertyExist on " + Nameless.class.getName(), "name is empty");
        given().decide(BlankName.class).fails("name is empty");
        given().decide(PlaceholderAsName.class).fails("'${app.key}' is a placeholder");
    }

    @Test
    void circularPlaceholderIsAnErrorThatShowsNoValue() {
        given().properties("app.api-key=s3cr3t${other}", "other=${app.api-key}")
                .decide(ApiKey.class)
                .fails("app.api-key (application.properties:1:13)", "circular", "${other}")
                .never("s3cr3t");
    }
}
