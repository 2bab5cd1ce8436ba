package com.example.consumer;

import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.network.ConditionalOnReachable;
import dev.conditions.property.ConditionalOnFeature;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

/** The conditions that AOT processing refuses, behind a profile that it does not see. */
@Configuration(proxyBeanMethods = false)
@Profile("live")
class LiveBeans {

    @Bean
    @ConditionalOnReachable(value = "127.0.0.1:${app.busy-port}", timeout = "10s")
    Marker serverUp() {
        return new Marker();
    }

    @Bean
    @ConditionalOnReachable("${app.other-server}")
    Marker unnamedServerUp() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPortAvailable("${app.free-port}")
    Marker freePort() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPortAvailable("${app.busy-port}")
    Marker busyPort() {
        return new Marker();
    }

    @Bean
    @ConditionalOnFeature("app.rollout")
    Marker inRollout() {
        return new Marker();
    }

    @Bean
    @ConditionalOnFeature(name = "app.rollout", enabled = false)
    Marker outsideRollout() {
        return new Marker();
    }
}
