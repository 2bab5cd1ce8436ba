package dev.conditions.test;

import static dev.conditions.test.ConditionAssertions.assertThatConditionsIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.conditions.diagnostics.internal.keys.KeyMetadata;
import org.junit.jupiter.api.Test;

class PackageConditionsAssertTests {

    @Test
    void soundAnnotationsPass() {
        assertThatConditionsIn("com.example.sound").areValid();
    }

    @Test
    void everyFaultIsListed() {
        assertThatThrownBy(() -> assertThatConditionsIn("com.example.faulty")
                        .haveMetadata()
                        .areValid())
                .hasMessageContainingAll("Faulty#emptyRange", "Put the lower bound below", "Faulty#noBean");
    }

    @Test
    void packageWithoutAConditionFails() {
        assertThatThrownBy(() -> assertThatConditionsIn("dev.conditions.tset"))
                .hasMessageContaining("'dev.conditions.tset'");
    }

    @Test
    void missingMetadataIsGivenToPaste() {
        String message = catchThrowable(
                        () -> assertThatConditionsIn("com.example.sound").haveMetadata())
                .getMessage();

        assertThat(KeyMetadata.parse("{\"properties\": [" + message.substring(message.indexOf('{')) + "]}"))
                .extracting(key -> key.name() + " " + key.type())
                .containsExactly(
                        "sound.length java.time.Duration",
                        "sound.recorder-enabled java.lang.Boolean",
                        "sound.sink java.lang.String",
                        "sound.tracks java.util.Map<java.lang.String,java.lang.Object>",
                        "sound.volume java.lang.String");
    }
}
