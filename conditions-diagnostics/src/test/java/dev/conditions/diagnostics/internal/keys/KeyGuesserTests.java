package dev.conditions.diagnostics.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class KeyGuesserTests {

    private static final List<String> READ =
            List.of("shop.mail.host", "shop.mail.read-timeout", "shop.region1.name", "spring.data.redis.port");

    private static List<String> guesses(String key) {
        var tree = new KeyNode();
        READ.forEach(tree::askFor);
        Map<String, Object> held = Map.of(key, "1");
        var source = KeyPath.isVariable(key)
                ? new SystemEnvironmentPropertySource("variables", held)
                : new MapPropertySource("file", held);
        return new KeyGuesser(Setting.of(source, key), tree)
                .find().stream().map(KeyGuesser.Guess::key).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "shop.mail.hots, shop.mail.host",
        "shop.mail.read.timeout, shop.mail.read-timeout",
        "shop-mail.host, shop.mail.host",
        "SHOP_MAIL_READTIMEOTU, shop.mail.read-timeout",
        "spring.shop.mail.host, shop.mail.host",
        "shop.region2.name, ",
        "ship.mail.host, ",
        "PATH, "
    })
    void findsTheKeyThatOneRepairLeadsTo(String typed, String meant) {
        assertThat(guesses(typed)).isEqualTo(meant == null ? List.of() : List.of(meant));
    }
}
