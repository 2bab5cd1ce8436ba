package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** The rules on mistakes with which an application starts, and what each must leave alone. */
class SilentMistakeTests {

    private static final Project SHOP = Project.of("""
            @Component @ConditionalOnProperty(name = "pay.mode", havingValue = "mock", matchIfMissing = true) class MockPayments {}
            @Component @ConditionalOnProperty(name = "pay.mode", havingValue = "live") class LivePayments {}
            @Component @ConditionalOnProperty(name = "trail.enabled", havingValue = "true") class Trail {}
            @Component @ConditionalOnProperty(name = "cache.enabled", matchIfMissing = true) class Cache {}
            @Component @ConditionalOnPropertyValue(name = "tax.city", anyOf = "Z\\u00fcrich") class SwissTax {}
            @Component @ConditionalOnPropertyValue(name = "api.level", anyOf = "beta1") class Beta {}
            @Component @ConditionalOnPropertyValue(name = "mail.kind", anyOf = "smtp") class Mailer {}
            @Component @ConditionalOnPropertyContains(name = "stats.exporters", anyOf = "prometheus") class Exporter {}
            @Component @ConditionalOnPropertyExist("search.cluster") @Profile("never") class Search {}
            @Component @ConditionalOnPropertyExist("queue.port") class Queue {}
            @Component @ConditionalOnFeature(name = "tools.search", defaultValue = "${tools.all:on}") class Tools {}
            @Component @ConditionalOnPropertyContains(name = "login.clients.*.provider", anyOf = "github") class GitHub {}
            @Component @Profile("production") class RealBank {}
            @Component @ConditionalOnExpression("${reports.enabled:false} and !'${reports.kind:pdf}'.isEmpty()") class Reports {}
            @Component @ConditionalOnExpression("${exports.enabled:false} and T(Boolean).valueOf('true')") class Exports {}
            @Component @ConditionalOnExpression("'${ship.by:post}' == 'courier' or 'freight'.equals('${ship.by:post}')") class Tracking {}
            @Component @ConditionalOnExpression("'${ship.by:post}' == 'couriers'") class Fleet {}
            @Component @ConditionalOnExpression("'${ship.by:post}' == 'drone' and T(Boolean).valueOf('true')") class Drones {}
            @Component @ConditionalOnProperty(name = "app.zone", havingValue = "eu-west-1a") class Zone {}
            @Component @ConditionalOnProperty(name = "app.alg", havingValue = "RS256") class Signer {}
            @Component @ConditionalOnProperty("app.sqs.enabled") class Sqs {}
            @Component @ConditionalOnProperty("app.import.enabled") class Importer {}
            @Component @ConditionalOnProperty("http.proxy") class Proxied {}
            @Component @Profile("prod-us") class SalesTax {}
            @Component @Profile("qa1") class Probe {}
            @Component @Profile({"!demo", "!stage"}) class Rows {}
            @ConfigurationProperties("pay") record Pay(String node) {}
            @Configuration @ComponentScan @EnableConfigurationProperties(Pay.class) class App {
                @Value("${pay.code:}") String code;
                String read(org.springframework.core.env.Environment environment) { return environment.getProperty("pay.made"); }
            }""").with("application-cloud.properties", "a=1");

    private static ClassLoader shop;

    @BeforeAll
    static void compile() {
        shop = SHOP.compile();
    }

    private static Launch shop() {
        return Launch.in(shop, ClassUtils.resolveClassName("app.App", shop));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            pay.mdoe=live|misspelt-key|LivePayments MockPayments|pay.mode=live
            spring.pay.mode=live|misspelt-key|LivePayments MockPayments|pay.mode=live
            pay-mode=live|misspelt-key|LivePayments MockPayments|pay.mode=live
            stats.exporers[0]=prometheus|misspelt-key|Exporter|stats.exporters[0]=prometheus
            tools.al=off|misspelt-key|Tools|tools.all=off
            login.clients.a.provder=github|misspelt-key|GitHub|login.clients.a.provider=github
            reports.enabeld=true|misspelt-key|Reports|reports.enabled=true
            other.sqs.enabled=true|misspelt-key|Sqs|app.sqs.enabled=true
            app.zone=eu-wset-1a|misspelt-value|Zone|app.zone=eu-west-1a
            ship.by=frieght|misspelt-value|Tracking|ship.by=freight
            ship.by=Freight|misspelt-value|Tracking|ship.by=freight
            ship.by=freight |misspelt-value|Tracking|ship.by=freight
            pay.mode=live#real|misspelt-value|LivePayments|pay.mode=live
            pay.mode=\\uff4c\\uff49ve|misspelt-value|LivePayments|pay.mode=live
            pay.mode=lvie|misspelt-value|LivePayments|pay.mode=live
            pay.mode=live |misspelt-value|LivePayments|pay.mode=live
            pay.mode="live"|misspelt-value|LivePayments|pay.mode=live
            pay.mode=live # real money|misspelt-value|LivePayments|pay.mode=live
            trail.enabled=yes|misspelt-value|Trail|trail.enabled=true
            cache.enabled=no|misspelt-value|Cache|cache.enabled=false
            cache.enabled=flase|misspelt-value|Cache|cache.enabled=false
            tax.city=Zürich|misspelt-value|SwissTax|tax.city=Zürich
            tax.city=Zu\\u0308rich|misspelt-value|SwissTax|tax.city=Zürich
            stats.exporters=jmx,promethues|misspelt-value|Exporter|stats.exporters=jmx,prometheus
            spring.active.profile=production|misspelt-profile|RealBank|production
            spring.profile.active=production|misspelt-profile|RealBank|production
            spring.profiles.default=prodution|misspelt-profile|RealBank|production
            spring.profiles.include=prodution|misspelt-profile|RealBank|production
            spring.profiles.active=prodution|misspelt-profile|RealBank|production
            spring.profiles.active=cluod|misspelt-profile||cloud
            conditions.audit.mod=fail|misspelt-setting||conditions.audit.mode=fail
            conditions.show.values=never|misspelt-setting||conditions.show-values=never
            """)
    void mistakeIsOneFindingThatItsRuleIdSilences(String line, String rule, String beans, String meant) {
        Diagnostic finding = Runs.only(Runs.audit(shop().properties(line)));
        PropertyOverride change = finding.fixes().get(0).change();

        assertThat(finding.rule()).isEqualTo(rule);
        assertThat(line).startsWith(finding.key());
        assertThat(finding.origin()).isNotNull();
        assertThat(finding.related().stream()
                        .filter(element -> element.matches("app\\.[A-Z].*"))
                        .map(Texts::shortName))
                .containsExactly(StringUtils.tokenizeToStringArray(beans, " "));
        assertThat(
                        change.profiles() != null
                                ? change.profiles()
                                : change.properties().entrySet())
                .hasToString("[" + meant + "]");
        assertThat(Runs.audit(shop().properties(line).args("conditions.audit.ignore=" + rule)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            pay.mdoe=live|LivePayments was skipped, and MockPayments was registered
            pay.mode=live |'live ' (application.properties:1:10)
            pay.mode="live"|the quotes are part of the value
            pay.mode=live # real money|not a comment
            tax.city=Zürich|UTF-8
            tax.city=Zu\\u0308rich|Unicode NFD
            spring.profiles.include=prodution|'production' (application.properties:1:25)
            spring.profiles.active=demo|Write @Profile("!demo & !stage"). [negated-profiles]
            """)
    void whatCannotBeSeenInTheFileIsPutInWords(String line, String words) {
        assertThat(FindingText.of(Runs.only(Runs.audit(shop().properties(line)))))
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pay.mode=live",
                "pay.mode=none",
                "ship.by=courier",
                "ship.by=couriers",
                "ship.by=pickup",
                "ship.by=dorne",
                "pay.mode=lite",
                "pay.mdoe=mock",
                "pay.node=live",
                "pay.code=live",
                "pay.made=live",
                "trail.enabled=no",
                "cache.enabled=yes",
                "api.level=beta2",
                "app.zone=eu-west-1b",
                "app.alg=HS256",
                "spring.profiles.active=prod-uk",
                "app.sns.enabled=true",
                "app.export.enabled=true",
                "some.library.sqs.enabled=true",
                "exports.enabeld=true",
                "trail.enabeld=true\ntrail.enabled=false",
                "mail.kind=smtps",
                "tax.city=Genève",
                "search.clustr=a",
                "pay.mods=live\nother=${pay.mods}",
                "spring.profiles.active=staging",
                "spring.profiles.active=qa2",
                "spring.profiles.active=production,productio",
                "spring.profile.active=unused",
                "conditions.report=weekly",
                "conditions.audit=true",
                "conditions.explain.more=1",
                "app.audit.mode=fail"
            })
    void choiceOrHarmlessTypoIsNoFinding(String lines) {
        assertThat(Runs.audit(shop().properties(lines))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PAY_MDOE, live, 1",
        "SPRING_PAY_MODE, live, 1",
        "APP_PAY_MODE, live, 1",
        "SPRING_ACTIVE_PROFILE, production, 0",
        "SPRING_PROFILE_ACTIVE, production, 1",
        "PAY_MODE, live, 0",
        "HTTPS_PROXY, proxy, 0",
        "OTHER_PAY_MODE, live, 0",
        "QUEUES_PORT, tcp://10.0.0.7:5672, 0",
        "QUEUE_SERVICE_PORT, 5672, 0"
    })
    void variableMustComeCloser(String name, String value, int findings) {
        assertThat(Runs.audit(shop().env(name, value))).hasSize(findings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LivePayments", "app.MockPayments", "pay.mdoe"})
    void elementSilencesItsFindings(String element) {
        assertThat(Runs.audit(shop().properties("pay.mdoe=live").args("conditions.audit.ignore=" + element)))
                .isEmpty();
    }

    @Test
    void typoAppendedToAFileThatHasTheKeyIsReported() {
        assertThat(Runs.only(Runs.audit(shop().properties("trail.enabled=false", "trail.enable=true")))
                        .key())
                .isEqualTo("trail.enable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            email.enabled       | @Configuration class A { @Bean @ConfigurationProperties("email") Runnable flag() { return new Thread(); } }
            email.enabled       | @Configuration @ImportResource("classpath:beans.xml") class A {}
            legacy.mail.enabled | class A { Object read(org.springframework.boot.context.properties.bind.Binder binder) { return binder.bind("legacy", Map.class); } }
            acme.mail.enabled   | class A { String key(String tenant) { return tenant + ".mail.enabled"; } }
            """)
    void keyThatSomethingReadsIsNoTypo(String key, String reader) {
        String mailer = "@Component @ConditionalOnProperty(\"mail.enabled\") class Mailer {}";
        assertThat(Runs.audit(Project.of(mailer).properties(key + "=true").launch()))
                .hasSize(1);
        assertThat(Runs.audit(Project.of(mailer + reader)
                        .with("beans.xml", """
                <beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
                  <bean class="java.lang.Thread"><property name="name" value="${email.enabled}"/></bean>
                </beans>""")
                        .properties(key + "=true")
                        .launch()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spring.profiles.active=tests | application.yml              | spring.config.activate.on-profile: [x, y, tests]
            spring.profiles.active=tests | application-tests.properties | # nothing yet
            spring.profiles.active=tests | log4j2-spring.xml            | <SpringProfile name="x, tests"/>
            email.enabled=true           | log4j2-spring.xml            | <springProperty name="m" source="email.enabled"/>
            """)
    void profileOrKeyThatAFileUsesIsNoTypo(String setting, String file, String content) {
        Project project = Project.of(
                "@Component @Profile(\"test\") class Stub {} @Component @ConditionalOnProperty(\"mail.enabled\") class Mailer {}");
        assertThat(Runs.audit(project.launch().args(setting))).hasSize(1);
        assertThat(Runs.audit(project.with(file, content).launch().args(setting)))
                .isEmpty();
    }

    @Test
    void suspectMakesTheAuditFetchNoOtherValueFromARemoteSource() {
        assertThat(Project.of("""
                @Configuration class Remote {
                    @Bean static org.springframework.beans.factory.config.BeanFactoryPostProcessor vault(org.springframework.core.env.ConfigurableEnvironment environment) {
                        return factory -> environment.getPropertySources().addLast(new org.springframework.core.env.EnumerablePropertySource<>("remote", new Object()) {
                            public String[] getPropertyNames() { return new String[] {"remote.value"}; }
                            public Object getProperty(String name) { if (name.equals("remote.value")) { System.out.println("FETCHED"); } return null; }
                        });
                    }
                    @Bean @ConditionalOnProperty("pay.mode") Object live() { return 1; }
                }""")
                        .properties("pay.mdoe=live")
                        .launch()
                        .run(context -> assertThat(
                                        Runs.only(Runs.audit(context)).rule())
                                .isEqualTo("misspelt-key"))
                        .started())
                .doesNotContain("FETCHED");
    }

    @Test
    void oneEditTypoIsReportedExactlyWhenItChangesABean() {
        List<String> healthy = List.of(
                "trail.enabled=true",
                "cache.enabled=false",
                "stats.exporters=prometheus",
                "queue.port=5672",
                "search.cluster=north",
                "shop.title=groceries",
                "spring.profiles.active=production");
        Set<String> beans = new HashSet<>();
        shop().properties(healthy.toArray(String[]::new))
                .run(context -> beans.addAll(List.of(context.getBeanDefinitionNames())))
                .started();
        var random = new Random(1);
        for (int round = 0; round < 150; round++) {
            List<String> lines = new ArrayList<>(healthy);
            int line = random.nextInt(lines.size());
            lines.set(line, typo(lines.get(line), random));
            shop().properties(lines.toArray(String[]::new))
                    .run(context -> assertThat(Runs.audit(context))
                            .as(lines.get(line))
                            .hasSize(beans.equals(Set.of(context.getBeanDefinitionNames())) ? 0 : 1))
                    .started();
        }
    }

    private static String typo(String line, Random random) {
        int at = random.nextInt(line.length() - 1);
        if (!Character.isLetter(line.charAt(at)) || !Character.isLetter(line.charAt(at + 1))) {
            return typo(line, random);
        }
        char letter = (char) ('a' + random.nextInt(26));
        return line.substring(0, at)
                + switch (random.nextInt(4)) {
                    case 0 -> line.substring(at + 1);
                    case 1 -> letter + line.substring(at);
                    case 2 -> letter + line.substring(at + 1);
                    default -> "" + line.charAt(at + 1) + line.charAt(at) + line.substring(at + 2);
                };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@org.springframework.scheduling.annotation.Scheduled(cron = \"-\")",
                "@jakarta.annotation.PostConstruct",
                "@org.springframework.context.event.EventListener(Long.class)"
            })
    void conditionOnAMethodThatIsNoBeanMethodDoesNothing(String annotation) {
        assertThat(Runs.audit(Project.of("class Base { @ConditionalOnFeature(\"digest\") " + annotation
                                + " void send() {} } @Component class Chores extends Base {}")
                        .launch()))
                .extracting(Diagnostic::rule, Diagnostic::subject)
                .containsExactly(tuple("idle-condition", "app.Base#send"));
    }

    @Test
    void idleConditionIsFoundBehindTheInterfaceThatABeanMethodDeclares() {
        assertThat(Runs.audit(Project.of("""
                class Digest implements Runnable { @ConditionalOnFeature("digest") @jakarta.annotation.PostConstruct public void run() {} }
                @Configuration class Jobs { @Bean Runnable job() { return new Digest(); } }""").launch()))
                .extracting(Diagnostic::rule, Diagnostic::subject)
                .containsExactly(tuple("idle-condition", "app.Digest#run"));
    }

    @Test
    void expressionOnASecretShowsNeitherText() {
        assertThat(FindingText.of(Runs.only(Runs.audit(Project.of(
                                "@Component @ConditionalOnExpression(\"'${door.password}' == 'sesame'\") class Door {}")
                        .properties("door.password=sesmae")
                        .launch()))))
                .contains("[misspelt-value]")
                .doesNotContain("sesame", "sesmae");
    }

    @Test
    void outerConditionDoesNotCoverAScannedNestedClass() {
        Project project = Project.of(
                "@Configuration @ConditionalOnFeature(\"audit\") class Setup { @Configuration static class Inner {} }");
        assertThat(Runs.audit(project.launch()))
                .extracting(Diagnostic::rule, Diagnostic::subject, Diagnostic::related)
                .containsExactly(tuple("idle-condition", "app.Setup$Inner", List.of("app.Setup")));
        assertThat(Runs.audit(project.launch().args("audit=on"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Component @ConditionalOnClass(String.class) static class Inner {} | 1
            static class Middle { @Component static class Inner {} }           | 1
            @Component @Profile("!audit") static class Inner {}                | 0
            """)
    void nestedClassStandsAloneOnlyWithAConditionOfTheSameKind(String nested, int findings) {
        assertThat(Runs.audit(Project.of("@Configuration @Profile(\"audit\") class Setup { " + nested + " }")
                        .launch()))
                .hasSize(findings);
    }

    @ParameterizedTest
    @CsvSource({"former.Guard, 1", "guard.Guard, 0", "former.Fax, 0"})
    void exclusionOfAClassThatHasMoved(String excluded, int findings) {
        assertThat(Runs.audit(Project.of("@ImportAutoConfiguration(guard.Guard.class) class App {}")
                        .with("guard/Guard.java", "@AutoConfiguration public class Guard {}")
                        .launch()
                        .args("spring.autoconfigure.exclude=" + excluded)))
                .hasSize(findings);
    }
}
