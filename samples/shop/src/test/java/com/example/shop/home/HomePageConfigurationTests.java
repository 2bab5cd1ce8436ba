package com.example.shop.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.test.ConditionMatrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class HomePageConfigurationTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(HomePageConfiguration.class);

    @Test
    void everyInstanceHasOneVariant() {
        ConditionMatrix.of(runner)
                .vary("shop.new-home-page", "on", "off", "50%", null)
                .vary("conditions.instance-id", "shop-1", "shop-2", "shop-3")
                .assertSingleBean(HomePage.class);
    }

    @Test
    void aboutAQuarterOfTheInstancesGetTheNewOne() {
        List<Boolean> isNew = new ArrayList<>();
        for (int instance = 0; instance < 60; instance++) {
            runner.withPropertyValues("shop.new-home-page=25%", "conditions.instance-id=shop-" + instance)
                    .run(context -> isNew.add(context.containsBean("newHomePage")));
        }
        assertThat(Collections.frequency(isNew, true)).isBetween(8, 22);
    }
}
