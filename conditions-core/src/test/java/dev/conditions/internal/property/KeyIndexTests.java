package dev.conditions.internal.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class KeyIndexTests {

    private static List<String> near(String name, boolean prefixed, String... keys) {
        return new KeyIndex(keys, prefixed).near(PropertyName.of(name));
    }

    @Test
    void findsEverySpellingAtAndBelowTheNameOnceAndInOrder() {
        String[] keys = {"app.a-z09", "APP_AZ09", "app.aZ09[0]", "app.az09.x.y", "APP_A_Z09__X", "\ufeffapp.az09"};
        assertThat(near("app.a-z09", false, keys)).containsExactly(keys);
    }

    @Test
    void leavesOutOtherKeys() {
        assertThat(near(
                        "app.az09",
                        false,
                        "app",
                        "app.z09",
                        "app.a09",
                        "app.az9",
                        "app.az0",
                        "app.za09",
                        "app.az09x",
                        "app.az09-x",
                        "X_APP_AZ09"))
                .isEmpty();
        assertThat(near("app", false)).isEmpty();
    }

    @Test
    void variableMayCarryAPrefix() {
        assertThat(near("app.a", true, "X_Y_APP_A", "_APP_A", "XAPP_A", "APP_A"))
                .containsExactly("X_Y_APP_A", "_APP_A", "APP_A");
    }
}
