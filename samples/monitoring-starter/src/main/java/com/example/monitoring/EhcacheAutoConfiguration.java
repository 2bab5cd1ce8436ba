package com.example.monitoring;

import javax.cache.configuration.MutableConfiguration;
import org.ehcache.jsr107.EhcacheCachingProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.cache.jcache.JCacheCache;
import org.springframework.cache.jcache.JCacheCacheManager;
import org.springframework.context.annotation.Bean;

/** The second choice of cache: Ehcache, if the application has it. */
@AutoConfiguration
@ConditionalOnCaching
@ConditionalOnClass({EhcacheCachingProvider.class, javax.cache.CacheManager.class})
@ConditionalOnMissingBean(CacheManager.class)
public final class EhcacheAutoConfiguration {

    @Bean
    javax.cache.CacheManager ehcache() {
        return new EhcacheCachingProvider().getCacheManager();
    }

    @Bean
    CacheManager ehcacheCacheManager(javax.cache.CacheManager ehcache) {
        return new JCacheCacheManager(ehcache) {
            // Creates a cache at its first use, as the other choices do.
            @Override
            protected Cache getMissingCache(String name) {
                Cache declared = super.getMissingCache(name);
                return declared != null
                        ? declared
                        : new JCacheCache(ehcache.createCache(name, new MutableConfiguration<>()));
            }
        };
    }
}
