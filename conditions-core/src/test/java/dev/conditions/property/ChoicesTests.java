package dev.conditions.property;

import static dev.conditions.support.Scenario.given;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicesTests {

    @ConditionalOnPropertyValue(
            name = "mode",
            anyOf = {"READ_ONLY", "v1-10", "-1"})
    static class Words {}

    @ConditionalOnPropertyValue(name = "mode", anyOf = "READ_ONLY", ignoreCase = false)
    static class Exact {}

    @ParameterizedTest
    @CsvSource({
        "read-only, true",
        "readOnly, true",
        "V1_10, true",
        "v11-0, false",
        "v110, false",
        "1, false",
        "read.only, false"
    })
    void wordsCompareAsBootBindsAnEnum(String value, boolean match) {
        given().args("mode=" + value).decide(Words.class).is(match);
        given().args("mode=" + value).decide(Exact.class).isSkipped();
    }

    @ConditionalOnPropertyValue(name = "stage", noneOf = "${real:${fallback:live}}")
    static class NotReal {}

    @Test
    void placeholderStandsForItsElementsAndItsWholeText() {
        given().args("stage=staging", "real=prod, staging")
                .decide(NotReal.class)
                .isSkipped();
        given().args("stage=prod, staging", "real=prod, staging")
                .decide(NotReal.class)
                .isSkipped();
        given().args("stage=staging")
                .yaml("real: [prod, staging]")
                .decide(NotReal.class)
                .isSkipped();
        given().args("stage=staging")
                .yaml("fallback: [prod, staging]")
                .decide(NotReal.class)
                .isSkipped();
        given().args("stage=dev", "real=prod, staging").decide(NotReal.class).matches();
    }

    @ConditionalOnPropertyContains(name = "have", allOf = "${need}")
    static class HasAll {}

    @Test
    void allOfTakesTheElementsOrTheWholeText() {
        given().args("have=b,a", "need=a,b").decide(HasAll.class).matches();
        given().args("have[0]=a,b", "need=a,b").decide(HasAll.class).matches();
        given().args("have=a", "need=a,b").decide(HasAll.class).isSkipped();
    }

    @ConditionalOnPropertyValue(name = "stage", noneOf = "prod")
    static class NotProd {}

    @Test
    void listWithCommasIsNotTakenForAnotherValue() {
        given().args("stage=prod,eu").decide(NotProd.class).fails("@ConditionalOnPropertyContains");
        given().args("stage=prod,eu", "real=prod,staging")
                .decide(NotReal.class)
                .fails("@ConditionalOnPropertyContains");
        given().args("stage=dev,eu").decide(NotProd.class).matches();
        given().args("stage=prod, or so they say").decide(NotProd.class).matches();
    }

    @ConditionalOnPropertyExpression("'${a}' == '${b}' or ${a} == ${b} or '${a}-x'.equalsIgnoreCase('${b}-x')")
    static class Same {}

    @ConditionalOnPropertyExpression("'${a}' != '${b}' and '${a:}' == '${b:}' and '${a}' == ''")
    static class Different {}

    @Test
    void twoPlaceholdersThatAreNotSetDiffer() {
        given().decide(Same.class).isSkipped();
        given().args("a=${ONE}", "b=${TWO}").decide(Same.class).isSkipped();
        given().decide(Different.class).matches();
        given().args("a=eu", "b=eu").decide(Same.class).matches();
    }

    @ConditionalOnPropertyValue(name = "stage", noneOf = "${live.${region}:none}")
    static class NotLive {}

    @Test
    void placeholderWithinTheKeyStillStandsForTheList() {
        given().properties("stage=b", "region=eu", "live.eu=a,b")
                .decide(NotLive.class)
                .isSkipped();
        given().yaml("stage: b", "region: eu", "live.eu: [a, b]")
                .decide(NotLive.class)
                .isSkipped();
        given().yaml("stage: b", "region: us", "live.eu: [a, b]")
                .decide(NotLive.class)
                .matches();
    }
}
