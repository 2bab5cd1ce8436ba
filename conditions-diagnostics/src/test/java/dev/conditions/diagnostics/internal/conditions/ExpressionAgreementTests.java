package dev.conditions.diagnostics.internal.conditions;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Expressions;
import dev.conditions.support.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.MapPropertySource;

/** Generated expressions and values, from a fixed seed. */
class ExpressionAgreementTests {

    private static final List<String> WORDS = List.of("eu", "EU", "edge", "e", "eu-1", "true", "7", "null");
    private static final List<String> NUMBERS =
            List.of("0", "1", "7", "-3", "2.5", "7.0", "100", "+1", "7L", "-3l", "0x10", "2.5d");
    private static final List<String> TRUTHS = List.of("true", "false", "TRUE", "False");
    private static final List<String> ORDERS = List.of("==", "!=", "<", "<=", ">", ">=", "eq", "ne", "lt", "GE");
    private static final List<String> PIECES = List.of(
            "'",
            "\"",
            "${",
            "}",
            "#{",
            "{",
            "(",
            ")",
            "[",
            "]",
            ":",
            ",",
            ".",
            "?",
            "!",
            "\\",
            " ",
            "\n",
            "\0",
            "é",
            "*",
            "@",
            "&",
            "#",
            "$",
            "_",
            "-",
            "+",
            "=",
            "==",
            "<",
            " or ",
            " and ",
            " matches ",
            "true",
            "null",
            "1",
            "1e99999999999",
            "a",
            "${a}",
            "${b:1}",
            "'${a}'",
            "'x'",
            "T(",
            "new ",
            "environment",
            ".getProperty(",
            ".contains(",
            ".length()",
            ".empty");

    private final Random random = new Random(20);

    @Test
    void bothAnnotationsAndTheReadingOfBootsAgreeOnPlainValues() {
        int matches = 0;
        for (int round = 0; round < 40; round++) {
            String[] properties = {
                "w0=" + pick(WORDS),
                "w1=" + pick(WORDS),
                "n0=" + pick(NUMBERS),
                "n1=" + pick(NUMBERS),
                "t0=" + pick(TRUTHS),
                "t1=" + pick(TRUTHS),
                "zero=0",
                "w\\:0=" + pick(WORDS)
            };
            var expressions = new Expressions(given().properties(properties));
            for (int i = 0; i < 50; i++) {
                String text = random.nextInt(4) == 0 ? "#{" + truth(3) + "}" : truth(3);
                Outcome boots = expressions.boots(text);
                assertThat(boots.result()).as("%s: %s", text, boots).isNotEqualTo(Outcome.Result.ERROR);
                for (Outcome other :
                        List.of(expressions.ours(text), expressions.read(text, BootExpressionTests::read))) {
                    assertThat(other.result())
                            .as("%s with %s: %s", text, List.of(properties), other)
                            .isEqualTo(boots.result());
                }
                matches += boots.result() == Outcome.Result.MATCH ? 1 : 0;
            }
        }
        assertThat(matches).isBetween(700, 1300);
    }

    /** The table in docs/migrating.md. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            !'${a}'.isEmpty()           => b: 1      => MATCH    => false
            'x,y'.contains('${a}')      => b: 1      => NO_MATCH => true
            !'${a}'.startsWith('${')    => b: 1      => NO_MATCH => true
            environment['a'] != ''      => b: 1      => MATCH    => false
            ${a}                        => b: 1      => ERROR    => false
            ${a}                        => `a: ''`   => ERROR    => false
            ${a}                        => a: 'yes'  => ERROR    => true
            '${a}' != ''                => a: it's   => ERROR    => true
            '${a}' == 'x'               => `a: 'x '` => NO_MATCH => true
            '${a:}'.contains('x')       => a: [x]    => NO_MATCH => true
            '${aB:}' == 'x'             => a-b: x    => NO_MATCH => true
            ${a} == true                => a: 1      => NO_MATCH => true
            ${a} == '7'                 => a: 7      => NO_MATCH => true
            ${a:true}                   => `a: ''`   => ERROR    => true
            {7L}.contains(${a})         => a: 7      => NO_MATCH => true
            ${a} == 0.1f                => a: 0.1    => NO_MATCH => true
            """)
    void theyDifferWhereTheManualSaysSo(String text, String yaml, Outcome.Result boots, boolean ours) {
        var expressions = new Expressions(given().yaml(yaml));
        assertThat(expressions.boots(text).result()).isEqualTo(boots);
        expressions.ours(text).is(ours);
    }

    @Test
    void flagOrNumberThatIsMissingInAnyWayTakesItsDefault() {
        for (int i = 0; i < 500; i++) {
            String text = pick(List.of(
                    pick(List.of("", "!")) + "${a:" + pick(TRUTHS) + "}",
                    "${a:" + pick(TRUTHS) + "} == " + pick(TRUTHS),
                    "${a:" + pick(NUMBERS) + "} " + pick(ORDERS) + " " + pick(NUMBERS),
                    pick(NUMBERS) + " " + pick(ORDERS) + " ${a:${b:" + pick(NUMBERS) + "}}"));
            String missing = pick(List.of("", " ", "${UNSET}"));

            assertThat(new Expressions(given().args("a=" + missing, "b=" + missing))
                            .ours(text)
                            .result())
                    .as("%s with '%s'", text, missing)
                    .isEqualTo(new Expressions(given()).boots(text).result());
        }
    }

    @Test
    void noValueChangesTheStructure() {
        for (int i = 0; i < 500; i++) {
            String value = "x" + noise().replace("${", "$ {") + "x";
            var expressions = withValue(value);
            expressions.ours("'${a}' == 'debug'").isSkipped();
            expressions
                    .ours("${a} == ${a} and !'${a}'.isEmpty() and '${a}'.length() == " + value.length())
                    .matches();
            expressions.ours("${a}").fails("a is ");
        }
    }

    @Test
    void anyTextEndsInAVerdictOrInOurOwnError() {
        int verdicts = 0;
        for (int round = 0; round < 100; round++) {
            var expressions = withValue(noise());
            for (int i = 0; i < 60; i++) {
                String valid = truth(1).replace("w0", "a").replace("n0", "a").replace("zero", "a");
                int cut = random.nextInt(valid.length());
                String text = i % 3 == 0
                        ? noise()
                        : valid.substring(0, cut)
                                + (i % 3 == 1 ? pick(PIECES) : "")
                                + valid.substring(cut + random.nextInt(2));
                Outcome outcome = expressions.ours(text);
                assertThat(outcome.reason()).as(text).isNotBlank().doesNotContain("\n");
                assertThat(expressions.read(text, BootExpressionTests::read).reason())
                        .as(text)
                        .isNotBlank();
                verdicts += outcome.result() != Outcome.Result.ERROR ? 1 : 0;
            }
        }
        assertThat(verdicts).isBetween(1000, 5000);
    }

    private static Expressions withValue(String value) {
        return new Expressions(given().source(new MapPropertySource("test", Map.of("a", value))));
    }

    private String noise() {
        return Stream.generate(() -> pick(PIECES)).limit(1 + random.nextInt(8)).collect(Collectors.joining());
    }

    private String truth(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 1, 2 ->
                truth(depth - 1) + pick(List.of(" and ", " && ", " AND ", " or ", " || ", " Or ")) + truth(depth - 1);
            case 3 -> pick(List.of("!", "not ", "NOT ")) + "(" + truth(depth - 1) + ")";
            case 4 -> "(" + truth(depth - 1) + " or " + truth(depth - 1) + ")";
            case 5 -> "(" + truth(depth - 1) + pick(List.of(") == (", ") != (")) + truth(depth - 1) + ")";
            default -> comparison();
        };
    }

    private String comparison() {
        String order = " " + pick(ORDERS) + " ";
        String equality = pick(List.of(" == ", " != "));
        return switch (random.nextInt(13)) {
            case 0 -> pick(List.of("", "!")) + bare("t", TRUTHS);
            case 1 -> bare("t", TRUTHS) + equality + bare("t", TRUTHS);
            case 2, 3 -> bare("n", NUMBERS) + order + bare("n", NUMBERS);
            case 4, 5 -> text() + order + text();
            case 6 ->
                text() + "." + pick(List.of("equals", "equalsIgnoreCase", "contains", "startsWith", "endsWith")) + "("
                        + text() + ")";
            case 7 -> text() + pick(List.of(".isEmpty()", ".isBlank()", ".empty", ".blank"));
            case 8 -> text() + ".length()" + order + bare("n", NUMBERS);
            case 9 -> text() + " matches '" + pick(List.of("e.*", "[a-z]{2}", "\\d+", "(?i)eu")) + "'";
            case 10 -> "{" + text() + ", " + text() + "}.contains(" + text() + ")";
            case 11 ->
                "T(org.springframework.util.StringUtils)." + pick(List.of("hasText", "hasLength", "isEmpty")) + "("
                        + text() + ")";
            default -> pick(List.of(text(), "environment['unset']")) + equality + pick(List.of("null", "7", "true"));
        };
    }

    private String text() {
        String text = switch (random.nextInt(8)) {
            case 0 -> "'" + pick(List.of("", " ", "it''s", "${unset:}")) + "'";
            case 1 -> "\"" + bare("w", WORDS) + "\"";
            case 2 -> "'" + bare("w", WORDS) + "-" + bare("n", NUMBERS) + "'";
            case 3 ->
                pick(List.of(
                        "'${w\\:0:none}'",
                        "environment['w0']",
                        "environment.getProperty('w1')",
                        "environment.getProperty('unset', 'eu')"));
            default -> "'" + bare("w", WORDS) + "'";
        };
        return text + pick(List.of("", "", "", ".trim()", ".toLowerCase()", ".toUpperCase()"));
    }

    /** A literal, or a placeholder that gives one. */
    private String bare(String key, List<String> values) {
        return switch (random.nextInt(7)) {
            case 0, 1 -> pick(values);
            case 2 -> "${unset:" + bare(key, values) + "}";
            case 3 -> "${" + key + "${zero}}";
            case 4 -> "${" + key + "1:" + pick(values) + "}";
            default -> "${" + key + random.nextInt(2) + "}";
        };
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
