package dev.conditions.internal.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTests {

    @Property(seed = "1", tries = 200)
    void longTextComparesAsItsExactValueDoes(
            @ForAll BigDecimal number,
            @ForAll @IntRange(max = 1100) int leadingZeros,
            @ForAll @IntRange(min = 990, max = 1100) int trailingZeros,
            @ForAll boolean lastDigit,
            @ForAll @IntRange(min = -3, max = 3) int exponent) {
        String text = (number.signum() < 0 ? "-" : "")
                + "0".repeat(leadingZeros)
                + number.abs().setScale(2).toPlainString()
                + "0".repeat(trailingZeros)
                + (lastDigit ? "1" : "")
                + (exponent != 0 ? "e" + exponent : "");
        BigDecimal bound = number.scaleByPowerOfTen(exponent);

        assertThat(Decimals.parse(text).compareTo(bound)).isEqualTo(new BigDecimal(text).compareTo(bound));
    }

    @Test
    void longWholeNumberKeepsItsMagnitude() {
        assertThat(Decimals.parse("1" + "0".repeat(5000))).isEqualByComparingTo("1e5000");
        assertThat(Decimals.parse("." + "0".repeat(5000) + "25")).isEqualByComparingTo("25e-5002");
    }

    @ParameterizedTest
    @ValueSource(strings = {"e", ".1.", "1,", "--", " "})
    void longTextThatIsNoNumberIsRefused(String start) {
        assertThatThrownBy(() -> Decimals.parse(start + "0".repeat(2000))).isInstanceOf(NumberFormatException.class);
    }
}
