package dev.conditions.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTests {

    @Test
    void squashKeepsLettersAndDigitsInLowerCase() {
        assertThat(Spelling.squash("App.API_key-2[I]")).isEqualTo("appapikey2i");
    }

    @ParameterizedTest
    @CsvSource({
        "'','',0",
        "abc,'',3",
        "abc,abc,0",
        "abc,ab,1",
        "abc,bc,1",
        "abc,axc,1",
        "ab,ba,1",
        "smtp,smpt,1",
        "abcd,badc,2",
        "abc,cab,2",
        "ab,bc,2",
        "kitten,sitting,3"
    })
    void distanceCountsEditsInEitherDirection(String from, String to, int edits) {
        assertThat(Spelling.distance(from, to)).isEqualTo(edits);
        assertThat(Spelling.distance(to, from)).isEqualTo(edits);
    }

    @Test
    void nearestIgnoresCaseAndPunctuationAndPrefersTheFirst() {
        assertThat(Spelling.nearest("my-sq", List.of("mssql", "MY_SQL"))).contains("MY_SQL");
        assertThat(Spelling.nearest("ab", List.of("ax", "xb"))).contains("ax");
        assertThat(Spelling.nearest("a".repeat(1_000_000), List.of("x", "aaa"))).contains("aaa");
        assertThat(Spelling.nearest("a", List.of())).isEmpty();
    }
}
