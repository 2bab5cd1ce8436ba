package com.example.shop.session;

import dev.conditions.property.ConditionalOnPropertyValue;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.session.MapSessionRepository;
import org.springframework.session.config.annotation.web.http.EnableSpringHttpSession;
import org.springframework.session.web.http.CookieHttpSessionIdResolver;
import org.springframework.session.web.http.HeaderHttpSessionIdResolver;
import org.springframework.session.web.http.HttpSessionIdResolver;

/** Browsers want a cookie; other clients find a header easier. */
@Configuration(proxyBeanMethods = false)
@EnableSpringHttpSession
class SessionConfiguration {

    @Bean
    MapSessionRepository sessionRepository() {
        return new MapSessionRepository(new ConcurrentHashMap<>());
    }

    @Bean
    @ConditionalOnPropertyValue(name = "shop.session-id", anyOf = "cookie", defaultValue = "cookie")
    HttpSessionIdResolver cookieSessionId() {
        return new CookieHttpSessionIdResolver();
    }

    @Bean
    @ConditionalOnPropertyValue(name = "shop.session-id", anyOf = "header")
    HttpSessionIdResolver headerSessionId() {
        return HeaderHttpSessionIdResolver.xAuthToken();
    }
}
