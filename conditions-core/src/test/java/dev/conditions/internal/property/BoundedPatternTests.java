package dev.conditions.internal.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.InvalidConditionException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedPatternTests {

    private static boolean covers(String regex, String text) {
        return BoundedPattern.compile(regex, false, "a", false).covers(ResolvedProperty.literal("a", text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x(((a{0,9}){9999}){9999}){9999}y",
                "x(?:(?:(?:(?:$){9999}){9999}){9999}){9999}y",
                "x(?<n>((\\z){9999}){9999}){9999}y"
            })
    void workThatReadsNoCharacterIsCountedOrEndsAtOnce(String regex) {
        try {
            assertThat(covers(regex, "x")).isFalse();
        } catch (InvalidConditionException gaveUp) {
            assertThat(gaveUp).hasMessageContainingAll("takes too much work", regex);
        }
    }

    @Test
    void emptyAlternativesAreCounted() {
        assertThatThrownBy(() -> covers("x" + "(|)".repeat(45) + "(?!)", "x"))
                .hasMessageContaining("takes too much work");
    }

    @Test
    void countingChangesNoMatch() {
        List<String> parts = List.of(
                "(", ")", "(?:", "(?=", "(?<!", "(?i)", "(?i:", "(?>", "(?<n>", "[", "]", "[^", "\\(", "\\[", "\\Q",
                "\\E", "\\\\", "a", "A", "?", "=", "|", "*", "{2}", "\\1", "$");
        var random = new Random(24);
        int compared = 0;
        for (int i = 0; i < 30_000; i++) {
            String regex = Stream.generate(() -> parts.get(random.nextInt(parts.size())))
                    .limit(1 + random.nextInt(6))
                    .collect(Collectors.joining());
            Pattern plain;
            try {
                plain = Pattern.compile(regex);
            } catch (PatternSyntaxException broken) {
                continue;
            }
            for (String text : List.of("", "a", "aa", "(", "?", "=", "(a", "]", "[")) {
                assertThat(covers(regex, text))
                        .as("%s on %s", regex, text)
                        .isEqualTo(plain.matcher(text).matches());
            }
            compared++;
        }
        assertThat(compared).isGreaterThan(3_000);
    }
}
