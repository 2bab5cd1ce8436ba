package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionalOnPropertyRangeTests {

    @ConditionalOnPropertyRange(prefix = "room", name = "temp", above = "30")
    static class Above {}

    @Test
    void reasonSaysWhatWasWantedWhatWasFoundAndWhere() {
        assertThat(given().properties("room.temp = 30.5 ")
                        .decide(Above.class)
                        .matches()
                        .reason())
                .isEqualTo("@ConditionalOnPropertyRange wanted room.temp to be above '30'; "
                        + "it is '30.5' (application.properties:1:13)");
        given().decide(Above.class).isSkipped("it is not set");
        given().properties("room.temp=${nope}").decide(Above.class).isSkipped("'nope' cannot be resolved");
        given().yaml("room.temp: 3.1e+1").decide(Above.class).matches("'31.0'");
    }

    /** Lets a test give any attribute as a property. */
    @ConditionalOnPropertyRange(
            name = "x",
            atLeast = "${atLeast:}",
            above = "${above:}",
            atMost = "${atMost:}",
            below = "${below:}",
            unit = "${unit:}",
            defaultValue = "${default:}")
    static class Range {}

    private static Outcome decide(String settings) {
        return given().properties(settings.split(";", -1)).decide(Range.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atLeast=30;x=29.9                      | false | to be at least '30'; it is '29.9'
            atLeast=30;x=30.0                      | true  | it is '30.0'
            above=30;x=30.0                        | false | to be above '30'
            above=30;x=30.000000000000000000000001 | true  | to be above '30'
            atMost=30;x=+30                        | true  | to be at most '30'
            atMost=30;x=30.1                       | false | to be at most '30'
            below=30;x=3e1                         | false | to be below '30'
            below=-0.5;x=-1                        | true  | to be below '-0.5'
            above=30;x=1e999999999                 | true  | '1e999999999'
            above=0;below=1;x=1e-999999999         | true  | above '0' and below '1'
            above=0;below=1;x=0                    | false | above '0' and below '1'
            atLeast=5;atMost=5;x=5                 | true  | at least '5' and at most '5'
            atLeast=1s;below=2m;x=PT1M             | true  | it is 'PT1M'
            atLeast=1s;below=2m;x=120S             | false | it is '120S'
            atLeast=1s;below=2m;x=500              | false | , read in ms
            atLeast=10m;unit=s;x=1800              | true  | , read in s
            atLeast=10m;unit=S;x=599               | false | , read in s
            atLeast=10m;unit=h;x=1s                | false | it is '1s'
            above=PT1S;x=1000000001ns              | true  | above 'PT1S'
            above=1d;x=999999999d                  | true  | above '1d'
            below=0s;x=-PT0.5S                     | true  | below '0s'
            atLeast=1MB;x=1024KB                   | true  | it is '1024KB'
            atLeast=1MB;x=1 MB                     | true  | it is '1 MB'
            atLeast=1MB;x=1048575                  | false | , read in B
            atLeast=1MB;unit=KB;x=1024             | true  | , read in KB
            above=1B;atMost=2B;x=2                 | true  | above '1B' and at most '2B'
            atLeast=1B;below=2B;x=1                | true  | at least '1B' and below '2B'
            above=1;default=2                      | true  | it is '2' (the default, from ${default}, application.properties:2:9, as it is not set)
            above=1;default=2;x=1                  | false | it is '1'
            above=1s;unit=m;default=1              | true  | , read in m
            """)
    void comparesExactly(String settings, boolean match, String reason) {
        decide(settings).is(match, reason);
    }

    @ParameterizedTest
    @CsvSource({
        "ns,1ns",
        "us,1000ns",
        "ms,1000us",
        "s,1000ms",
        "m,60s",
        "h,60m",
        "d,24h",
        "B,1B",
        "KB,1024B",
        "MB,1024KB",
        "GB,1024MB",
        "TB,1024GB"
    })
    void bareValueIsInTheUnit(String unit, String one) {
        decide("x=1;unit=" + unit + ";atLeast=" + one + ";atMost=" + one).matches("read in " + unit);
    }

    @Test
    void valueWithItsOwnUnitIsNotSaidToBeInAnother() {
        decide("atLeast=1s;unit=h;x=1s").matches().never("read in");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30   | 30,5                   | a decimal number
            30   | NaN                    | a decimal number
            30   | Infinity               | a decimal number
            30   | 1_000                  | a decimal number
            30   | 31s                    | the bounds have no unit
            30   | 1e99999999999          | a decimal number
            30   | "31"                   | the quotes are part of the value
            1s   | 10MB                   | a duration such as
            1s   | 1.5s                   | a duration such as
            1s   | P1                     | a duration such as
            1s   | 9223372036854775807d   | a duration such as
            1MB  | 10s                    | a data size such as
            1MB  | 10mb                   | a data size such as
            1MB  | 9223372036854775807TB  | a data size such as
            """)
    void valueOfAnotherKindIsAnError(String bound, String value, String advice) {
        decide("x=" + value + ";above=" + bound)
                .fails(
                        "x is " + (value.length() > 12 ? "******" : "'" + value + "'")
                                + " (application.properties:1:3)",
                        advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x=1                       | nothing to test. Give at least one of atLeast, above, atMost, below
            atLeast=1;above=1         | both atLeast and above
            atMost=1;below=1          | both atMost and below
            atLeast=10;below=5        | no value of x can meet both atLeast = '10' (from ${atLeast}, application
            atLeast=5;below=5         | and below = '5'
            above=5;atMost=5          | and atMost = '5'
            atLeast=2m;atMost=1m      | no value of x
            above=1B;below=2B         | no value of x
            above=1ns;below=2ns       | no value of x
            atLeast=0;below=2m        | is a number, but below = '2m'
            atLeast=1s;below=2MB      | is a data size
            atLeast=ten               | atLeast is 'ten'
            below=1,5                 | Use a number (30.5), a duration
            above=1;unit=s            | only with bounds that have a unit
            above=1s;unit=KB          | as the bounds are durations
            above=1s;unit=seconds     | unit is 'seconds'
            above=1KB;unit=s          | as the bounds are data sizes
            above=1;default=2s;x=2    | defaultValue is '2s'
            """)
    void contradictoryAnnotationIsAnError(String settings, String message) {
        decide(settings).fails(message);
    }

    @Test
    void valueOfAMegabyteIsDecidedAndShortened() {
        String zeros = "0".repeat(1_000_000);
        Outcome outcome = given().env("ROOM_TEMP", "30." + zeros + "1").decide(Above.class);
        assertThat(outcome.matches("it is ******").reason()).hasSizeLessThan(300);
        given().env("ROOM_TEMP", "30." + zeros).decide(Above.class).isSkipped();
        given().env("ROOM_TEMP", "1" + zeros + "x").decide(Above.class).fails("a decimal number");
        decide("above=1s;x=1" + zeros).fails("a duration");
        decide("above=1s;x=PT1" + zeros).fails("a duration");
        decide("above=1KB;x=1" + zeros).fails("a data size");
    }

    @ConditionalOnPropertyRange(
            name = "door.pin",
            atLeast = "4711",
            below = "${below:4799}",
            defaultValue = "${default:4712}")
    static class Pin {}

    @Test
    void secretMasksTheValueTheBoundsAndTheDefault() {
        given().properties("door.pin=4750")
                .decide(Pin.class)
                .matches("at least ****** and below ******; it is ******")
                .never("47");
        given().decide(Pin.class).matches().never("47");
        given().properties("door.pin=47x").decide(Pin.class).fails().never("47");
        given().properties("default=47x")
                .decide(Pin.class)
                .fails("defaultValue is ******")
                .never("47");
        given().properties("below=4700").decide(Pin.class).fails("no value").never("47");
        given().properties("room.temp=${pin}", "pin=31")
                .decide(Above.class)
                .matches()
                .never("30", "31");
    }
}
