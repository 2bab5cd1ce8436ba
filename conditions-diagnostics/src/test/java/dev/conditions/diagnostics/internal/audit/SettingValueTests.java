package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings that arrive, and not as they were meant. */
class SettingValueTests {

    private static final Deployments SHOP = new Deployments(Project.of("""
            record Mirror(String name, String host, String password) {}
            @ConfigurationProperties("shop") record Shop(Boolean enabled, String account, String password, String mailTemplate, Integer port, Double ratio,
                    List<String> codes, Map<String, String> countries, List<Mirror> mirrors, Map<String, Mirror> shelves) {}
            @Configuration @EnableConfigurationProperties(Shop.class)
            @ImportAutoConfiguration(org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration.class) class App {
                @Bean static org.springframework.context.support.PropertySourcesPlaceholderConfigurer placeholders() {
                    var configurer = new org.springframework.context.support.PropertySourcesPlaceholderConfigurer();
                    var own = new Properties();
                    own.put("OWN_ACCOUNT", "x");
                    configurer.setProperties(own);
                    return configurer;
                }
                @Bean Object till(@Value("${till.release:}") String release, @Value("${till.port:1}") int port) { return "x"; }
            }
            """));
    private static final String MIRRORS =
            "yaml: shop:|  mirrors:|    - {name: north, host: n1}|    - {name: south, host: s1}";

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            shop.account=${ACCOUNT} -> unresolved-placeholder -> shop.account
            shop.account=${courier.account} -> unresolved-placeholder -> shop.account
            shop.account=https://${COURIER_HOST}/a -> unresolved-placeholder -> shop.account
            shop.account=${A_FIRST:${A_SECOND}} -> unresolved-placeholder -> shop.account
            shop.password=Bearer ${API_TOKEN} -> unresolved-placeholder -> shop.password
            shop.codes=a,${MORE_CODES} -> unresolved-placeholder -> shop.codes
            shop.countries.home=${HOME_LAND} -> unresolved-placeholder -> shop.countries.home
            shop.mail-template=${MAIL_TEMPLATE} -> unresolved-placeholder -> shop.mail-template
            yaml: shop.account: 00731542 -> changed-value -> shop.account
            yaml: shop.account: +4930123 -> changed-value -> shop.account
            yaml: shop.account: 12:30 -> changed-value -> shop.account
            yaml: shop.account: &a 1e3 -> changed-value -> shop.account
            yaml: shop.codes: [DE, NO] -> changed-value -> shop.codes[1]
            yaml: shop.countries.norway: no -> changed-value -> shop.countries.norway
            yaml: till.release: 2.10 -> changed-value -> till.release
            yaml: my.pin: 0123|shop.password: ${my.pin} -> changed-value -> my.pin
            yaml: spring.task.execution.thread-name-prefix: 007 -> changed-value -> spring.task.execution.thread-name-prefix
            """)
    void findsAValueThatIsNotTheOneMeant(String inputs, String rule, String key) {
        assertThat(SHOP.findings(inputs))
                .extracting(Diagnostic::rule, Diagnostic::key)
                .containsExactly(tuple(rule, key));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SHOP_MIRRORS_0_HOST=n2", "SHOP_MIRRORS_0_PASSWORD=x", "--shop.mirrors[0].name=west"})
    void findsAListThatOneFieldReplaces(String input) {
        Diagnostic finding = Runs.only(SHOP.findings(MIRRORS + " ; " + input));
        assertThat(finding.rule()).isEqualTo("replaced-list");
        assertThat(input).contains(finding.key());
        assertThat(finding.related()).containsExactly("shop.mirrors");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shop.account=Dear ${customer}, ; shop.mail-template=Dear ${NAME} ; shop.password=\\\\${PIN} ; shop.codes=${CODES:}",
                "shop.account=${OWN_ACCOUNT} ; shop.password=${local.server.port} ; other.account=${ACCOUNT} ; logging.pattern.file=${LOG_PREFIX} %m",
                "shop.account=${ACCOUNT} ; --shop.account=x ; shop.codes[0]=${CODE} ; --shop.codes=a",
                "shop.account=Dear ${NAME} ; shop.codes=%d ${LOG_PREFIX} %m",
                "shop.enabled=false ; shop.account=${ACCOUNT}",
                "yaml: shop: {account: 4711, password: '0123', port: 0644, ratio: 1.50, enabled: yes, codes: [TRUE, 1.0, 10_000]}|till.port: 010|other.pin: 007",
                "yaml: shop.account: 007|till.release: 2.10 ; SHOP_ACCOUNT=x ; --till.release=3",
                MIRRORS + " ; SHOP_MIRRORS_0_NAME=west ; SHOP_MIRRORS_0_HOST=w1",
                "yaml: shop.mirrors: [{name: east}] ; " + MIRRORS,
                "yaml: shop.codes: [a, b]|shop.shelves.0: {name: a, host: b} ; SHOP_CODES_0=c ; SHOP_SHELVES_0_HOST=c"
            })
    void isSilentWhereItArrivesAsMeant(String inputs) {
        assertThat(SHOP.findings(inputs)).extracting(FindingText::of).isEmpty();
    }

    @Test
    void readsAValueAsItIsWrittenInTheFilesThatBootLoads(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("application.yml"),
                "# Z\u00fcrich\r\nshop:\r\n  account: 007 # licensed\r\n  colour: red");
        assertThat(SHOP.findings("--spring.config.additional-location=" + folder + "/"))
                .extracting(Diagnostic::rule, Diagnostic::key)
                .containsExactly(tuple("changed-value", "shop.account"));
    }

    @Test
    void namesTheVariableThatAlmostResolvesAPlaceholder() {
        Diagnostic finding = Runs.only(SHOP.findings("shop.account=${COURIER_ACCOUNT} ; COURIER_ACOUNT=x"));
        assertThat(finding.fixes().get(0).change().properties()).containsOnlyKeys("COURIER_ACCOUNT");
        assertThat(finding.related()).contains("COURIER_ACOUNT");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yaml: shop.account: 00731542",
                "shop.password=a${731542}b ; shop.account=731542${PIN_CODE}",
                "shop.pasword=731542"
            })
    void showsNoValue(String inputs) {
        assertThat(FindingText.of(Runs.only(SHOP.findings(inputs)))).doesNotContain("731542", "242530");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SHOP_PORT", "TILL_PORT", "shop.port=${REDIS_PORT:1} ; REDIS_PORT"})
    void blamesKubernetesForALinkOnAPort(String inputs) {
        String linked = inputs + "=tcp://127.0.0.1:6379";
        String cause = "Kubernetes sets " + inputs.replaceFirst(".* ", "");
        assertThat(Runs.cause(SHOP.launch(linked)).cause())
                .anyMatch(line -> line.words().text().startsWith(cause));
    }
}
