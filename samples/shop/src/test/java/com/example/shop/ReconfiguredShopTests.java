package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jms.config.JmsListenerEndpointRegistry;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.scheduling.config.ScheduledTask;
import org.springframework.scheduling.config.ScheduledTaskHolder;
import org.springframework.scheduling.config.Task;
import org.springframework.scheduling.config.TaskExecutionOutcome;

/** The shop on the internal network, with every other choice made the other way. */
class ReconfiguredShopTests {

    private static RunningShop shop;

    @BeforeAll
    static void start() {
        shop = new RunningShop(
                "conditions.host.addresses=10.20.0.7",
                "spring.profiles.active=dev",
                "shop.new-home-page=100%",
                "shop.plan=premium",
                "shop.session-id=header",
                "shop.region=EU",
                "shop.order-listener=off",
                "shop.timing=off");
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @Test
    void servesTheNewPageWithNoProxyForTiming() throws Exception {
        assertThat(shop.get("/").body()).isEqualTo("See what is new today");
        assertThat(AopUtils.isAopProxy(shop.context().getBean("homeController")))
                .isFalse();
    }

    @Test
    void onlyPretendsToCharge() throws Exception {
        assertThat(shop.post("/payments?cents=250").body()).isEqualTo("Pretended to charge 250 cents");
    }

    @Test
    void createsTheRecommenderAtTheFirstRequest() throws Exception {
        ConfigurableListableBeanFactory beans = shop.context().getBeanFactory();
        assertThat(beans.containsSingleton("scopedTarget.recommender")).isFalse();
        assertThat(shop.get("/recommendations/tea").body()).isEqualTo("[\"black tea\",\"green tea\"]");
        assertThat(beans.containsSingleton("scopedTarget.recommender")).isTrue();
    }

    @Test
    void keepsTheSessionIdInAHeader() throws Exception {
        String id = shop.get("/visits").headers().firstValue("X-Auth-Token").orElseThrow();
        assertThat(shop.get("/visits", "X-Auth-Token", id).body()).isEqualTo("2");
    }

    @Test
    void leavesOrdersInTheQueue() throws Exception {
        assertThat(shop.context().getBean(JmsListenerEndpointRegistry.class).getListenerContainers())
                .isEmpty();
        assertThat(shop.post("/orders/coffee").statusCode()).isEqualTo(200);
        JmsTemplate jms = shop.context().getBean(JmsTemplate.class);
        jms.setReceiveTimeout(10_000);
        assertThat(jms.receiveAndConvert("orders")).isEqualTo("coffee");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void runsTheVatReport(CapturedOutput output) {
        Set<ScheduledTask> tasks =
                shop.context().getBean(ScheduledTaskHolder.class).getScheduledTasks();
        assertThat(tasks).singleElement().asString().contains("VatReportJob");
        Task report = tasks.iterator().next().getTask();
        await().until(() -> report.getLastExecutionOutcome().status() == TaskExecutionOutcome.Status.SUCCESS);

        // The scheduled run may have ended before the capture began.
        report.getRunnable().run();
        assertThat(output.getOut()).contains("Orders liable to VAT: 0");
    }
}
