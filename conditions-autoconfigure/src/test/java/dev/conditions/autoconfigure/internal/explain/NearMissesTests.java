package dev.conditions.autoconfigure.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        "push.enabled, enabled",
        "app.mail.enabled, app.mail.smtp.enabled",
        "app.cache.enabled, cache.enabled",
        "app.cache.enabled, app.cache.enable",
        "app.exporters, app.exporers[0]",
        "app.mail, app.mial.host",
        "app.oauth2.client, app.oauth.client",
        "spring.profiles.active, spring.profile.active",
        "DATABASE_URL, database.uri"
    })
    void keyInAFileIsANearMiss(String wanted, String given) {
        assertThat(keys(wanted, file(given, "x"))).containsExactly(given);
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
        "mail.url, spring.datasource.url",
        "app.provider, app.cloudprovider"
    })
    void otherKeyIsNoNearMiss(String wanted, String given) {
        assertThat(keys(wanted, file(given, "x"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "mail.provider, MAIL_PROVDER, true",
        "mail.provider, SPRING_MAIL_PROVIDER, true",
        "app.dbType, DB_TYPE, true",
        "DATABASE_URL, DATABSE_URL, true",
        "mail.provider, CLOUD_PROVIDER, false",
        "app.shell, SHELL, false",
        "mail, MAIN_DB_CONN, false"
    })
    void variableIsANearMissOnlyWithMoreThanItsLastWord(String wanted, String variable, boolean near) {
        assertThat(keys(wanted, variable(variable))).hasSize(near ? 1 : 0);
    }

    @Test
    void keyBelowAMisspeltParentShowsNoValue() {
        assertThat(new NearMisses(reader(file("app.mial.host", "private")), Stream::empty).of("app.mail", true))
                .containsExactly("app.mial.host (property source file)");
    }

    @Test
    void jvmsAndBootsOwnPropertiesAreNoNearMisses() {
        assertThat(keys("application.name", new MapPropertySource("systemProperties", Map.of("APPLICATION_NAME", "a"))))
                .isEmpty();
        assertThat(keys("app.country", new MapPropertySource("systemProperties", Map.of("app.contry", "DE"))))
                .hasSize(1);
        assertThat(keys(
                        "mail.provider",
                        new MapPropertySource("systemProperties", Map.of("org.jboss.logging.provider", "slf4j"))))
                .isEmpty();
        assertThat(keys("app.country", new MapPropertySource("systemProperties", Map.of("user.country", "DE"))))
                .isEmpty();
    }

    @Test
    void propertyThatIsSetHasNearMissesOnlyInSourcesThatWouldOverrideIt() {
        MapPropertySource set = file("mail.provider", "console");

        assertThat(keys("mail.provider", variable("MAIL_PROVDER"), set)).containsExactly("MAIL_PROVDER");
        assertThat(keys("mail.provider", set, variable("MAIL_PROVDER"))).isEmpty();
        assertThat(keys("mail.provider", variable("SPRING_MAIL_PROVIDER"), set)).isEmpty();
        assertThat(keys(
                        "app.mode",
                        new MapPropertySource("file", new TreeMap<>(Map.of("app.code", "1", "app.mode", "2")))))
                .isEmpty();
    }

    @Test
    void unresolvedPlaceholderIsLookedForToo() {
        assertThat(keys("mail.provider", variable("MAILER_KND"), file("mail.provider", "${MAILER_KIND}")))
                .containsExactly("MAILER_KND");
    }

    @Test
    void keyThatAnotherConditionReadsIsMeantAsItIs() {
        var misses = new NearMisses(reader(file("app.jms.enabled", "true")), () -> Stream.of("app.jms.enabled"));

        assertThat(misses.of("app.sms.enabled", true)).isEmpty();
        assertThat(keys("app.sms.enabled", file("app.jms.enabled", "true"))).hasSize(1);
    }

    @Test
    void misspeltKeysComeFirstAndAtMostThreeAreShown() {
        var source = new MapPropertySource(
                "file", new TreeMap<>(Map.of("a.provider", 1, "b.provider", 1, "c.provider", 1, "mail.provder", 1)));

        assertThat(keys("mail.provider", source)).containsExactly("mail.provder", "a.provider", "b.provider");
    }

    @Test
    void nearMissOfASecretIsMaskedThoughItsOwnKeyLooksHarmless() {
        var misses = new NearMisses(reader(file("pay.tokn", "hunter2")), Stream::empty);

        assertThat(misses.of("pay.token", true)).containsExactly("pay.tokn = ****** (property source file)");

        assertThat(misses.of("pay.token", false)).containsExactly("pay.tokn (property source file)");
    }

    private static MapPropertySource file(String key, String value) {
        return new MapPropertySource("file", Map.of(key, value));
    }

    private static MapPropertySource variable(String name) {
        return new SystemEnvironmentPropertySource("systemEnvironment", Map.of(name, "x"));
    }

    private static List<String> keys(String wanted, MapPropertySource... sources) {
        return new NearMisses(reader(sources), Stream::empty)
                .of(wanted, true).stream().map(miss -> miss.split(" ", 2)[0]).toList();
    }

    private static PropertyReader reader(MapPropertySource... sources) {
        var environment = new MockEnvironment();
        Stream.of(sources).forEach(environment.getPropertySources()::addLast);
        return new PropertyReader(environment, ContextState.of(null));
    }
}
