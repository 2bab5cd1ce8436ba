package dev.conditions.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextsTests {

    @Test
    void quotesWithoutCredentials() {
        assertThat(Texts.quote("ftp://me:s3cr3t@host")).isEqualTo("'ftp://******@host'");
    }

    @Test
    void shortensAfterMaskingAndNeverInsideACharacter() {
        String hundred = "a".repeat(100);
        assertThat(Texts.quote(hundred)).isEqualTo("'" + hundred + "'");
        assertThat(Texts.quote(hundred + "b")).isEqualTo("'" + hundred + "...' (101 characters)");
        assertThat(Texts.quote("a".repeat(99) + "\ud83d\ude00"))
                .isEqualTo("'" + "a".repeat(99) + "...' (101 characters)");
        assertThat(Texts.quote("ftp://me:" + hundred + "@host")).isEqualTo("'ftp://******@host'");
    }

    @Test
    void showsWhatCannotBeSeen() {
        assertThat(Texts.escape("a b\n\r\t\0\u001b\u00a0\u200b\u2028\ufeffé"))
                .isEqualTo("a b\\n\\r\\t\\u0000\\u001b\\u00a0\\u200b\\u2028\\ufeffé");
        assertThat(Texts.escape("plain é")).isEqualTo("plain é");
    }

    @Test
    void cutsALongList() {
        assertThat(Texts.list(Collections.nCopies(20, "a"), item -> item)).isEqualTo("[" + "a, ".repeat(19) + "a]");
        assertThat(Texts.list(Collections.nCopies(23, "a"), item -> item))
                .isEqualTo("[" + "a, ".repeat(20) + "and 3 more]");
    }

    @Test
    void singleItemNeedsNoLead() {
        assertThat(Texts.oneOrList("one of", List.of(1), String::valueOf)).isEqualTo("1");
        assertThat(Texts.oneOrList("one of", List.of(1, 2), String::valueOf)).isEqualTo("one of [1, 2]");
    }
}
