package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Scenario;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.annotation.AliasFor;

class ConditionalOnPropertyValueTests {

    @ConditionalOnPropertyValue(
            prefix = "cache",
            name = "type",
            anyOf = {"redis", "caffeine"})
    static class AnyOf {}

    @ParameterizedTest
    @CsvSource({"caffeine,true", "'Redis  ',true", "REDIS,true", "redis2,false", "'redis2,ehcache',false", "it's,false"
    })
    void anyOfComparesTheWholeTrimmedValue(String value, boolean match) {
        given().properties("cache.type=" + value).decide(AnyOf.class).is(match, "it is '" + value.strip() + "'");
    }

    @Test
    void reasonSaysWhatWasWantedWhatWasFoundAndWhere() {
        assertThat(given().yaml("cache:", "  type: redsi")
                        .decide(AnyOf.class)
                        .isSkipped()
                        .reason())
                .isEqualTo("@ConditionalOnPropertyValue wanted cache.type to be one of ['redis', 'caffeine']; "
                        + "it is 'redsi' (application.yml:2:9)");
    }

    @Test
    void listIsAnErrorAndKeysBelowAreIgnored() {
        given().yaml("cache.type: [redis]")
                .decide(AnyOf.class)
                .fails("cache.type is a list (application.yml:1:14)", "@ConditionalOnPropertyContains");
        given().yaml("cache.type.redis: redis").decide(AnyOf.class).isSkipped("not set");
    }

    @ConditionalOnPropertyValue(name = "cache.type", noneOf = "none")
    static class NoneOf {}

    @ConditionalOnPropertyValue(name = "cache.type", noneOf = "none", matches = ".*")
    static class NoneOfAndPattern {}

    @Test
    void onlyALoneNoneOfMatchesAMissingProperty() {
        given().properties("cache.type=NONE")
                .decide(NoneOf.class)
                .isSkipped("wanted cache.type not to be 'none'; it is 'NONE'");
        given().properties("cache.type=redis").decide(NoneOf.class).matches("it is 'redis'");
        for (String missing : List.of("", "cache.type=", "cache.type=${nope}")) {
            given().properties(missing).decide(NoneOf.class).matches();
            given().properties(missing).decide(AnyOf.class).isSkipped();
            given().properties(missing).decide(NoneOfAndPattern.class).isSkipped("not to be 'none' and to match '.*'");
        }
    }

    @Test
    void eachGivenTestMustHold() {
        given().properties("cache.type=none").decide(NoneOfAndPattern.class).isSkipped();
        given().properties("cache.type=some").decide(NoneOfAndPattern.class).matches();
    }

    @ConditionalOnPropertyValue(name = "api.version", anyOf = "1.10", defaultValue = "${api.fallback:1.10}")
    static class Version {}

    @Test
    void defaultStandsInForAMissingProperty() {
        given().decide(Version.class).matches("it is '1.10' (the default, from ${api.fallback}, as it is not set)");
        given().args("api.version=").decide(Version.class).matches("as it is blank (command line)");
        given().properties("api.fallback=2").decide(Version.class).isSkipped("it is '2' (the default");
        given().properties("api.version=1.1")
                .decide(Version.class)
                .isSkipped("it is '1.1'")
                .never("default", "YAML");
    }

    @ConditionalOnPropertyValue(
            name = "shop.country",
            anyOf = {"NO", "SE"},
            ignoreCase = false)
    static class Country {}

    @Test
    void whatYamlConvertedEqualsWhatWasWrittenAndTheReasonAdvisesQuotes() {
        given().yaml("shop.country: NO")
                .decide(Country.class)
                .matches("'false'", "YAML read as a boolean: put it in quotes");
        given().yaml("api.version: 1.10").decide(Version.class).matches("'1.1'", "YAML read as a number");
        given().yaml("api.version: 1.2").decide(Version.class).isSkipped("'1.2'");
        given().yaml("shop.country: 'NO'").decide(Country.class).matches().never("YAML");
        given().yaml("shop.country: 'false'").decide(Country.class).isSkipped().never("YAML");
        given().yaml("shop.country: yes").decide(Country.class).isSkipped();
    }

    @ConditionalOnPropertyValue(name = "app.region", matches = "eu-[a-zé]+-\\d")
    static class Region {}

    @ConditionalOnPropertyValue(name = "app.region", matches = "eu-.*", ignoreCase = false)
    static class LowerCaseRegion {}

    @Test
    void patternCoversTheWholeValueAndFollowsIgnoreCase() {
        given().properties("app.region=eu-west-1 ").decide(Region.class).matches("to match 'eu-[a-zé]+-\\d'");
        given().yaml("app.region: EU-É-1").decide(Region.class).matches();
        given().properties("app.region=eu-west-12").decide(Region.class).isSkipped();
        given().properties("app.region=EU-west").decide(LowerCaseRegion.class).isSkipped();
        given().properties("shop.country=se").decide(Country.class).isSkipped();
    }

    @ConditionalOnPropertyValue(name = "app.text", matches = "(a|b)*")
    static class Recursive {}

    @ConditionalOnPropertyValue(name = "app.text", matches = ".*a.*a.*a.*c")
    static class Backtracking {}

    @ConditionalOnPropertyValue(name = "app.text", matches = "[ab]*+")
    static class Linear {}

    @Test
    void patternOnAMegabyteIsDecidedOrAClearError() {
        Scenario huge = given().env("APP_TEXT", "ab".repeat(500_000));
        assertThat(huge.decide(Linear.class).matches("it is ******").reason()).hasSizeLessThan(300);
        huge.decide(Recursive.class).fails("app.text is ******", "APP_TEXT", "'(a|b)*' takes too much work");
        huge.decide(Backtracking.class).fails("takes too much work", "backtracks less");
    }

    @ConditionalOnPropertyValue(
            name = "admin.password",
            anyOf = {"wanted1", "wanted2"},
            noneOf = "changeme",
            matches = "wanted\\d",
            defaultValue = "fallback")
    static class Password {}

    @ConditionalOnPropertyValue(name = "app.greeting", noneOf = "${admin.password}")
    static class NotThePassword {}

    @ConditionalOnPropertyValue(name = "app.greeting", anyOf = "${admin.password}")
    static class ThePassword {}

    @Test
    void secretMasksTheValueAndAllThatItIsComparedWith() {
        String[] secrets = {"s3cr3t", "wanted1", "changeme", "wanted\\d", "fallback"};
        given().properties("admin.password=s3cr3t")
                .decide(Password.class)
                .isSkipped("it is ****** (application")
                .never(secrets);
        given().properties("admin.password=wanted1")
                .decide(Password.class)
                .matches()
                .never(secrets);
        given().decide(Password.class).isSkipped("****** (the default").never(secrets);
        given().properties("cache.type=${db.password}", "db.password=redis")
                .decide(AnyOf.class)
                .matches()
                .never("redis");
        Scenario same = given().properties("app.greeting=s3cr3t", "admin.password=s3cr3t");
        same.decide(NotThePassword.class).isSkipped().never(secrets);
        same.decide(ThePassword.class).matches().never(secrets);
    }

    @ConditionalOnPropertyValue(name = "a", defaultValue = "x")
    static class NoTest {}

    @ConditionalOnPropertyValue(anyOf = "x")
    static class NoName {}

    @ConditionalOnPropertyValue(name = "a", anyOf = "")
    static class BlankText {}

    @ConditionalOnPropertyValue(
            name = "a",
            anyOf = {"x", "y"},
            noneOf = {"Y", "X"})
    static class Excluded {}

    @ConditionalOnPropertyValue(
            name = "a",
            anyOf = {"x", "y"},
            noneOf = "y",
            matches = "[yz]")
    static class ExcludedByPattern {}

    @ConditionalOnPropertyValue(
            name = "a",
            anyOf = {"x", "y"},
            noneOf = {"X", "y"},
            ignoreCase = false)
    static class PartlyExcluded {}

    @ConditionalOnPropertyValue(name = "a", matches = "eu-[")
    static class Broken {}

    @ConditionalOnPropertyValue(name = "a.token", matches = "s3cr3t[")
    static class BrokenSecret {}

    @ConditionalOnPropertyValue(name = "a.token", anyOf = "s3cr3t", noneOf = "s3cr3t")
    static class ExcludedSecret {}

    @Test
    void contradictoryAnnotationIsAnErrorEvenWithoutTheProperty() {
        given().decide(NoTest.class).fails("nothing to test", "anyOf, noneOf, matches");
        given().decide(NoName.class).fails("name is empty");
        given().decide(BlankText.class).fails("anyOf is blank");
        given().decide(Excluded.class).fails("no value of a can meet both anyOf = ['x', 'y'] and noneOf");
        given().decide(ExcludedByPattern.class).fails("anyOf = ['x', 'y'] and matches");
        given().decide(Broken.class)
                .fails("matches, for a, is not a regular expression: 'eu-[' (Unclosed character class)");
        given().decide(BrokenSecret.class).fails("not a regular expression").never("s3cr3t");
        given().decide(ExcludedSecret.class).fails("anyOf = [******]").never("s3cr3t");
        given().decide(ThePassword.class).fails("anyOf", "'admin.password' cannot be resolved");
        given().properties("a=x").decide(PartlyExcluded.class).matches("to be one of ['x', 'y'] and not to be one of");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnPropertyValue(name = "mail.provider")
    @interface OnProvider {
        @AliasFor(annotation = ConditionalOnPropertyValue.class, attribute = "anyOf")
        String[] value();
    }

    @OnProvider("smtp")
    static class Composed {}

    @Test
    void composesWithAliases() {
        given().properties("mail.provider=smtp").decide(Composed.class).matches("mail.provider to be 'smtp'");
        given().properties("mail.provider=ses").decide(Composed.class).isSkipped("it is 'ses'");
    }

    @ConditionalOnPropertyValue(
            name = "session.store",
            anyOf = "database",
            allowed = {"memory", "database"})
    static class DatabaseSessions {}

    @ConditionalOnPropertyValue(name = "a", noneOf = "z", allowed = "x")
    static class TestOutside {}

    @ConditionalOnPropertyValue(name = "a", anyOf = "x", defaultValue = "z", allowed = "x")
    static class DefaultOutside {}

    @ConditionalOnPropertyValue(name = "a", allowed = "x")
    static class OnlyAllowed {}

    @Test
    void valueThatIsNotAllowedStopsStartUp() {
        given().args("session.store=DATABASE").decide(DatabaseSessions.class).matches();
        given().args("session.store=memory").decide(DatabaseSessions.class).isSkipped();
        given().decide(DatabaseSessions.class).isSkipped("not set");
        given().properties("session.store=databse")
                .decide(DatabaseSessions.class)
                .fails("'databse' (application.properties:1:15)", "['memory', 'database']", "the nearest, 'database'");
    }

    @Test
    void allowedIsNoTestAndMustHoldTheOtherTexts() {
        given().decide(TestOutside.class).fails("noneOf is 'z', which is not among the allowed values");
        given().decide(DefaultOutside.class).fails("defaultValue is 'z'");
        given().decide(OnlyAllowed.class).fails("nothing to test");
    }
}
