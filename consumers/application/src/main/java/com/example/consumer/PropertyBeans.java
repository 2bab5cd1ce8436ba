package com.example.consumer;

import dev.conditions.database.DatabaseType;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyContains;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyExpression;
import dev.conditions.property.ConditionalOnPropertyRange;
import dev.conditions.property.ConditionalOnPropertyValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** One bean that each property annotation keeps, and one that it skips. */
@Configuration(proxyBeanMethods = false)
class PropertyBeans {

    @Bean
    @ConditionalOnPropertyExist("app.api-key")
    Marker keySet() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyExist("app.other-key")
    Marker otherKeySet() {
        return new Marker();
    }

    @Bean
    @ConditionalOnMissingProperty("app.proxy")
    Marker proxyMissing() {
        return new Marker();
    }

    @Bean
    @ConditionalOnMissingProperty("app.apiKey")
    Marker keyMissing() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyValue(name = "app.password", noneOf = "changeit")
    Marker strongPassword() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyValue(name = "app.password", anyOf = "changeit")
    Marker defaultPassword() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyContains(name = "app.exporters", anyOf = "jmx")
    Marker jmxListed() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyContains(name = "app.exporters", anyOf = "log")
    Marker logListed() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyRange(name = "app.timeout", below = "1m")
    Marker shortTimeout() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyRange(name = "app.timeout", atLeast = "1m")
    Marker longTimeout() {
        return new Marker();
    }

    @Bean
    @ConditionalOnFeature("app.beta")
    Marker betaOn() {
        return new Marker();
    }

    @Bean
    @ConditionalOnFeature(name = "app.beta", enabled = false)
    Marker betaOff() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyExpression("${app.beta} and !'${app.api-key}'.isEmpty() and ${app.exporters}.contains('jmx')")
    Marker expressionHolds() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyExpression("${app.store} == 'memory' or ${app.password} == 'changeit'")
    Marker expressionFails() {
        return new Marker();
    }

    @Bean
    @DatabaseType(DatabaseType.MYSQL)
    Marker mysqlDao() {
        return new Marker();
    }

    @Bean
    @DatabaseType(DatabaseType.MONGODB)
    Marker mongoDao() {
        return new Marker();
    }

    @Bean
    @DatabaseType(value = DatabaseType.POSTGRESQL, urlProperty = "app.reporting-url")
    Marker secondPostgres() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyContains(name = "app.clients.*.provider", anyOf = "github")
    Marker githubLogin() {
        return new Marker();
    }

    @Bean
    @ConditionalOnPropertyValue(
            name = "app.store",
            anyOf = "redis",
            allowed = {"redis", "memory"})
    Marker redisStore() {
        return new Marker();
    }

    @Bean
    @ConditionalOnFeature(name = "app.beta-search", defaultValue = "${app.beta}")
    Marker betaSearch() {
        return new Marker();
    }
}
