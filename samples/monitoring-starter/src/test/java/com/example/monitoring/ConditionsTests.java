package com.example.monitoring;

import static dev.conditions.test.ConditionAssertions.assertThatConditionsIn;

import org.junit.jupiter.api.Test;

class ConditionsTests {

    @Test
    void areValidAndHaveMetadata() {
        assertThatConditionsIn("com.example.monitoring").areValid().haveMetadata();
    }
}
