package dev.conditions.diagnostics.internal.secrets;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Secrets;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.DigestUtils;

class RedactorTests {

    private static final String LETTERS_AND_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private final Random random = new Random(24);

    private static String redact(String words, String... settings) {
        return new Redactor(
                        given().args(settings).environment(),
                        ContextState.of(null),
                        Disclosure.BY_RULE,
                        List.of("${jwt.secret:open-sesame}", "${tier:gold}"),
                        List.of())
                .apply(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            kind=local                                  => tier gold for local spooling            => tier gold for local spooling
            db.password=hunter2                         => not xhunter2, nor HUNTER2               => not x******, nor ******
            superadmin.password=superadmin              => set superadmin.password, not superadmin => set superadmin.password, not ******
            db.password=disk                            => disks, disk.size or disk.               => disks, disk.size or ******.
            card.pin=x7q                                => no file x7q                             => no file ******
            card.pin=123                                => line 123: "123"                         => line 123: ******
            db.password=correct horse battery           => 'correct ho...'                         => '******...'
            a=1                                         => For input string: "open-sesame"         => For input string: "******"
            a=${b.token:unseen}                         => ${c.token:x} is unseen                  => ${c.token:******} is ******
            url=jdbc:postgresql://db:5432/shop?x=1      => jdbc:postgresql://db:5432/shop?x=1 down => jdbc:postgresql://db:5432/****** down
            url=amqp://store:hunter@mq                  => the store refused hunter                => the store refused ******
            hook.secret=https://h.example/T01/xyz       => https://other.test is down              => https://other.test is down
            note=The connection to the shop is checked! => connection refused                      => connection refused
            opts=-Dspring.profiles.active=prod -Xmx1g   => set spring.profiles.active              => set spring.profiles.active
            ssl.key-store=classpath:certs/shop.p12      => certs/shop.p12 was not found            => certs/shop.p12 was not found
            jwt.key-file=/run/Zq81mXv0PpQ7aB3c/jwt.pem  => /run/Zq81mXv0PpQ7aB3c/jwt.pem is absent => /run/Zq81mXv0PpQ7aB3c/jwt.pem is absent
            PWD=/home/ann/conditions                    => @ConditionalOnClass did not match       => @ConditionalOnClass did not match
            secret.profile=hunter2                      => hunter2                                 => ******
            key-serializer=org.acme.io.Base64Serializer => no org.acme.io.Base64Serializer         => no org.acme.io.Base64Serializer
            a=1                                         => header "sk_live_Zq81mXv0PpQ7"           => header "******"
            a=1                                         => redis://ann:pw@cache                    => redis://******@cache
            """)
    void keepsWhatExplainsAndMasksWhatIsHidden(String setting, String words, String expected) {
        assertThat(redact(words, setting)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OAuth2AuthorizedClientManager",
                "JdbcSQLSyntaxErrorException",
                "X509CertificateHolder",
                "SPRING_DATASOURCE_HIKARI_JDBC_URL",
                "db/migration/V12__add_sku_to_orders.sql",
                "spring-boot-starter-data-r2dbc",
                "Shop$$SpringCGLIB$$0",
                "ec2-3-12-45-67.compute.example:5432",
                "org/h2/jdbc/JdbcSQLException",
                "2026-12-24T21:30:00.123+01:00",
                "mappingJackson2HttpMessageConverter"
            })
    void takesNoNameForAToken(String name) {
        assertThat(redact(name)).isEqualTo(name);
    }

    @Test
    void secretThatHoldsTheNameOfAKeyIsMaskedAllTheSame() {
        assertThat(redact("not shop.region", "shop.region=eu", "db.password=shop.region"))
                .isEqualTo("not ******");
        assertThat(redact("not 'my shop.region!'", "shop.region=eu", "db.password=my shop.region!"))
                .isEqualTo("not '******'");
    }

    @Test
    void readerWhoMaySeeNoValueSeesNone() {
        Facts facts = factsOf(given().args("kind=local", "c=${c}").environment());

        assertThat(Redactor.of(facts, Object.class, Disclosure.BY_RULE).apply("not local"))
                .isEqualTo("not local");
        assertThat(Redactor.of(facts, Object.class, Disclosure.NONE).apply("not local"))
                .isEqualTo("not ******");
        assertThat(redact(
                        "classpath:a.p12 local", "kind=local", "store=classpath:a.p12", "conditions.show-values=never"))
                .isEqualTo("****** ******");
    }

    @Test
    void seesASourceThatWasAddedSinceTheLastSentence() {
        ConfigurableEnvironment environment = given().environment();
        Facts facts = factsOf(environment);
        assertThat(Redactor.of(facts, Object.class, Disclosure.BY_RULE).apply("hunter"))
                .isEqualTo("hunter");

        environment.getPropertySources().addLast(new MapPropertySource("late", Map.of("db.password", "hunter")));

        assertThat(Redactor.of(facts, Object.class, Disclosure.BY_RULE).apply("hunter"))
                .isEqualTo(Secrets.MASK);
    }

    @Test
    void leavesNoPieceOfAGeneratedSecretHoweverItIsQuoted() {
        for (int i = 0; i < 500; i++) {
            String secret = text(LETTERS_AND_DIGITS + (i % 2 == 0 ? "" : "-_/+!.:@"), 24 + random.nextInt(60));
            String setting = List.of(
                            "pay.secret=" + secret,
                            "pay.account=" + secret,
                            "pay.url=https://bob:" + secret + "@pay",
                            "pay.mode=${pay.token:" + secret + "}")
                    .get(i % 4);
            int start = random.nextInt(secret.length() - 8);
            String piece = secret.substring(start, start + 8 + random.nextInt(secret.length() - start - 7));
            for (String quoted : List.of(secret, piece, piece.toUpperCase(Locale.ROOT), "x" + piece + "x")) {
                assertThat(redact("Cannot parse '" + quoted + "' at 0", setting))
                        .as(setting)
                        .startsWith("Cannot parse '")
                        .doesNotContain(pieces(quoted.replaceAll("^x|x$", "")));
            }
        }
    }

    @Test
    void masksNearlyEveryTokenThatIsInNoSetting() {
        long shown = IntStream.range(0, 2_000)
                .mapToObj(i -> {
                    byte[] bytes =
                            text(LETTERS_AND_DIGITS, 18 + random.nextInt(30)).getBytes(StandardCharsets.US_ASCII);
                    return List.of(
                                    new String(bytes, StandardCharsets.US_ASCII),
                                    Base64.getEncoder().encodeToString(bytes),
                                    DigestUtils.md5DigestAsHex(bytes),
                                    UUID.nameUUIDFromBytes(bytes).toString())
                            .get(i % 4);
                })
                .filter(token -> !redact("bad value " + token).equals("bad value ******"))
                .count();

        assertThat(shown).isLessThan(10);
    }

    private static List<String> pieces(String text) {
        return IntStream.rangeClosed(0, Math.max(0, text.length() - 8))
                .mapToObj(start -> text.substring(start, Math.min(text.length(), start + 8)))
                .toList();
    }

    private String text(String alphabet, int length) {
        return random.ints(length, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static Facts factsOf(ConfigurableEnvironment environment) {
        return new Facts(
                StandaloneContext.of(new DefaultListableBeanFactory(), environment),
                AnnotationMetadata.introspect(Object.class),
                Conditional.class);
    }
}
