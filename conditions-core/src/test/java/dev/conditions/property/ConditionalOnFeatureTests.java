package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalOnFeatureTests {

    @ConditionalOnFeature("features.email")
    static class On {}

    @ConditionalOnFeature(prefix = "features", name = "email", enabled = false)
    static class Off {}

    @ParameterizedTest
    @CsvSource({
        "'true ',true",
        "ON,true",
        "Yes,true",
        "1,true",
        "100%,true",
        "100.0 %,true",
        "FALSE,false",
        "off,false",
        "no,false",
        "0,false",
        "0%,false"
    })
    void readsTheWordsThatSpringBinds(String word, boolean on) {
        given().properties("features.email=" + word)
                .decide(On.class)
                .is(on, "to be on; it is '" + word.strip() + "'")
                .never("instance");
        given().yaml("features.email: " + word).decide(Off.class).is(!on, "to be off", "application.yml:1:17");
    }

    @ConditionalOnFeature(name = "features.email", enabledByDefault = true)
    static class OnByDefault {}

    @ConditionalOnFeature(name = "features.email", enabled = false, enabledByDefault = true)
    static class OffThoughOnByDefault {}

    @Test
    void missingFlagHasItsDefaultState() {
        assertThat(given().decide(On.class).isSkipped().reason())
                .isEqualTo("@ConditionalOnFeature wanted features.email to be on; it is not set, so off by default");
        given().decide(Off.class).matches("off by default");
        given().properties("features.email=").decide(OnByDefault.class).matches("blank", "so on by default");
        given().properties("features.email.mode=off")
                .decide(OffThoughOnByDefault.class)
                .isSkipped("on by default");
        given().properties("features.email=no")
                .decide(OnByDefault.class)
                .isSkipped()
                .never("default");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ture", "enabled", "2", "0.5", "150%", "100.1%", "-5%", "%", "12,5%", "1e1%", "NaN%", "on # now"
            })
    void anyOtherWordIsAnError(String word) {
        given().properties("features.email=" + word)
                .decide(On.class)
                .fails(
                        "features.email is '" + word + "' (application.properties:1:16)",
                        "true, on, yes or 1",
                        "0% to 100%");
    }

    @Test
    void shareIsDecidedByTheInstanceId() {
        assertThat(given().args("conditions.instance-id=pod-1", "features.email=13%")
                        .decide(On.class)
                        .matches()
                        .reason())
                .endsWith(
                        "it is '13%' (command line), so on for the instance 'pod-1' (command line), which is on from 13% upwards");
        given().args("conditions.instance-id=pod-1", "features.email=12%")
                .decide(On.class)
                .isSkipped("so off for the instance");
        given().args("conditions.instance-id=pod-1", "features.email=12%")
                .decide(Off.class)
                .matches();
    }

    @Test
    void instanceIdIsByDefaultTheHostName() {
        given().args("conditions.host.name=pod-1", "features.email=13%")
                .decide(On.class)
                .matches("'pod-1'");
        given().args("conditions.host.name=pod-1", "features.email=12%")
                .decide(On.class)
                .isSkipped("'pod-1'");
        given().env("CONDITIONS_INSTANCE_ID", "pod-1")
                .args("conditions.host.name=other", "features.email=13%")
                .decide(On.class)
                .matches("'pod-1'");
    }

    @Test
    void partialRolloutIsAnErrorDuringAotProcessing() {
        String aot = "spring.aot.processing=true";
        given().args(aot, "features.email=25%")
                .decide(On.class)
                .fails("AOT", "partial rollout of features.email", "conditions.aot.allow-frozen=true");
        given().args(aot, "features.email=100%").decide(On.class).matches();
        given().args(aot, "features.email=0%").decide(On.class).isSkipped();
        given().args(aot, "features.email=13%", "conditions.instance-id=pod-1", "conditions.aot.allow-frozen=true")
                .decide(On.class)
                .matches();
    }

    @ConditionalOnFeature(name = "tools.search", defaultValue = "${tools.all:on}")
    static class SearchTool {}

    @ConditionalOnFeature(name = "a", defaultValue = "on", enabledByDefault = true)
    static class TwoDefaults {}

    @ConditionalOnFeature(name = "a", defaultValue = "ture")
    static class BadDefault {}

    @Test
    void missingFlagFallsBackToAnother() {
        given().decide(SearchTool.class).matches();
        given().args("tools.all=off")
                .decide(SearchTool.class)
                .isSkipped("'off' (the default, from ${tools.all}, command line, as it is not set)");
        given().args("tools.all=off", "tools.search=yes")
                .decide(SearchTool.class)
                .matches();
        given().args("tools.all=ture").decide(SearchTool.class).fails("'ture'", "tools.all");
    }

    @Test
    void contradictoryDefaultIsAnErrorEvenWhereTheFlagIsSet() {
        given().args("a=on").decide(TwoDefaults.class).fails("both enabledByDefault and defaultValue");
        given().args("a=on").decide(BadDefault.class).fails("defaultValue is 'ture'");
    }
}
