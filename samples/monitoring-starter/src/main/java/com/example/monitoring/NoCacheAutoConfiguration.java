package com.example.monitoring;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.cache.autoconfigure.CacheAutoConfiguration;
import org.springframework.cache.CacheManager;
import org.springframework.cache.support.NoOpCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Keeps {@code @Cacheable} code working with no cache. It comes after every choice, without naming them. */
@AutoConfiguration
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@AutoConfigureBefore(CacheAutoConfiguration.class)
public final class NoCacheAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    CacheManager noCacheManager() {
        return new NoOpCacheManager();
    }
}
