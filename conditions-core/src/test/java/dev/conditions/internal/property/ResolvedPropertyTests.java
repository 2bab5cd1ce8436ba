package dev.conditions.internal.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Secrets;
import dev.conditions.support.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.MapPropertySource;

class ResolvedPropertyTests {

    private static ResolvedProperty value(Scenario scenario) {
        return scenario.reader().value(PropertyName.of("a"));
    }

    @Test
    void isTrimmedButCanShowItsSpaces() {
        ResolvedProperty value = value(given().args("a=\u2003b \n"));
        assertThat(value.text()).isEqualTo("b");
        assertThat(value.words().shownUntrimmed(Disclosure.BY_RULE)).isEqualTo("'\\u2003b \\n'");
        assertThat(value(given()).words().shownUntrimmed(Disclosure.BY_RULE)).isEqualTo("''");
        assertThat(value.maskedIf(true).words().shownUntrimmed(Disclosure.BY_RULE))
                .isEqualTo(Secrets.MASK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${db.password}",
                "x${indirect}",
                "${nope:${db.password}}",
                "${API_TOKEN:s3cr3t}",
                "${db.${part}}",
                "x,${db.password}"
            })
    void valueFromASecretKeyIsMasked(String text) {
        ResolvedProperty value =
                value(given().args("a=" + text, "db.password=s3cr3t", "indirect=${db.password}", "part=password"));
        assertThat(value.text()).contains("s3cr3t");
        assertThat(value.words().describe()).startsWith("****** (command line").doesNotContain("s3cr3t");
        assertThat(value.split()).extracting(each -> each.words().shown()).containsOnly(Secrets.MASK);
    }

    @Test
    void valueFromAHarmlessKeyIsShown() {
        ResolvedProperty value = value(given().args("a=${b}-${c:token}", "b=1"));
        assertThat(value.words().shown()).isEqualTo("'1-token'");
        assertThat(value.placeholderKeys()).containsExactly("b", "c");
    }

    @Test
    void secretKeyBelowTheNameMasksItsValue() {
        assertThat(given().args("a.password=s3cr3t")
                        .reader()
                        .find(PropertyName.of("a"), any -> true)
                        .words()
                        .shown())
                .isEqualTo(Secrets.MASK);
    }

    @Test
    void defaultTakesTheNameOfTheMissingProperty() {
        ResolvedProperty standIn = given().reader()
                .value(PropertyName.of("a.token"))
                .or(ResolvedProperty.literal("defaultValue", "s3cr3t"));
        assertThat(standIn.name()).isEqualTo("a.token");
        assertThat(standIn.words().describe()).isEqualTo("****** (the default, as it is not set)");
    }

    @Test
    void escapedPlaceholderIsText() {
        ResolvedProperty value = value(given().args("a=\\${b}"));
        assertThat(value.isMissing()).isFalse();
        assertThat(value.text()).isEqualTo("${b}");
    }

    @Test
    void splitsIntoThePartsThatAreNotMissing() {
        assertThat(value(given().args("a=,b, ,${nope}, c")).split())
                .extracting(ResolvedProperty::text)
                .containsExactly("b", "c");
        assertThat(value(given().args("a=,b")).split())
                .extracting(ResolvedProperty::text)
                .containsExactly("b");
        assertThat(value(given().args("a=${nope}")).split()).isEmpty();
        assertThat(value(given()).split()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "on,yes,true",
        "on,no,false",
        "on,1,false",
        "1.10,1.100,true",
        "1.0,1,false",
        "010,010,true",
        "0x1F,0x1F,true",
        "1_000,1_000,true",
        "1:30,1:30,true",
        "1e3,1e3,true",
        "12345678901234567890,+12345678901234567890,true",
        "1,[1,false",
        "1.5,._,false"
    })
    void equalsTheTextsThatYamlWouldTurnIntoIt(String written, String other, boolean equal) {
        assertThat(value(given().yaml("a: " + written)).is(other, false)).isEqualTo(equal);
    }

    @Test
    void onlyYamlsOwnConversionCounts() {
        assertThat(value(given().yaml("a: on")).is("yEs", true)).isTrue();
        assertThat(value(given().yaml("a: on")).is("yEs", false)).isFalse();
        assertThat(value(given().yaml("a: 1")).is("0".repeat(2000) + "1", false))
                .isFalse();
        assertThat(value(given().properties("a=true")).is("yes", true)).isFalse();
        assertThat(value(given().source(new MapPropertySource("code", Map.of("a", true))))
                        .is("yes", true))
                .isFalse();
        for (String remote : List.of("configserver:shop.yml", "configserver:shop.yaml")) {
            assertThat(value(given().source(new MapPropertySource(remote, Map.of("a", true))))
                            .is("on", true))
                    .isTrue();
        }
    }

    @Test
    void advisesQuotesUnlessTheTextsAreEqualAnyway() {
        assertThat(value(given().yaml("a: on")).words().yamlAdvice(List.of(ResolvedProperty.literal("x", "on"))))
                .contains("boolean");
        assertThat(value(given().yaml("a: 1")).words().yamlAdvice(List.of(ResolvedProperty.literal("x", "1"))))
                .isEmpty();
        assertThat(value(given().yaml("a: b")).words().yamlAdvice(List.of())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"", "'a", "a'", "\"a'", "[a", "a#b", "é", "Ünïcödé", "a¼"})
    void ordinaryTextIsNoSurprise(String text) {
        assertThat(ResolvedProperty.literal("a", text).words().misreading()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"\"\",quotes", "[],brackets", "a\t#b,comment", "Ã©,UTF-8", "a\u0300,NFD", "a\u036f,NFD"})
    void leftOverSyntaxIsNamed(String text, String cause) {
        assertThat(ResolvedProperty.literal("a", text).words().describe()).contains(cause);
    }

    @Test
    void flagMustBeOneOfSpringsWords() {
        assertThat(Flags.require(ResolvedProperty.literal("a", "YES"))).isTrue();
        assertThat(Flags.require(ResolvedProperty.literal("a", "0"))).isFalse();
        assertThatThrownBy(() -> Flags.require(ResolvedProperty.of("a", "y", "here")))
                .hasMessage("a is 'y' (here). Use true, on, yes or 1, or false, off, no or 0.");
    }
}
