package dev.conditions.internal.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Secrets;
import dev.conditions.support.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

class ValueRuleTests {
    private static String shown(PropertyReader reader) {
        return reader.value(PropertyName.of("billing.account")).words().shown();
    }

    private static Scenario account() {
        return given().args("billing.account=acme-7");
    }

    @Test
    void plainValueIsShownUnlessTheReaderMaySeeNone() {
        ResolvedProperty value = account().reader().value(PropertyName.of("billing.account"));
        assertThat(value.words().shown(Disclosure.BY_RULE)).isEqualTo("'acme-7'");
        assertThat(value.words().shown(Disclosure.NONE)).isEqualTo(Secrets.MASK);
    }

    @ParameterizedTest
    @CsvSource({"compared, 'acme-7'", "COMPARED, 'acme-7'", "never, ******", "nevre, ******"})
    void onlyComparedShowsValues(String setting, String shown) {
        assertThat(shown(account().env("CONDITIONS_SHOWVALUES", setting).reader()))
                .contains(shown);
    }

    @Test
    void configTreeIsHiddenAlsoBehindAPlaceholder(@TempDir Path tree) throws IOException {
        Files.writeString(tree.resolve("billing.account"), "hunter2");
        Files.writeString(tree.resolve("mounted"), "hunter2");
        var source = new ConfigTreePropertySource("tree", tree);
        assertThat(shown(given().source(source).reader())).isEqualTo(Secrets.MASK);
        assertThat(shown(given().args("billing.account=${mounted}")
                        .source(source)
                        .reader()))
                .isEqualTo(Secrets.MASK);
        assertThat(shown(given().args("billing.account=${other}", "other=a")
                        .source(source)
                        .reader()))
                .isEqualTo("'a'");
    }

    @Test
    void decryptedValueIsHidden() {
        assertThat(shown(account().properties("billing.account={cipher}aa79").reader()))
                .isEqualTo(Secrets.MASK);
        assertThat(shown(account().properties("billing.account=ENC(aa79)").reader()))
                .isEqualTo(Secrets.MASK);
        assertThat(shown(given().source(new MapPropertySource("decrypted", Map.of("billing.account", "a")))
                        .reader()))
                .isEqualTo(Secrets.MASK);
    }

    @ParameterizedTest
    @CsvSource({"billing.account, ******", "BILLING_ACCOUNT, ******", "other, acme-7"})
    void applicationMayHideMoreByEitherSpelling(String hidden, String shown) {
        ConfigurableEnvironment environment =
                given().env("BILLING_ACCOUNT", "acme-7").environment();
        ContextState state = ContextState.of(null);
        var reader = new PropertyReader(environment, state);
        state.keep(ValueRule.Veto.class, (source, key, value) -> key.equals(hidden));
        assertThat(shown(reader)).contains(shown);
    }

    @Test
    void listIsJudgedElementByElement() {
        assertThat(given().args("a=smtp,KEY:hunter2")
                        .reader()
                        .elements(PropertyName.of("a"))
                        .describe(Disclosure.BY_RULE))
                .startsWith("['smtp', ******]");
    }

    @ParameterizedTest
    @CsvSource({
        "db.password, a${hunter2}b, ",
        "db.password, a${hun.ter}b, ",
        "db.password, ${DB_PASSWORD}, DB_PASSWORD",
        "db.note, a${hunter2}b, ",
        "db.url, jdbc:x://${db.host}/a, db.host",
        "db.url, jdbc:x://${HOST}/a, HOST"
    })
    void pieceOfASecretIsNotTakenForAPlaceholder(String key, String value, String named) {
        assertThat(given().args(key + "=" + value)
                        .reader()
                        .value(PropertyName.of(key))
                        .words()
                        .unresolvedKey())
                .isEqualTo(named);
    }
}
