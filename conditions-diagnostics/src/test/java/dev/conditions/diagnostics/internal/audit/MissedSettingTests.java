package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditions that miss, and keys and values that have changed on their way. */
class MissedSettingTests {

    private static final Deployments SHOP = new Deployments(Project.of("""
        @Configuration @EnableConfigurationProperties({Shop.class, Proxy.class})
        @ImportAutoConfiguration({org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.class})
        class App {
            @Bean Object login(@Value("${username:nobody}") String name) { return name; }
            @Bean Object search(@Value("${search.tags:}") List<String> tags) { return tags; }
            @Bean @ConditionalOnProperty("shop.trace.on") Object tracer() { return ""; }
            @Bean @ConditionalOnProperty("rules.catalogueUrl") Object checker() { return ""; }
            @Bean @ConditionalOnProperty(name = "store.kind", havingValue = "postgres") Object serverStore() { return ""; }
            @Bean @ConditionalOnFeature("guard.enabled") Object guard() { return ""; }
            @Bean @ConditionalOnPropertyExist("mail.key") Object mailer() { return ""; }
        }
        class PriceFeed {}
        record Account(String name, String password, List<String> roles) {}
        record Route(String id) {}
        record Ledger(String url) {}
        @ConfigurationProperties("edge.proxy.server.reactive") record Proxy(List<Route> routes) {}
        @ConfigurationProperties("shop") record Shop(String text, String password, Integer size, Map<String, String> paths,
                Map<Boolean, String> labels, List<Account> users, List<String> aisles, Ledger ledger) {}
        """));

    private static final String USERS = "yaml: shop.users: [{name: admin, password: x, roles: [ADMIN, USER]}]";

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '~', textBlock = """
        ~SHOP_PASSWORD=tulip-7\n~ -> damaged-value -> ends in a line break
        ~shop.password=${STORE_PASSWORD} ; STORE_PASSWORD=tulip-7\n~ -> damaged-value -> shop.password
        ~SHOP_PASSWORD=tulip-7\r~ -> damaged-value -> ends in a line break
        ~SHOP_PASSWORD=red tulip\n~ -> damaged-value -> ends in a line break
        ~SHOP_TEXT=Corner shop\r~ -> damaged-value -> ends in a line break
        SHOP_PASSWORD="tulip" -> damaged-value -> stands in quotes
        SEARCH_TAGS="env,region" -> damaged-value -> stands in quotes
        SHOP_AISLES="tea,coffee" -> damaged-value -> stands in quotes
        STORE_KIND=$(KIND) -> damaged-value -> $(KIND)
        store.kind=@store.kind@ -> damaged-value -> @store.kind@
        shop.text="tea,coffee" -> damaged-value -> stands in quotes
        SHOP_TEXT="https://shop.invalid/" -> damaged-value -> stands in quotes
        SHOP_TEXT=jdbc:postgresql://$(PG_HOST)/shop -> damaged-value -> $(PG_HOST)
        shop.text=@project.version@ -> damaged-value -> @project.version@
        SHOP_TEXT=8.64e+07 -> damaged-value -> Helm
        yaml: shop:|  trace:|    on: true -> changed-key -> App#tracer was skipped
        yaml: shop:|  paths: {NO: Norway} -> changed-key -> 'NO' in quotes
        yaml: shop:|  paths:|    /orders/**: staff -> changed-key -> brackets
        username=shop ; USERNAME=alex -> shadowed-setting -> USERNAME
        rules.catalogue-url=x -> misspelt-key -> only the spelling rules.catalogueUrl
        store.kind=postgresql -> misspelt-value -> 'postgres'
        guard.enabled=${GUARD_ON} -> unresolved-placeholder -> GUARD_ON
        JAVA_OPTS=-Xmx1g -Dshop.size=3 -> unread-setting -> JAVA_TOOL_OPTIONS
        LOGGING_LEVEL_APP_PRICEFEED=debug -> unread-setting -> app.PriceFeed
        edge.proxy.routes[0].id=a -> unread-setting -> edge.proxy.server.reactive.routes[0].id
        SHOP_LEDGER_URI=x -> unread-setting -> SHOP_LEDGER_URL
        """)
    void namesTheMistakeOnce(String inputs, String rule, String words) {
        Diagnostic finding = Runs.only(SHOP.findings(inputs));
        assertThat(finding.rule()).isEqualTo(rule);
        assertThat(FindingText.of(finding)).contains(words).doesNotContain("tulip");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SHOP_TEXT=-----BEGIN-----\nAAAA\n-----END-----\n",
                "SHOP_TEXT=\n",
                "SHOP_TEXT=--\n",
                "SEARCH_TAGS=env,region\n",
                "SHOP_AISLES=tea,coffee\n",
                "SHOP_TEXT=Welcome to the shop\n",
                "store.kind=@store.kind@ ; STORE_KIND=postgres",
                "SHOP_SIZE=12\n",
                "SHOP_TEXT=6.022e+23",
                "SHOP_TEXT=1e+03",
                "yaml: shop.text: '\"Smith, John\"'",
                "SHOP_TEXT='self'",
                "SHOP_TEXT=tar cf $(date +%F).tar $(PWD)",
                "shop.text=@daily",
                "shop.text=a@shop.invalid,b@shop.invalid",
                "SHOP_TEXT=7315e07",
                "OTHER_URL=\"https://other.invalid/\"",
                "shop.text=@project.version@ ; SHOP_TEXT=1.0",
                "yaml: shop:|  text: >|    word",
                "yaml: shop.labels: {yes: packed, no: loose}",
                "yaml: shop.paths: {true: a, '[/orders/**]': b, Help_Desk: c}",
                "USERNAME=alex",
                "mail.key=${MAIL_KEY}",
                "store.kind=memory",
                "JAVA_OPTS=-Dother.tool=1 -Dshop.size=3 ; SHOP_SIZE=3",
                "LOGGING_LEVEL_APP=debug",
                USERS + " ; SHOP_USERS_0_NAME=a ; SHOP_USERS_0_PASSWORD=b ; SHOP_USERS_0_ROLES=ADMIN,USER",
                "yaml: shop.users: [{name: root, password: y}] ; " + USERS
            })
    void staysSilent(String inputs) {
        assertThat(SHOP.findings(inputs)).extracting(FindingText::of).isEmpty();
    }

    @Test
    void systemPropertyBehindTheJarIsFoundWhereNothingElseIsSet() {
        assertThat(FindingText.of(
                        Runs.only(Runs.audit(Project.of("").launch().argument("-Dspring.profiles.active=sso")))))
                .contains("spring.profiles.active", "behind the jar");
    }

    @Test
    void productsOtherNameAsAProfileIsFound() {
        Project project = Project.of("").with("application-postgres.properties", "db=on");
        assertThat(FindingText.of(Runs.only(Runs.audit(project.launch().args("spring.profiles.active=postgresql")))))
                .contains("'postgresql' to 'postgres'");
    }

    @Test
    void wordInTheApplicationsCodeExcusesNoKeyOfBoots() {
        Project project = Project.of(
                "@Configuration @ImportAutoConfiguration(org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration.class) class App { String word() { return \"workers\"; } }");
        assertThat(Runs.only(Runs.audit(project.properties("spring.task.execution.workers=4")
                                .launch()))
                        .rule())
                .isEqualTo("unread-setting");
    }
}
