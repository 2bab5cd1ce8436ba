package dev.conditions.internal.condition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTests {
    private static Reason on(String key, boolean holds) {
        return new PropertyReason(
                ConditionalOnPropertyExist.class, holds, key, PropertyTest.SET, List.of(), Phrase.of("what it is"));
    }

    @Test
    void bootsReportSeesTheReason() {
        var verdict = new Verdict(on("a", false));
        assertThat(verdict).hasToString("@ConditionalOnPropertyExist wanted a to be set; it is what it is");
        assertThat(verdict.getConditionMessage()).hasToString(verdict.getMessage());
    }

    @Test
    void verdictsAreEqualByAnswerAndReason() {
        assertThat(new Verdict(on("a", true)))
                .isEqualTo(new Verdict(on("a", true)))
                .hasSameHashCodeAs(new Verdict(on("a", true)))
                .isNotEqualTo(new Verdict(on("a", false)))
                .isNotEqualTo(new Verdict(on("b", true)));
    }

    @ParameterizedTest
    @CsvSource({"ALL, false, b", "ANY, true, a", "NONE, false, a"})
    void junctionKnowsEveryKeyAndTheMembersThatDecided(Junction.Kind kind, boolean holds, String deciding) {
        Junction junction = Junction.of(null, kind, List.of(on("a", true), on("b", false)));
        assertThat(junction.holds()).isEqualTo(holds);
        assertThat(junction.keys()).containsExactly("a", "b");
        assertThat(junction.deciding()).flatMap(Reason::keys).containsExactly(deciding);
    }
}
