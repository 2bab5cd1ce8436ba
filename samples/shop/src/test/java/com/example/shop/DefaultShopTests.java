package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.scheduling.config.ScheduledTaskHolder;

/** The shop with its defaults, on the internal network. */
@ExtendWith(OutputCaptureExtension.class)
class DefaultShopTests {

    private static RunningShop shop;

    @BeforeAll
    static void start() {
        shop = new RunningShop("conditions.host.addresses=10.20.0.7", "shop.new-home-page=0%");
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @Test
    void servesTheClassicPageToAnyoneAndTimesIt(CapturedOutput output) throws Exception {
        assertThat(shop.get("/").body()).isEqualTo("Welcome to the shop");
        assertThat(output.getOut()).contains("HomeController.home() took");
    }

    @Test
    void closesAndOpensWhileRunning() throws Exception {
        shop.post("/maintenance?closed=true");
        int whileClosed = shop.get("/").statusCode();
        shop.post("/maintenance?closed=false");
        assertThat(whileClosed).isEqualTo(503);
        assertThat(shop.get("/").statusCode()).isEqualTo(200);
    }

    @Test
    void chargesByInvoice() throws Exception {
        assertThat(shop.post("/payments?cents=250").body()).isEqualTo("Invoice 1 for 250 cents");
    }

    @Test
    void hasNoPremiumEndpoint() throws Exception {
        assertThat(shop.get("/recommendations/tea").statusCode()).isEqualTo(404);
    }

    @Test
    void saysWhyItHasNone() throws Exception {
        assertThat(shop.get("/actuator/wiring/RecommendationController").body())
                .contains("\"registered\":false", "shop.plan");
    }

    @Test
    void keepsTheSessionIdInACookie() throws Exception {
        String cookie = shop.get("/visits").headers().allValues("Set-Cookie").stream()
                .filter(header -> header.startsWith("SESSION="))
                .map(header -> header.substring(0, header.indexOf(';')))
                .findFirst()
                .orElseThrow();
        assertThat(shop.get("/visits", "Cookie", cookie).body()).isEqualTo("2");
    }

    @Test
    void handlesQueuedOrders() throws Exception {
        shop.post("/orders/coffee");
        await().untilAsserted(() -> assertThat(shop.get("/orders").body()).isEqualTo("[\"coffee\"]"));
    }

    @Test
    void schedulesNothing() {
        assertThat(shop.context().getBean(ScheduledTaskHolder.class).getScheduledTasks())
                .isEmpty();
    }
}
