package dev.conditions.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionTests {

    @ParameterizedTest
    @CsvSource({
        "3.0.0-M1,3",
        "33.0-jre,33",
        "5.3.1.RELEASE,5.3.1",
        "4.1.100.Final,4.1.100",
        "1.1.1w,1.1.1",
        "v2.1,2.1",
        "1.8,1.8",
        "2024.01,2024.1",
        "9.4.53.v20231009,9.4.53",
        "12.8.1.jre11,12.8.1",
        "99999999999999999999,99999999999999999999",
        "0.0,''"
    })
    void onlyNumbersCount(String text, String numbers) {
        assertThat(dotted(Version.parse(text))).isEqualTo(numbers);
    }

    @ParameterizedTest
    @CsvSource({
        "17-ea,17",
        "1.8.0_402,8.0.402",
        "1.8.0_402-b06,8.0.402",
        "8u402,8.0.402",
        "1.8,8",
        "1.8.0,8",
        "11.0.1,11.0.1",
        "21+35,21",
        "17.0.4.1,17.0.4.1",
        "21.1.8,21.1.8"
    })
    void javaHasAnOlderNumbering(String text, String numbers) {
        assertThat(dotted(Version.parseJava(text))).isEqualTo(numbers);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "latest",
                ">=17",
                "17+",
                "17.",
                "17..2",
                "3.x",
                "2.x-2021.11.08",
                "3.*",
                "17,21",
                "17 or later",
                "-1",
                "1a2b3c",
                "[1,2)"
            })
    void otherTextIsNoVersion(String text) {
        assertThat(Version.parse(text)).isNull();
    }

    @Property(seed = "4", tries = 300)
    void orderIsThatOfTheNumbers(
            @ForAll @IntRange(max = 11) int a,
            @ForAll @IntRange(max = 11) int b,
            @ForAll @IntRange(max = 11) int c,
            @ForAll @IntRange(max = 11) int d) {
        assertThat(Integer.signum(Version.parse(a + "." + b + "-RC1").compareTo(Version.parse(c + "." + d + ".0"))))
                .isEqualTo(Integer.compare(a * 100 + b, c * 100 + d));
    }

    @Property(seed = "4", tries = 2000)
    void anyTextIsAVersionOrTheError(
            @ForAll
                    @Chars({'0', '1', '8', '.', '-', '_', '+', 'u', 'v', 'x', '$', '\\', ' ', '\n', '٣'})
                    @StringLength(max = 8)
                    String text) {
        for (VersionRange.Parser parser : List.<VersionRange.Parser>of(Version::parse, Version::parseJava)) {
            try {
                assertThat(VersionRange.require(ResolvedProperty.literal("atLeast", text), parser)
                                .numbers())
                        .allMatch(number -> number.signum() >= 0);
            } catch (InvalidConditionException invalid) {
                assertThat(invalid).hasMessageStartingWith("atLeast is ");
            }
        }
    }

    private static String dotted(Version version) {
        return version.numbers().stream().map(String::valueOf).collect(Collectors.joining("."));
    }
}
