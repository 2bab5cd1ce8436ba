package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Both security configurations authenticate. */
class SecurityTests {

    @Test
    void outsideOnlyTheLoginPageTakesThePassword() throws Exception {
        try (var shop = new RunningShop("conditions.host.addresses=192.0.2.7")) {
            assertThat(shop.get("/").headers().firstValue("Location").orElseThrow())
                    .endsWith("/login");
            assertThat(shop.get("/actuator/wiring").statusCode()).isEqualTo(302);
            assertThat(shop.get("/login").body()).contains("password");
        }
    }

    @Test
    void insideHttpBasicIsNeededAndEnough() throws Exception {
        try (var shop = new RunningShop("conditions.host.addresses=10.20.0.7")) {
            assertThat(shop.get("/", "Authorization", "None").statusCode()).isEqualTo(401);
            assertThat(shop.get("/").statusCode()).isEqualTo(200);
        }
    }
}
