package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.junit.jupiter.api.Test;

/** The shop outside the internal network. */
class ExternalShopTests {

    @Test
    void asksForAPassword() throws Exception {
        try (var shop =
                new RunningShop("conditions.host.addresses=192.0.2.7", "spring.security.user.password=sesame")) {
            assertThat(shop.get("/").statusCode()).isEqualTo(401);
            assertThat(shop.get("/actuator/wiring").statusCode()).isEqualTo(401);
            String credentials = Base64.getEncoder().encodeToString("user:sesame".getBytes(StandardCharsets.UTF_8));
            assertThat(shop.get("/", "Authorization", "Basic " + credentials).statusCode())
                    .isEqualTo(200);
        }
    }
}
