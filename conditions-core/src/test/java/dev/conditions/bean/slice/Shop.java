package dev.conditions.bean.slice;

import dev.conditions.bean.ConditionalOnEventualBean;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
class Shop {

    static class Part {}

    @Bean
    @ConditionalOnEventualBean(Warehouse.class)
    Part shipping() {
        return new Part();
    }

    @Bean
    @ConditionalOnEventualBean(value = Warehouse.class, exist = false)
    Part pickUp() {
        return new Part();
    }
}
