package com.example.monitoring;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.cache.CacheManager;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;

/** The third choice of cache: a map. */
@AutoConfiguration
@AutoConfigureAfter(EhcacheAutoConfiguration.class)
@ConditionalOnCaching
public final class SimpleCacheAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    CacheManager simpleCacheManager() {
        return new ConcurrentMapCacheManager();
    }
}
