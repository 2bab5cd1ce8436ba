package dev.conditions.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolloutTests {

    private static final int INSTANCES = 10_000;

    private static BitSet instancesOn(String flag, double percent) {
        var on = new BitSet();
        for (int i = 0; i < INSTANCES; i++) {
            on.set(i, new Rollout(percent).includes(Rollout.position(flag, "pod-" + i)));
        }
        return on;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 5, 25, 50, 90})
    void shareIsNearThePercentage(double percent) {
        double expected = INSTANCES * percent / 100;
        double deviation = Math.sqrt(expected * (1 - percent / 100));
        assertThat((double) instancesOn("features.email", percent).cardinality())
                .isBetween(expected - 3 * deviation, expected + 3 * deviation);
    }

    @Test
    void twoFlagsAreIndependent() {
        BitSet both = instancesOn("features.a", 50);
        both.and(instancesOn("features.b", 50));
        assertThat(both.cardinality()).isBetween(2370, 2630);
    }

    @Test
    void raisingTheShareTurnsNoInstanceOff() {
        var before = new BitSet();
        for (double percent : new double[] {0, 1, 12.5, 13, 50, 99, 100}) {
            BitSet after = instancesOn("features.email", percent);
            before.andNot(after);
            assertThat(before.cardinality()).isZero();
            before = after;
        }
        assertThat(before.cardinality()).isEqualTo(INSTANCES);
    }

    /** The digests are those of {@code printf 'featuresemail:pod-1' | sha256sum}, and so on. */
    @ParameterizedTest
    @CsvSource({
        "features.email,pod-1,2044ec5c",
        "features.email,pod-2,57ec8c4f",
        "features.email,Pod-1,cf3d0e29",
        "features.new-cart,pod-1,89525a1a",
        "beta,köln-7,4eeeb3ee"
    })
    void hashIsFixedForAllReleases(String flag, String instance, String digest) {
        assertThat(Rollout.position(flag, instance)).isEqualTo(Long.parseLong(digest, 16) * 100 / 0x1p32);
    }

    @ParameterizedTest
    @ValueSource(strings = {"features.newCart", "features.new_cart", "FEATURES_NEW_CART", "FEATURES_NEWCART"})
    void spellingsOfAFlagAgree(String spelling) {
        assertThat(Rollout.position(spelling, "pod-1")).isEqualTo(Rollout.position("features.new-cart", "pod-1"));
    }

    @Test
    void shareEndsJustBeforeItsPercentage() {
        assertThat(Rollout.parse("12.5%").includes(12.499)).isTrue();
        assertThat(Rollout.parse("12.5%").includes(12.5)).isFalse();
    }
}
