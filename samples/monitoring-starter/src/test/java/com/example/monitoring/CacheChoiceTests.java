package com.example.monitoring;

import static dev.conditions.test.ConditionAssertions.assertThatBean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.support.NoOpCacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.data.redis.core.StringRedisTemplate;

/**
 * Goes through the imports file, with all of Boot's auto-configurations. Left alone, Boot would sort them by name:
 * Ehcache, none, Redis, simple, then its own. So these tests also hold the declared order in place.
 */
class CacheChoiceTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(Application.class);

    @Test
    void redisComesBeforeEhcache() {
        String url = System.getenv("CONDITIONS_REDIS_URL");
        assumeTrue(
                url != null || Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS")),
                "CONDITIONS_REDIS_URL names no Redis server");
        assertThat(url).as("CONDITIONS_REDIS_URL").isNotNull();
        runner.withPropertyValues("spring.data.redis.url=" + url).run(context -> {
            assertThatBean(context, "redisCacheManager").isRegistered();
            String key = UUID.randomUUID().toString();
            int ticket = context.getBean(Tickets.class).draw(key);
            // Spring writes to Redis in the background.
            await().until(() -> context.getBean(StringRedisTemplate.class).hasKey("tickets::" + key));
            assertThat(context.getBean(Tickets.class).draw(key)).isEqualTo(ticket);
        });
    }

    @Test
    void ehcacheStandsInForARedisThatIsDown() throws IOException {
        // Bound but not listening: the port refuses connections, and nobody else can take it.
        try (var down = new Socket()) {
            down.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
            String address = "127.0.0.1:" + down.getLocalPort();
            runner.withPropertyValues("spring.data.redis.url=redis://" + address)
                    .run(context -> {
                        assertThatBean(context, "redisCacheManager").isSkipped().hasReasonContaining(address);
                        assertThatBean(context, "ehcacheCacheManager").isRegistered();
                        assertThat(drawTwice(context)).containsExactly(1, 1);
                    });
        }
    }

    @Test
    void aMapComesBeforeNoCache() {
        runner.withClassLoader(new FilteredClassLoader("org.ehcache")).run(context -> {
            assertThatBean(context, "simpleCacheManager").isRegistered();
            assertThat(drawTwice(context)).containsExactly(1, 1);
        });
    }

    @Test
    void noCacheComesBeforeBootsOwnChoice() {
        runner.withPropertyValues("monitoring.cache.enabled=off").run(context -> {
            assertThatBean(context, "noCacheManager").isRegistered();
            assertThat(drawTwice(context)).containsExactly(1, 2);
        });
    }

    @Test
    void theApplicationsOwnCacheWins() {
        runner.withBean("own", CacheManager.class, NoOpCacheManager::new)
                .run(context ->
                        assertThat(context).getBeanNames(CacheManager.class).containsExactly("own"));
    }

    private static List<Integer> drawTwice(ApplicationContext context) {
        Tickets tickets = context.getBean(Tickets.class);
        return List.of(tickets.draw("a"), tickets.draw("a"));
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableCaching
    @Import(Tickets.class)
    static class Application {}

    public static class Tickets {

        private int last;

        @Cacheable("tickets")
        public int draw(String holder) {
            return ++last;
        }
    }
}
