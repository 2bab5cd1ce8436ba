package dev.conditions.system;

import static dev.conditions.support.Scenario.given;

import dev.conditions.support.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.StandardEnvironment;

class ConditionalOnJavaVersionTests {

    @ConditionalOnJavaVersion(atLeast = "17.0.2", below = "22")
    static class LegacyThreadPool {}

    @ConditionalOnJavaVersion(atLeast = "${from:}", below = "${to:}")
    static class Range {}

    @ParameterizedTest
    @CsvSource({
        "21.0.4,true",
        "17-ea,false",
        "17.0.1,false",
        "17.0.2,true",
        "17.0.10,true",
        "21.0.4+7-LTS,true",
        "22,false",
        "22-ea,false",
        "1.8.0_402,false"
    })
    void lowerBoundIsInsideAndUpperOutside(String version, boolean match) {
        given().args("java.version=" + version)
                .decide(LegacyThreadPool.class)
                .is(
                        match,
                        "wanted a Java version at least '17.0.2' and below '22'; java.version is '" + version
                                + "' (command line)");
    }

    @Test
    void eitherBoundMayBeLeftOut() {
        given().args("java.version=1.8.0_402", "from=8.0.402")
                .decide(Range.class)
                .matches("version at least '8.0.402';");
        given().args("java.version=11", "to=1.8").decide(Range.class).isSkipped("version below '1.8';");
    }

    @Test
    void variableOfAContainerImageIsNotTheVersion() {
        var environment =
                given().env("JAVA_VERSION", "jdk-11.0.2+9").args("from=17").environment();
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);
        var runner = given().runner().withInitializer(context -> context.setEnvironment(environment));
        Outcome.of(runner.withUserConfiguration(Range.class), Range.class).matches("(this JVM)");
    }

    @Test
    void badInputNamesTheAttributeAndTheValue() {
        given().decide(Range.class).fails("@ConditionalOnJavaVersion", "atLeast, below");
        given().args("from=latest").decide(Range.class).fails("atLeast is 'latest'", "a version such as");
        given().args("to=21.x").decide(Range.class).fails("below is '21.x'");
        given().args("from=21", "to=17")
                .decide(Range.class)
                .fails("atLeast is '21'", "below is '17'", "no version can match");
        given().args("from=17-ea", "to=17.0").decide(Range.class).fails("no version can match");
        given().args("from=17", "java.version=new").decide(Range.class).fails("java.version is 'new' (command line)");
    }
}
