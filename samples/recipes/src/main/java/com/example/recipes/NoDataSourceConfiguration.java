package com.example.recipes;

import dev.conditions.bean.ConditionalOnEventualBean;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Runs with a data source or with none. */
@Configuration(proxyBeanMethods = false)
class NoDataSourceConfiguration {

    interface Products {
        List<String> names();
    }

    @Bean
    @ConditionalOnEventualBean(DataSource.class)
    Products storedProducts(DataSource dataSource) {
        return () -> JdbcClient.create(dataSource)
                .sql("SELECT name FROM product")
                .query((row, number) -> row.getString(1))
                .list();
    }

    @Bean
    @ConditionalOnEventualBean(value = DataSource.class, exist = false)
    Products demoProducts() {
        return () -> List.of("demo");
    }
}
