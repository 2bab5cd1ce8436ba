package com.example.shop.home;

import dev.conditions.property.ConditionalOnFeature;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** With {@code shop.new-home-page=25%}, about a quarter of the instances serve the new variant to all their visitors. */
@Configuration(proxyBeanMethods = false)
class HomePageConfiguration {

    @Bean
    @ConditionalOnFeature("shop.new-home-page")
    HomePage newHomePage() {
        return new HomePage("See what is new today");
    }

    @Bean
    @ConditionalOnFeature(name = "shop.new-home-page", enabled = false)
    HomePage classicHomePage() {
        return new HomePage("Welcome to the shop");
    }
}
