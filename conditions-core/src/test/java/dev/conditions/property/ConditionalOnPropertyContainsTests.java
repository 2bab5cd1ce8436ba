package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import dev.conditions.support.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionalOnPropertyContainsTests {

    @ConditionalOnPropertyContains(prefix = "app", name = "exporters", anyOf = "jmx")
    static class Jmx {}

    @Test
    void findsAnElementInEveryWayOfWritingAList() {
        assertThat(given().yaml("app.exporters:", "  - log", "  - jmx")
                        .decide(Jmx.class)
                        .matches()
                        .reason())
                .isEqualTo("@ConditionalOnPropertyContains wanted app.exporters to contain 'jmx'; "
                        + "it is ['log', 'jmx'] (application.yml:2:5)");
        given().properties("app.exporters=log, JMX ,").decide(Jmx.class).matches("it is ['log', 'JMX']");
        given().properties("app.exporters[1]=jmx", "app.exporters[0]=log")
                .decide(Jmx.class)
                .matches("['log', 'jmx']");
        given().env("APP_EXPORTERS_0", "log")
                .env("APP_EXPORTERS_1_", "jmx")
                .decide(Jmx.class)
                .matches("['log', 'jmx']");
        given().args("app.exporters=log", "app.exporters=jmx").decide(Jmx.class).matches("(command line)");
        given().properties("app.exporters=${all}", "all=log,jmx")
                .decide(Jmx.class)
                .matches("['log', 'jmx']");
    }

    @Test
    void findsTheKeysOfAMapInAllSources() {
        given().yaml("app.exporters: {jmx: {port: 1}}").decide(Jmx.class).matches("'jmx'");
        given().env("APP_EXPORTERS_LOG", "1")
                .yaml("app.exporters.jmx: ''")
                .decide(Jmx.class)
                .matches("['log', 'jmx']");
        given().yaml("app.exporters: {log: jmx}").decide(Jmx.class).isSkipped("it is ['log']");
    }

    @Test
    void partOfAnElementDoesNotCount() {
        given().properties("app.exporters=jmx-remote").decide(Jmx.class).isSkipped("['jmx-remote']");
        given().yaml("app.exporters: ['log,jmx']").decide(Jmx.class).isSkipped("['log,jmx']");
    }

    @Test
    void higherSourceReplacesTheWholeList() {
        given().env("APP_EXPORTERS", "log")
                .yaml("app.exporters: [log, jmx]")
                .decide(Jmx.class)
                .isSkipped("['log'] (environment variable APP_EXPORTERS)");
        given().env("APP_EXPORTERS_0", "log")
                .yaml("app.exporters: [log, jmx]")
                .decide(Jmx.class)
                .isSkipped("['log']");
        given().args("app.exporters=")
                .yaml("app.exporters: [jmx]")
                .decide(Jmx.class)
                .isSkipped("blank (command line)");
    }

    @Test
    void listThatBootCannotBindIsAnError() {
        given().properties("app.exporters[0]=jmx", "app.exporters[2]=log")
                .decide(Jmx.class)
                .fails("element 2 (application.properties:2:18)", "without a gap");
        given().env("APP_EXPORTERS_1", "jmx")
                .yaml("app.exporters: [a, b]")
                .decide(Jmx.class)
                .fails("element 1 (environment variable APP_EXPORTERS_1)");
        given().yaml("app.exporters: [{type: jmx}]").decide(Jmx.class).fails("list of objects", "application.yml:1:24");
    }

    @ConditionalOnPropertyContains(
            name = "list",
            anyOf = {"a", "b"})
    static class AnyOf {}

    @ConditionalOnPropertyContains(
            name = "list",
            allOf = {"a", "b"})
    static class AllOf {}

    @ConditionalOnPropertyContains(
            name = "list",
            noneOf = {"a", "b"})
    static class NoneOf {}

    @ConditionalOnPropertyContains(
            name = "list",
            anyOf = {"a", "b"},
            allOf = "c",
            noneOf = "b",
            ignoreCase = false)
    static class Combined {}

    @ParameterizedTest
    @CsvSource({
        "'a,B',true,true,false",
        "'c,b',true,false,false",
        "a,true,false,false",
        "ab,false,false,true",
        "'',false,false,true"
    })
    void followsTheTruthTable(String list, boolean any, boolean all, boolean none) {
        Scenario scenario = given().properties("list=" + list);
        scenario.decide(AnyOf.class).is(any, "wanted list to contain one of ['a', 'b']");
        scenario.decide(AllOf.class).is(all, "wanted list to contain all of ['a', 'b']");
        scenario.decide(NoneOf.class).is(none, "wanted list not to contain any of ['a', 'b']");
    }

    @ParameterizedTest
    @CsvSource({"'a,c',true", "'a,c,B',true", "'A,c',false", "'a,C',false", "'a,b,c',false"})
    void eachGivenTestMustHold(String list, boolean match) {
        given().properties("list=" + list)
                .decide(Combined.class)
                .is(match, "['a', 'b'] and to contain 'c' and not to contain 'b'");
    }

    @ConditionalOnPropertyContains(
            name = "list",
            allOf = {"a", "c"},
            defaultValue = {"a", "${more:b,c}"})
    static class WithDefault {}

    @Test
    void defaultStandsInForAMissingList() {
        given().decide(WithDefault.class).matches("it is ['a', 'b', 'c'] (the default, as it is not set)");
        given().yaml("list: []").decide(WithDefault.class).matches("the default, as it is blank");
        given().properties("list=a")
                .decide(WithDefault.class)
                .isSkipped("it is ['a']")
                .never("default");
        given().decide(AnyOf.class).isSkipped("it is not set");
    }

    @ConditionalOnPropertyContains(
            name = "list",
            anyOf = {"NO", "8080"})
    static class Converted {}

    @ConditionalOnPropertyContains(name = "list", allOf = "1.10")
    static class AllConverted {}

    @ConditionalOnPropertyContains(name = "list", noneOf = "off")
    static class NoneConverted {}

    @Test
    void reasonAdvisesQuotesOnlyWhereYamlsConversionDecided() {
        given().yaml("list: [8080, NO]")
                .decide(Converted.class)
                .matches("an element (application.yml:1:14), which YAML read as a boolean");
        given().yaml("list: [1.10]").decide(AllConverted.class).matches("read as a number");
        given().yaml("list: [off]").decide(NoneConverted.class).isSkipped("read as a boolean");
        given().yaml("list: [8080, 9090]").decide(Converted.class).matches().never("YAML");
        given().yaml("list: {8080: a}").decide(Converted.class).matches("['8080']");
    }

    @ConditionalOnPropertyContains(
            name = "api.keys",
            anyOf = "s3cr3t-a",
            allOf = "s3cr3t-b",
            noneOf = "s3cr3t-c",
            defaultValue = "s3cr3t-d")
    static class Keys {}

    @ConditionalOnPropertyContains(name = "list", anyOf = "${my.token:x}", allOf = "y")
    static class AnyToken {}

    @ConditionalOnPropertyContains(name = "list", allOf = "${my.token}")
    static class AllToken {}

    @ConditionalOnPropertyContains(name = "list", noneOf = "${my.token}")
    static class NoToken {}

    @Test
    void secretMasksTheElementsAndAllThatTheyAreComparedWith() {
        given().properties("api.keys=s3cr3t-a,s3cr3t-b")
                .decide(Keys.class)
                .matches("[******, ******]")
                .never("s3cr3t");
        given().decide(Keys.class).isSkipped("the default").never("s3cr3t");
        given().yaml("app.exporters: [log, '${my.token}']", "my.token: jmx")
                .decide(Jmx.class)
                .matches()
                .never("jmx");
        Scenario same = given().properties("list=s3cr3t,y", "my.token=s3cr3t");
        same.decide(AnyToken.class).matches().never("s3cr3t");
        same.decide(AllToken.class).matches().never("s3cr3t");
        same.decide(NoToken.class).isSkipped().never("s3cr3t");
    }

    @Test
    void listOfAMegabyteIsShortened() {
        Outcome outcome =
                given().env("APP_EXPORTERS", "log,".repeat(250_000) + "jmx").decide(Jmx.class);
        assertThat(outcome.matches("and 249981 more]").reason()).hasSizeLessThan(400);
    }

    @ConditionalOnPropertyContains(name = "list")
    static class NoTest {}

    @ConditionalOnPropertyContains(
            name = "list",
            anyOf = "a",
            noneOf = {"b", "A"})
    static class AnyExcluded {}

    @ConditionalOnPropertyContains(
            name = "list",
            allOf = {"a", "b"},
            noneOf = "B")
    static class AllExcluded {}

    @Test
    void contradictoryAnnotationIsAnError() {
        given().decide(NoTest.class).fails("nothing to test", "anyOf, allOf, noneOf");
        given().decide(AnyExcluded.class).fails("no value of list can meet both anyOf = ['a'] and noneOf");
        given().decide(AllExcluded.class).fails("no value of list can meet both allOf = ['a', 'b'] and noneOf");
    }
}
