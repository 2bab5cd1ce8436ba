package com.example.monitoring;

import dev.conditions.network.ConditionalOnReachable;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.cache.CacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.data.redis.cache.RedisCacheManager;
import org.springframework.data.redis.connection.RedisConnectionFactory;

/** The first choice of cache: Redis, if it answers at start-up. */
@AutoConfiguration
@AutoConfigureAfter(name = "org.springframework.boot.data.redis.autoconfigure.DataRedisAutoConfiguration")
@AutoConfigureBefore(EhcacheAutoConfiguration.class)
@ConditionalOnCaching
@ConditionalOnClass(RedisCacheManager.class)
@ConditionalOnBean(RedisConnectionFactory.class)
public final class RedisCacheAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnReachable("${spring.data.redis.url}")
    CacheManager redisCacheManager(RedisConnectionFactory connections) {
        return RedisCacheManager.create(connections);
    }
}
