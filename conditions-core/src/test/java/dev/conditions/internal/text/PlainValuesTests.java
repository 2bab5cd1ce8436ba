package dev.conditions.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainValuesTests {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "smtp",
                "30s",
                "PT1M30S",
                "basic",
                "nineteenlettersword",
                "Windows Server 2019",
                "acme-7",
                "21.0.4+7-LTS",
                "Zürich",
                "Europe/Zurich",
                "25%",
                "live ",
                "\"live\"",
                "10.0.0.0/8",
                "fd00::7",
                "03:30",
                "0 */5 * * * ?",
                "0 3 * * MON-FRI",
                "localhost:6379",
                "cache.example.org:6379",
                "spring-data-jpa",
                "eu-central-1",
                "aB1cD2eF3",
                "one two three four five",
                "v1beta2-xy",
                "the-longest-value-that-is-still-so-plain"
            })
    void plainValueIsShownWhole(String value) {
        assertThat(PlainValues.visiblePart(value)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "KEY:hunter2",
                "admin:1234",
                "me/hunter2@db",
                "Server=db;Pwd=x",
                "AKIAIOSFODNN7EXAMPLE",
                "ABCD-EFGH-IJKL",
                "abcd-efgh-ijkl-mnop",
                "AKIAIOSFODNNEXAMPLEQ",
                "Basic dXNlcjpwdw",
                "bearer hunter2",
                "4111111111111111",
                "123e4567-e89b-12d3-a456-426614174000",
                "dXNlcjpwYXNz",
                "sk_live_made",
                "aB1cD2eF3g",
                "Tr0ub4dor&3",
                "{cipher}aa",
                "correct horse battery staple and more",
                "a-value-that-is-a-bit-too-long-to-be-plain"
            })
    void whatMayBeACredentialIsNot(String value) {
        assertThat(PlainValues.visiblePart(value)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://hooks.example/services/T0/hunter2 | https://hooks.example/...
            https://hooks.example/                    | https://hooks.example
            redis://:hunter2@cache:6379               | redis://cache:6379
            jdbc:postgresql://a:1,b:2/shop?x=hunter2  | jdbc:postgresql://a:1,b:2/...
            jdbc:sqlserver://db;password=hunter2      | jdbc:sqlserver://db/...
            jdbc:mysql://db/shop?password=hun@ter2    | jdbc:mysql://...
            amqp://me:12/34@broker                    | amqp://...
            redis://me:hunter2                        | redis://...
            jdbc:oracle:thin:me/hunter2@db            | jdbc:oracle:...
            """)
    void urlShowsItsSchemeHostAndPort(String value, String shown) {
        assertThat(PlainValues.visiblePart(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"myRedisUrlIsOn, false", "useTheNewA, true", "myDB.andIO, false"})
    void capitalsInARowCountTwice(String value, boolean plain) {
        assertThat(PlainValues.visiblePart(value) != null).isEqualTo(plain);
    }
}
