package com.example.shop;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.test.DryRun;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Each deployment's wiring, without its broker. */
class DeploymentTests {

    private final DryRun shop =
            DryRun.of(ShopApplication.class).withPropertyValues("conditions.host.addresses=192.0.2.1");

    @Test
    void production() {
        DryRun prod = shop.withProfiles("prod").withPropertyValues("shop.card.api-key=test");
        prod.assertNoProblems();
        prod.assertMatchesSnapshot(Path.of("src/test/wiring/prod.txt"));
    }

    @Test
    void productionNeedsTheKey() {
        assertThatThrownBy(shop.withProfiles("prod")::assertNoProblems)
                .hasMessageContainingAll("SubscriptionJob", "shop.card.api-key");
    }

    @Test
    void development() {
        shop.withProfiles("dev").assertNoProblems();
    }

    @Test
    void internalNetwork() {
        shop.withPropertyValues("conditions.host.addresses=10.20.0.7").assertNoProblems();
    }
}
