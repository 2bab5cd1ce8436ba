package dev.conditions.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTests {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spring.datasource.password",
                "DB_PASSWD",
                "a.pass-phrase",
                "a.passcode",
                "clientSecret",
                "a.TOKENS[0]",
                "aws.credentials.id",
                "APIKEYVALUE",
                "privatekeypem",
                "ACCESSKEYID",
                "a.signature",
                "slack.webhook.url",
                "vcap.services.db",
                "sasl.jaas.config",
                "db.pass",
                "dbPassEast",
                "DB_PW",
                "door.pin2",
                "a.salt",
                "sentry.dsn",
                "a.key",
                "sshkey.east",
                "a.keys",
                "dbpwd",
                "a.auth",
                "headers[Authorization]",
                "a.cookie",
                "JWT"
            })
    void keyLooksSecret(String key) {
        assertThat(Secrets.isSecretKey(key)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a.bypass",
                "a.design",
                "keycloak.realm",
                "a.mapping",
                "app.auth.mode",
                "jwt.issuer",
                "a.author",
                "SPINNER",
                "Passive",
                "mail.provider"
            })
    void keyLooksHarmless(String key) {
        assertThat(Secrets.isSecretKey(key)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://me:s3cr3t@db/shop                     | postgres://******@db/shop
            redis://:s3cr3t@cache                            | redis://******@cache
            https://s3cr3t@git/repo                          | https://******@git/repo
            mongodb+srv://me:s3@c/r?3#t@a,b/shop             | mongodb+srv://******@a,b/shop
            r2dbc:pool:mysql://me:s3cr3t@db?ssl=true         | r2dbc:pool:mysql://******@db?ssl=true
            amqp://me:s3cr3t@a,amqp://me:s3cr3t@b            | amqp://******@b
            me:s3cr3t@a,amqp://me:s3cr3t@b                   | ******@b
            me:s3cr3t@tcp(db)/shop                           | ******@tcp(db)/shop
            me/s3cr3t@db                                     | ******@db
            :s3cr3t@db                                       | ******@db
            /s3cr3t@db                                       | ******@db
            jdbc:oracle:thin:me/s3cr3t@//db:1521/shop        | jdbc:oracle:thin:******@//db:1521/shop
            jdbc:ORACLE:oci8:me/s3cr3t@db                    | jdbc:ORACLE:oci8:******@db
            jdbc:mysql://db/shop?ssl=true&user=me&password=a | jdbc:mysql://db/shop?ssl=true&user=******
            jdbc:mysql://db/shop?password=s3@cr3t            | jdbc:mysql://******
            jdbc:mysql://address=(host=db)(password=s3cr3t)  | jdbc:mysql://address=(host=db)(password=******
            jdbc:sqlserver://db;UserName=me;x={s3;cr3t}      | jdbc:sqlserver://db;UserName=******
            jdbc:h2:mem:shop;PASSWORD = s3cr3t               | jdbc:h2:mem:shop;PASSWORD =******
            jdbc:teradata://db/TMODE=ANSI,PASSWORD=s3cr3t    | jdbc:teradata://db/TMODE=ANSI,PASSWORD=******
            https://me:s3cr3t@api/?access_token=s3cr3t       | https://******@api/?access_token=******
            https://me:key=@api                              | https://******
            https://blob/file?sv=1&sig=s3cr3t                | https://blob/file?sv=1&sig=******
            Endpoint=sb://bus/;SharedAccessKey=s3cr3t        | Endpoint=sb://bus/;SharedAccessKey=******
            Pwd=s3cr3t;Server=tcp://me@db                    | Pwd=******
            token=s3:cr3t@db                                 | ******
            {"id":1,"apiKey" : "s3cr3t"}                     | {"id":1,"apiKey" :******
            """)
    void credentialsAreMasked(String value, String masked) {
        assertThat(Secrets.withoutCredentials(value)).isEqualTo(masked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "@",
                "me@example.org",
                "jdbc:postgresql://db:5432/shop?ssl=true",
                "jdbc:oracle:thin:@//db/shop",
                "password"
            })
    void harmlessValueIsKept(String value) {
        assertThat(Secrets.withoutCredentials(value)).isEqualTo(value);
    }

    @Test
    void sentenceKeepsItsOtherWords() {
        assertThat(Secrets.scrub("cannot open redis://:s3cr3t@cache for $1 with\ttoken=s3cr3t today"))
                .isEqualTo("cannot open redis://******@cache for $1 with\ttoken=****** today");
    }

    /** A quadratic search would take hours on these. */
    @ParameterizedTest
    @ValueSource(strings = {"a", "aB", "a=", "a ", " ", "\"", "a\" ", "a.", "@", "://", "oracle:"})
    void megabyteIsReadInOnePass(String unit) {
        String value = unit.repeat(1_000_000 / unit.length()) + ";password=s3cr3t";
        assertThat(Secrets.withoutCredentials(value).endsWith(";password=" + Secrets.MASK))
                .isTrue();
        assertThat(Secrets.scrub(value).contains("s3cr3t")).isFalse();
        assertThat(Secrets.isSecretKey(value)).isTrue();
    }

    @Test
    void delimiterAtTheVeryStartHidesNoSecret() {
        assertThat(Secrets.scrub("@Cache found redis://ann:s3cr3t@cache"))
                .isEqualTo("@Cache found redis://******@cache");
        assertThat(Secrets.scrub("=> password=s3cr3t")).isEqualTo("=> password=******");
        assertThat(Secrets.withoutCredentials("\"password\": s3cr3t")).doesNotContain("s3cr3t");
        assertThat(Secrets.scrub("nothing to hide")).isEqualTo("nothing to hide");
    }
}
