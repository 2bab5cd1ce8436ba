package dev.conditions.diagnostics.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

class NearMissesTests {
    @ParameterizedTest
    @CsvSource({
        "mail.provider, mail.provder",
        "mail.provider, mail.porvider",
        "mail.provider, mial.provider",
        "mail.provider, mails.provider",
        "mail.provider, mail.prvder",
        "mail.provider, mail_provider",
        "mail.provider, mail-provider",
        "mail.provider, spring.mail.provider",
        "mail.provider, server.provider",
        "mail.provider, mail.smtp.provider",
        "mail.provider, provider",
        "cache.enabled, app.cache.enabled",
        "app.mail.enabled, app.enabled",
        "app.mail.enabled, app.mail.smtp.enabled",
        "app.cache.enabled, cache.enabled",
        "app.cache.enabled, app.cache.enable",
        "app.oauth2.client, app.oauth.client",
        "spring.profiles.active, spring.active.profiles",
        "DATABASE_URL, database.uri",
        "app.db.url, app.bd.url"
    })
    void keyInAFileIsANearMiss(String wanted, String given) {
        assertThat(misses(wanted, file(given))).map(NearMiss::key).containsExactly(given);
    }

    @ParameterizedTest
    @CsvSource({
        "mail.provider, mail.password",
        "mail.provider, mail.host",
        "app.cache.enabled, app.batch.enabled",
        "app.a.enabled, app.b.enabled",
        "app.mode, app.name",
        "mode, node.env",
        "mail.enabled, mail.smtp.starttls.enabled",
        "app.shard1, app.shard2",
        "app.shard1, app.shard12",
        "app.shard12, app.shard1",
        "app.shard, app.shard1",
        "mail.url, spring.datasource.url",
        "app.provider, app.cloudprovider",
        "app.api-key, app.apiKey",
        "app.mail, app.mail.host"
    })
    void otherKeyIsNoNearMiss(String wanted, String given) {
        assertThat(misses(wanted, file(given))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "mail.provider, MAIL_PROVDER, 1",
        "mail.provider, SPRING_MAIL_PROVIDER, 1",
        "app.dbType, DB_TYPE, 1",
        "DATABASE_URL, DATABSE_URL, 1",
        "mail.provider, CLOUD_PROVIDER, 0",
        "app.shell, SHELL, 0",
        "mail, MAIN_DB_CONN, 0",
        "app.api-key, APP_API_KEY, 0",
        "app.api-key, APP_APIKEY, 0"
    })
    void variableIsANearMissOnlyWithMoreThanItsLastWord(String wanted, String variable, int count) {
        assertThat(misses(wanted, variable(variable))).hasSize(count);
    }

    @Test
    void keysBelowAMisspeltNameAreOneSlip() {
        assertThat(misses("app.exporters", file("app.exporers[0]", "app.exporers[1]")))
                .singleElement()
                .satisfies(miss -> {
                    assertThat(miss.key()).isEqualTo("app.exporers");
                    assertThat(miss.correction().properties()).containsOnlyKeys("app.exporters[0]", "app.exporters[1]");
                });
    }

    @Test
    void jvmsOwnPropertiesAreNoNearMisses() {
        assertThat(misses(
                        "app.country",
                        new MapPropertySource("systemProperties", Map.of("user.country", "DE", "app.contry", "DE"))))
                .map(NearMiss::key)
                .containsExactly("app.contry");
    }

    @Test
    void propertyThatIsSetHasNearMissesOnlyInSourcesThatWouldOverrideIt() {
        assertThat(misses("mail.provider", variable("MAIL_PROVDER"), file("mail.provider")))
                .hasSize(1);
        assertThat(misses("mail.provider", file("mail.provider"), variable("MAIL_PROVDER")))
                .isEmpty();
        assertThat(misses("app.mode", file("app.code", "app.mode"))).isEmpty();
    }

    private static MapPropertySource file(String... keys) {
        return new OriginTrackedMapPropertySource(
                "file", Stream.of(keys).collect(Collectors.toMap(key -> key, key -> "x")));
    }

    private static MapPropertySource variable(String name) {
        return new SystemEnvironmentPropertySource("systemEnvironment", Map.of(name, "x"));
    }

    private static List<NearMiss> misses(String wanted, MapPropertySource... sources) {
        var environment = new MockEnvironment();
        Stream.of(sources).forEach(environment.getPropertySources()::addLast);
        return new NearMisses(List.of(wanted), new Wiring(new DefaultListableBeanFactory(), environment)).of(wanted);
    }
}
