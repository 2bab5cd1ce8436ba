package dev.conditions.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PhraseTests {

    @Test
    void partsStayOnOneLine() {
        assertThat(Phrase.of("set ", "a\nb", " to ", 7).text()).isEqualTo("set a\\nb to 7");
    }

    @Test
    void nestedPhraseIsEscapedOnceAndToldWhoReadsIt() {
        Phrase inner = Phrase.of("a\tb ", (Phrase) Disclosure::name);
        assertThat(Phrase.of("is ", inner).text(Disclosure.NONE)).isEqualTo("is a\\tb NONE");
    }
}
