package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.StartupRecorder;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;

class UnreadSettingTests {

    private static final Deployments SHOP = new Deployments(Project.of("""
            @Configuration @ComponentScan
            @ImportAutoConfiguration({org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration.class,
                    org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.class})
            @EnableConfigurationProperties({Catalog.class, Pools.class}) class App {
                record Site(String address) {}
                @Bean Object depot(@Value("${depot.stock-service.hostName:}") String host, @Value("${depot.retry-count:${DEPOT_TRIES:1}}") int tries) { return "x"; }
                @Bean Object site(org.springframework.core.env.Environment environment) {
                    return org.springframework.boot.context.properties.bind.Binder.get(environment).bindOrCreate("site", Site.class);
                }
                @Bean @ConfigurationProperties("books") com.zaxxer.hikari.HikariConfig books() { return new com.zaxxer.hikari.HikariConfig(); }
                @Bean @ConfigurationProperties("plugin") Runnable plugin() { return () -> {}; }
            }
            record Mirror(String name, String hostName) {}
            @ConfigurationProperties("catalog") record Catalog(Boolean enabled, String title, Integer pageSize, String url, Integer minIdle,
                    List<Mirror> mirrors, Map<String, Mirror> regions, Map<String, String> labels, @org.springframework.boot.context.properties.bind.Name("import") String imported) {}
            @ConfigurationProperties("pools") class Pools {
                static class Pool { int maximumSize; public int getMaximumSize() { return maximumSize; } public Pool setMaximumSize(int size) { maximumSize = size; return this; } }
                private final Pool reading = new Pool();
                public Pool getReading() { return reading; }
            }
            @Component @ConfigurationProperties("ledger") class Ledger { Ledger(Catalog catalog) {} public void setCurrency(String currency) {} }
            @ConfigurationProperties("catalogs") record Catalogs(String title) {}
            @ConfigurationProperties("fax") record Fax(String account) {}
            @Configuration @ConditionalOnProperty("fax.on") @EnableConfigurationProperties({Fax.class, Catalogs.class}) class Faxing {}
            class Lookups {
                static final String PARENT = "..", HINT = "Did you set catalog.page-sise?";
                String read(org.springframework.core.env.Environment environment, String name) {
                    return environment.getProperty("catalog.titles") + environment.getProperty("catalog.region." + name + ".name") + environment.getProperty(name + ".reading.maximum-sizes");
                }
            }
            """)
            .with("banner.txt", "${catalog.urls}")
            .with(
                    "logback-spring.xml",
                    "<configuration><springProperty name='x' source='catalog.page-sizes'/></configuration>")
            .with("application-night.properties", "spring.application.name=${catalog.min-idles}")
            .with("META-INF/spring-configuration-metadata.json", """
                    {"groups": [{"name": "pager", "type": "lib.PagerProperties", "sourceType": "lib.PagerProperties"}],
                     "properties": [
                      {"description": "With \\"quotes\\", a } and a ], \\u00e9", "type": "java.lang.String", "name": "till.printer.model"},
                      {"name": "till.drivers", "type": "java.util.Map<java.lang.String,java.lang.String>", "defaultValue": [1, null]},
                      {"name": "pager.number", "type": "java.lang.String", "sourceType": "lib.PagerProperties"},
                      {"name": "till.model", "deprecation": {"level": "error", "replacement": "till.printer.model"}},
                      {"name": "register.model", "deprecation": {"level": "error", "replacement": "till.model"}},
                      {"name": "till.plugins", "type": "java.util.Map<java.lang.String,java.lang.String>", "deprecation": {"level": "error", "replacement": "till.drivers"}},
                      {"name": "till.paper-width", "deprecation": {"level": "error"}}, {"name": "till.printer.paper-width"},
                      {"name": "till.bell", "deprecation": {"level": "error", "reason": "Tills are silent."}},
                      {"name": "till.drawer", "deprecation": {"level": "warning", "replacement": "till.printer.model"}},
                      {"name": "beeper.number", "deprecation": {"level": "error", "replacement": "pager.number"}},
                      {"name": "catalog.titles", "deprecation": {"level": "error", "replacement": "catalog.title"}}]}
                    """));

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            catalog.page-sise=5 -> catalog.page-size
            catalgo.pageSize=5 -> catalog.page-size
            catalog.uri=x -> catalog.url
            catalog.enable=false -> catalog.enabled
            CATALOG_ENABLE=false -> catalog.enabled
            catalog.imprt=x -> catalog.import
            catalog.page.size=5 -> catalog.page-size
            catalog.page-size=1 ; --catalog.page-sise=5 -> catalog.page-size
            catalog.mirrors[0].name=x ; catalog.mirrors[0].hots-name=x -> catalog.mirrors[0].host-name
            catalog.regions.north.nmae=x -> catalog.regions.north.name
            catalog.lables.a.b=x -> catalog.labels.a.b
            catalog.minimum-idle=1 -> catalog.min-idle
            catalog.paging.page-size=5 -> catalog.page-size
            page-size=5 -> catalog.page-size
            pools.reading.maximum-sise=5 -> pools.reading.maximum-size
            pools.maximum-size=5 -> pools.reading.maximum-size
            ledger.curency=EUR -> ledger.currency
            books.max-pool-size=5 -> books.maximum-pool-size
            site.adress=x -> site.address
            depot.retry-cuont=2 -> depot.retry-count
            depot.stock-service.host-name=x -> depot.stock-service.hostName
            till.printr.model=x -> till.printer.model
            spring.aplication.name=x -> spring.application.name
            loging.level.app=info -> logging.level.app
            spring.logging.level.app=info -> logging.level.app
            spring.task.execution.core-size=2 -> spring.task.execution.pool.core-size
            task.execution.pool.core-size=2 -> spring.task.execution.pool.core-size
            spring.task.execution.pool.thread-name-prefix=x -> spring.task.execution.thread-name-prefix
            CATALOG_PAGE_SISE=5 -> catalog.page-size
            CATA_LOG_TITLE=x -> catalog.title
            DEPOT_TIRES=2 -> DEPOT_TRIES
            DEPOT_STOCKSERVICE_HOSTNAME=x -> depot.stock-service.hostName
            SPRING_TASK_EXECUTION_CORE_SIZE=2 -> spring.task.execution.pool.core-size
            """)
    void namesTheKeyThatWouldArrive(String inputs, String meant) {
        Diagnostic finding = Runs.only(SHOP.findings(inputs));
        assertThat(finding.rule()).isEqualTo("unread-setting");
        assertThat(inputs).contains(finding.key() + "=");
        assertThat(finding.fixes().get(0).change().properties()).containsOnlyKeys(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            DEPOT_STOCKSERVICE_HOSTNAME -> DEPOT_STOCK_SERVICE_HOSTNAME
            CATALOG_PAGE_SISE -> CATALOG_PAGESIZE
            CATALOG_REGIONS_EAST_HOTSNAME -> CATALOG_REGIONS_EAST_HOSTNAME
            """)
    void advisesAVariableThatArrives(String typed, String advised) {
        assertThat(Runs.only(SHOP.findings(typed + "=5")).fixes().get(0).words().text())
                .contains(advised);
        assertThat(SHOP.findings(advised + "=5")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"catalog.colour=red", "spring.task.execution.pool.colour=red"})
    void findsAPropertyThatItsClassLacks(String line) {
        Diagnostic finding = Runs.only(SHOP.findings(line));
        assertThat(line).startsWith(finding.key());
        assertThat(finding.origin()).isInstanceOf(TextResourceOrigin.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            till.model=x -> till.printer.model
            register.model=x -> till.printer.model
            till.paper-width=1 -> till.printer.paper-width
            till.plugins.usb=x -> till.drivers.usb
            till.printer.model=x ; TILL_MODEL=y -> till.printer.model
            """)
    void namesTheReplacementOfARetiredKey(String inputs, String replacement) {
        Diagnostic finding = Runs.only(SHOP.findings(inputs));
        assertThat(finding.rule()).isEqualTo("retired-setting");
        assertThat(finding.related()).containsExactly(replacement);
    }

    @Test
    void givesTheReasonWhereNothingReplacesAKey() {
        assertThat(FindingText.of(Runs.only(SHOP.findings("till.bell=on")))).contains("Tills are silent.", "Remove it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // They arrive.
                "catalog.pageSize=5 ; catalog.import=x ; catalog.labels.page-sise=x ; catalog.regions.nroth.name=x ; ledger.currency=x ; site.address=x",
                "catalog.mirrors[0].name=x ; --catalog.mirrors[0].name=y ; till.drivers.printr=x ; till.drawer=x ; logging.level.catalog.titel=info",
                "CATALOG_PAGE_SIZE=5 ; CATALOG_MINIDLE=1 ; DEPOT_RETRY_COUNT=1 ; DEPOT_TRIES=1 ; CATALOG_REGIONS_EAST_HOST_NAME=x",
                // Something else reads them.
                "catalog.titles=x ; catalog.region.east.name=x ; pools.reading.maximum-sizes=1 ; catalogs.title=x ; plugin.anything=x",
                "catalog.urls=x ; catalog.page-sizes=1 ; catalog.min-idles=1",
                "catalog.titel=x ; spring.application.name=${catalog.titel}",
                "yaml: catalog:|  titel: &title x|  labels:|    a: *title",
                // The feature is off, or not there.
                "catalog.enabled=false ; catalog.page-sise=5 ; fax.acount=x ; pager.nmber=1 ; beeper.number=1",
                "till.enabled=false ; till.model=x ; till.bell=x",
                "till.enable=false ; till.model=x",
                // The right key is set too.
                "catalog.page-size=5 ; catalog.page-sise=6 ; till.model=x ; till.printer.model=x",
                // They are another service's.
                "catalog.max-idle=1 ; catalog.search-url=x ; catalog.billing.url=x ; catalog.url2=x ; books.colour=red",
                "grpc.server.port=1 ; management.server.port=1 ; spring.cloud.config.name=x ; spring.jms.enabled=true ; application.name=x ; infos.a=b",
                "catalgo.title=x ; catalgo.queue=x ; sito.address=x ; task.execution.pool.core-size=2 ; task.owner=x",
                // They are the pod's.
                "HOSTNAME=x ; CATALOG_PORT=tcp://127.0.0.1:80 ; CATALOG_SERVICE_HOST=x ; CATALOG_HOME=x ; CATALOG_URI=x ; PAGE_SIZE=1 ; SERVER_PROTOCOL=x",
                "APPLICATION_NAME=x ; SPRING_BOOT_VERSION=4 ; LOGGING_NAME=x ; POOLS_MAXIMUM_SIZE=1 ; HTTPS_PROXY=x"
            })
    void isSilentInDoubt(String inputs) {
        assertThat(SHOP.findings(inputs)).extracting(FindingText::of).isEmpty();
    }

    @Test
    void leavesAloneTheDefaultsThatALibraryAdds() {
        assertThat(Runs.audit(SHOP.launch("catalog.titel=x")
                        .customize(application -> application.addInitializers(context -> context.getEnvironment()
                                .getPropertySources()
                                .addLast(
                                        new MapPropertySource("devtools", Map.of("till.model", "${catalog.titel}")))))))
                .isEmpty();
    }

    @Test
    void leavesAloneALibrarysFileButNotTheApplications() {
        Project project = Project.of("""
                @Configuration @EnableConfigurationProperties(Catalog.class) @PropertySource("classpath:own.properties")
                @Import(dev.conditions.diagnostics.internal.audit.LibraryWithAFile.class) class App {}
                @ConfigurationProperties("catalog") record Catalog(String title, int pageSize) {}
                """).with("own.properties", "catalog.page-sise=5");

        assertThat(Runs.audit(project.launch())).extracting(Diagnostic::key).containsExactly("catalog.page-sise");
    }

    @Test
    void prefixOfABeanMethodWinsOverThatOfItsClass() {
        Project project = Project.of("""
                @Configuration @EnableConfigurationProperties class App {
                    @Bean @ConfigurationProperties("reports") static Pool reports() { return new Pool(); }
                }
                @ConfigurationProperties("pool") class Pool { public void setUsername(String name) {} }
                """);

        assertThat(FindingText.of(Runs.only(Runs.audit(project.launch().env("REPORTS_USERNAM", "x")))))
                .contains("REPORTS_USERNAME");
    }

    @Test
    void childContextLeavesAloneWhatASiblingMayReadAndItsParentsFiles() {
        String settings = "spring.catalog.title=x ; catalog.page-sise=5";
        assertThat(SHOP.findings(settings)).hasSize(2);

        Launch.of(LibraryWithAFile.class, Object.class)
                .run(parent -> {
                    StartupRecorder.of(parent.getBeanFactory(), parent.getEnvironment());
                    Launch child = SHOP.launch(settings)
                            .customize(
                                    application -> application.addInitializers(context -> context.setParent(parent)));
                    assertThat(Runs.audit(child)).extracting(Diagnostic::key).containsExactly("catalog.page-sise");
                })
                .started();
    }

    @Test
    void findsTheSameBeforeALazyBeanIsBound() {
        assertThat(
                        SHOP.findings(
                                "--spring.main.lazy-initialization=true ; catalog.title=${TITLE_TEXT} ; catalog.url=x ; catalog.page-sise=5"))
                .extracting(Diagnostic::rule, Diagnostic::key)
                .containsExactly(
                        tuple("unresolved-placeholder", "catalog.title"), tuple("unread-setting", "catalog.page-sise"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            catalog.pageSise, 1
            catalog, 0
            catalog.*, 0
            CATALOG_TITEL, 1
            catalog.page, 2
            Catalog, 2
            """)
    void ignoresKeysAndPrefixes(String entry, int left) {
        assertThat(SHOP.findings("catalog.page-sise=5 ; CATALOG_TITEL=x ; conditions.audit.ignore=" + entry))
                .hasSize(left);
    }

    @Test
    void listsManyFindingsOfOneKindAsOne() {
        List<Diagnostic> findings = SHOP.findings("till.model=x ; till.bell=x ; till.plugins.usb=x ; catalog.titel=x");
        assertThat(findings).hasSize(4);
        assertThat(FindingText.of(findings))
                .hasSize(2)
                .first()
                .asString()
                .hasLineCount(4)
                .containsOnlyOnce("[retired-setting]")
                .contains("till.model", "application.properties:1:12", "till.printer.model");
    }

    @Test
    void readsTheMetadataOnlyIfASettingIsLeftOver() {
        ClassLoader compiled = Project.of("""
                @ConfigurationProperties("catalog") record Catalog(String title) {}
                @Configuration @EnableConfigurationProperties(Catalog.class) class App {}
                """).compile();
        List<String> asked = new ArrayList<>();
        var watching = new ClassLoader(compiled) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                asked.add(name);
                return super.getResources(name);
            }
        };
        Function<String, List<String>> askedWith = key -> {
            Runs.audit(Launch.in(watching, ClassUtils.resolveClassName("app.App", compiled))
                    .customize(application -> application.setWebApplicationType(WebApplicationType.NONE))
                    .customize(application -> application.setAddCommandLineProperties(false))
                    .customize(application -> application.addInitializers(context ->
                            context.getEnvironment().getPropertySources().remove("systemProperties")))
                    .env("JAVA_HOME", "/opt")
                    .properties(key + "=x"));
            return asked;
        };
        assertThat(askedWith.apply("catalog.title")).noneMatch(name -> name.contains("metadata"));
        assertThat(askedWith.apply("other.title")).contains("META-INF/spring-configuration-metadata.json");
    }

    @Test
    void retiredKeyWhoseTypeHasChangedIsNotSimplyRenamed() {
        Project project = Project.of("").with("META-INF/spring-configuration-metadata.json", """
        {"properties": [{"name": "till.loud", "type": "java.lang.Boolean", "deprecation": {"level": "error", "replacement": "till.volume"}},
                        {"name": "till.volume", "type": "java.lang.Integer"}]}""");
        assertThat(FindingText.of(Runs.only(new Deployments(project).findings("till.loud=true"))))
                .contains("till.volume", "Integer")
                .doesNotContain("Rename");
    }
}
