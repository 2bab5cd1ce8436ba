package dev.conditions.diagnostics.internal.cause;

import static dev.conditions.diagnostics.internal.cause.Advice.check;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.ClassUtils;

/** A fix holds, can be pasted, and keeps a deployment in its environment. */
class AdviceTests {

    private static final String TILL = "interface Pay {} @Component class Till { Till(Pay pay) {} }";
    private static final String CARD = "@Component @ConditionalOnProperty(\"pay.url\") class Card implements Pay {}";
    private static final Project BY_MODE = Project.of(TILL + """
            @Component @ConditionalOnProperty(name = "pay.mode", havingValue = "mock") class Mock implements Pay {}
            @Component @ConditionalOnProperty(name = "pay.mode", havingValue = "card") @ConditionalOnProperty("pay.url")
            class Card implements Pay {}""");

    private static String profiled(String name, String expression) {
        return "@Component @Profile(\"" + expression + "\") class " + name + " implements Pay {}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            dev            ; spring.profiles.active=prod   ;
            local-db       ; spring.profiles.active=eu     ;
            default        ; spring.profiles.active=prod   ;
            dev            ; spring.profiles.default=prod  ;
            dev            ; spring.profile.active=prod    ;
            dev,test       ; spring.profiles.active=prod   ;
            !quiet         ; spring.profiles.active=quiet  ;
            !prod & cards  ; spring.profiles.active=prod   ;
            cards          ; spring.profiles.active=prod   ; [prod, cards]
            dev | cards    ; spring.profiles.active=prod   ; [prod, cards]
            cards          ; spring.profiles.default=prod  ; [prod, cards]
            a & b & !c     ; unrelated=1                   ; [a, b]
            prod           ; spring.profiles.active=prd    ; [prod]
            production     ; spring.profiles.active=eu,prod; [eu, production]
            development    ; spring.profile.active=dev     ; [development]
            """)
    void profileIsCorrectedOrAddedButNeverDroppedOrAnotherEnvironments(String wanted, String setting, String change) {
        Advice.of(
                Project.of(TILL + profiled("Only", wanted)).launch().args(setting),
                Stream.ofNullable(change).toArray(String[]::new));
    }

    @Test
    void furtherProfileIsAdvisedOnlyWhereNothingElseHelps() {
        Project project = Project.of(TILL + CARD + profiled("Invoice", "invoices"));

        check(project.properties("spring.profiles.active=prod"), "=prod", "=prod\npay.url=x", "pay.url");
        Advice.of(project.launch(), "pay.url", "[invoices]");
    }

    @Test
    void profileThatOverridesTheFilesIsNotToBeRemoved() {
        assertThat(Advice.of(Project.of(TILL + profiled("Mock", "dev"))
                        .properties("spring.profiles.active=dev")
                        .launch()
                        .args("spring.profiles.active=prod")))
                .contains("the active profiles override");
    }

    @Test
    void oneProfileIsNotAdvisedForTwoRivals() {
        Project project = Project.of(TILL + profiled("Mock", "dev") + profiled("Stub", "dev"));

        assertThat(Advice.of(project.launch())).contains("would bring Stub too");
        Advice.of(
                project.replace("Till(Pay pay) {}", "@Autowired List<Pay> all;").launch(), "[dev]", "[dev]");
        Project primary = project.replace("class Stub", "@Primary class Stub");
        check(primary, primary.properties("spring.profiles.active=dev"), "[dev]");
    }

    @Test
    void rivalIsFoundBehindAHundredOtherCandidates() {
        String others = IntStream.range(0, 100)
                .mapToObj(i -> profiled("Bank" + i, "bank" + i))
                .collect(Collectors.joining());
        Project project = Project.of(TILL + others + profiled("Mock", "dev") + profiled("Stub", "dev"));

        assertThat(Runs.cause(project.launch(), (found, causes) -> {}).fixes())
                .extracting(fix -> fix.change().profiles())
                .hasSize(100)
                .doesNotContain(List.of("dev"));
    }

    @Test
    void norOneWhoseFileBringsTheRival() {
        Advice.of(Project.of(TILL + CARD + profiled("Mock", "dev"))
                .with("application-dev.properties", "pay.url=x")
                .launch());
    }

    @Test
    void keyOfAnotherProfilesFileIsToBeSetAndNotLoaded() {
        Project project = Project.of(TILL + CARD).with("application-dev.properties", "pay.url=x");
        Project both = project.with("application-prod.properties", "pay.url=y");

        assertThat(Advice.of(project.launch().args("spring.profiles.active=prod"), "pay.url"))
                .contains("application-dev.properties")
                .doesNotContain("activate");
        Advice.of(
                both.properties("spring.profiles.active=dev").launch().args("spring.profiles.active=prd"),
                "pay.url=y [prod]");
        assertThat(Runs.cause(both.launch()).fixes().get(0).words().text()).doesNotContain("'dev'", "'prod'");
    }

    @Test
    void negatedProfileOfADocumentIsNotToBeActivated() {
        Advice.of(
                Project.of(TILL + CARD)
                        .properties("#---", "spring.config.activate.on-profile=!quiet", "pay.url=x")
                        .launch()
                        .args("spring.profiles.active=quiet"),
                "pay.url");
    }

    @Test
    void choiceOfTheDeploymentIsCompletedAndNotUndone() {
        Project project = BY_MODE.properties("pay.mode=mock");

        Advice.of(project.launch().env("PAY_MODE", "card"), "pay.url");
        Advice.of(project.launch().env("PAY_MODE", "crad"), "pay.url pay.mode=card");
        Advice.of(
                project.with("application-prod.properties", "pay.mode=card")
                        .launch()
                        .args("spring.profiles.active=prod"),
                "pay.url");
        Advice.of(
                project.replace("@ConditionalOnProperty(\"pay.url\")", "@ConditionalOnClass(name = \"absent.Sdk\")")
                        .launch()
                        .env("PAY_MODE", "card"),
                "absent.Sdk");
    }

    @Test
    void norIsOneFurtherDownAChain() {
        Project project = BY_MODE.replace(
                "Till(Pay pay) {} }",
                "Till(Long sum) {} } @Configuration class Sums { @Bean @ConditionalOnEventualBean(Pay.class) Long sum() { return 1L; } }");

        Advice.of(project.properties("pay.mode=mock").launch().env("PAY_MODE", "card"), "pay.url");
    }

    @Test
    void importOfAnotherRegionIsNoSlip() {
        Advice.of(
                Project.of(TILL + CARD)
                        .properties("spring.config.import=optional:classpath:pay-us.properties")
                        .with("pay-eu.properties", "pay.url=x")
                        .launch(),
                "pay.url");
    }

    @ParameterizedTest
    @CsvSource({
        "spring.config.location=classpath:live.properties, spring.config.additional-location=classpath:live.properties, additional-location",
        "spring.config.name=live, 'spring.config.name=application,live', list application first"
    })
    void packagedFileThatWasReplaced(String broken, String fixed, String words) {
        Project project = Project.of(TILL + CARD)
                .with("live.properties", "other=1")
                .with("application-dev.properties", "pay.url=y");

        assertThat(Advice.of(project.properties("pay.url=x").launch().args(broken), "pay.url=x"))
                .containsIgnoringCase(words)
                .doesNotContain("only for");
        project.properties("pay.url=x").launch().args(fixed).run().started();
        Advice.of(project.launch().args(broken), "pay.url");
    }

    @Test
    void classThatWouldStillBeRefusedIsNotToBeAnnotated() {
        Advice.of(Project.of(TILL + "@Profile(\"dev\") class Mock implements Pay {}")
                .launch()
                .args("spring.profiles.active=prod"));
    }

    @Test
    void classThatCannotBeNamedIsMadePublicFirst() {
        assertThat(check(
                        Project.of("@Component class Uploads { Uploads(Runnable vault) {} }")
                                .with("storage/Vault.java", "@Component class Vault extends Thread {}"),
                        "@ComponentScan",
                        "@ComponentScan({\"app\", \"storage\"})",
                        "storage.Vault"))
                .contains("Make Vault public, and add @Import(Vault.class)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "(Pay.class)",
                "({Pay.class, Long.class})",
                "(name = \"real\")",
                "(type = \"app.Pay\", name = {\"a\", \"b\"})"
            })
    void offeredAnnotationCanBePasted(String attributes) {
        String boots = "@ConditionalOnMissingBean" + attributes;
        Project project = fallbackBeforeItsRival(boots + " Pay");
        Fix fix = Runs.cause(project.launch()).fixes().get(0);

        assertThat(fix.targets()).containsExactly("app.Early#spare");
        project.replace(boots, fix.words().text().replaceAll(".*(@ConditionalOnEventualBean\\(.*\\)).*", "$1"))
                .launch()
                .run()
                .started();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@ConditionalOnMissingBean Spare",
                "@ConditionalOnMissingBean(value = Pay.class, ignored = Long.class) Pay"
            })
    void noneIsOfferedThatWouldNotYieldOrCannotSayTheSame(String fallback) {
        Advice.of(fallbackBeforeItsRival(fallback).launch(), "", "");
    }

    private static Project fallbackBeforeItsRival(String fallback) {
        return Project.of(
                TILL + "class Spare implements Pay {} class Early { @Bean " + fallback
                        + " spare() { return new Spare(); } }"
                        + "class Late { @Bean Pay real() { return new Pay() {}; } } @Import({Early.class, Late.class, Till.class}) class App {}");
    }

    @Test
    void bootsOwnRivalsAreNotToBeAnnotated() {
        Project project = Project.of(
                "@SpringBootApplication @org.springframework.scheduling.annotation.EnableScheduling class App { @Bean Long relay(java.util.concurrent.Executor workers) { return 1L; } }");

        assertThat(check(
                        project,
                        "class App {",
                        "class App { @Bean @Primary java.util.concurrent.Executor pool() { return Runnable::run; }",
                        ""))
                .contains("because of @EnableScheduling", "define a @Primary bean");
    }

    @Test
    void fallbackForOtherTypeArgumentsSaysSo() {
        assertThat(Advice.of(Project.of("""
                class Codec<T> {}
                class App { @Bean Codec<String> text() { return new Codec<>(); } @Bean Long wire(Codec<?> codec) { return 1L; }
                    @Bean @ConditionalOnMissingBean Codec<Long> raw() { return new Codec<>(); } }""").launch(), "", "")).contains("only for another Codec<Long>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface Loans { @org.apache.ibatis.annotations.Select int open(); }                            | with MyBatis's @Mapper
            interface Base { @org.apache.ibatis.annotations.Select int open(); } interface Loans extends Base {} | with MyBatis's @Mapper
            interface Loans { @org.springframework.web.service.annotation.GetExchange int open(); }          | describes an HTTP client
            @org.springframework.cloud.openfeign.FeignClient interface Loans {} class None implements Loans {} | @EnableFeignClients(clients = Loans.class)
            interface Loans { @org.springframework.web.bind.annotation.GetMapping int open(); }              | with a @FeignClient
            """)
    void interfaceThatALibraryWouldImplementIsNotToGetAComponent(String source, String words) {
        Project project = Project.of(source + " @Component class Desk { Desk(Loans loans) {} }");
        for (String name :
                List.of("org.apache.ibatis.annotations.Select", "org.springframework.cloud.openfeign.FeignClient")) {
            project = project.with(
                    name.replace('.', '/') + ".java",
                    "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface "
                            + ClassUtils.getShortName(name) + " {}");
        }

        assertThat(Advice.of(project.launch(), "app.Loans"))
                .contains(words)
                .doesNotContain("Annotate None", "Write a @Component");
    }

    @Test
    void singletonOfAnotherClassLoader() {
        assertThat(check(
                        Project.of("""
                @Component class Till { Till(books.Ledger ledger) {} }
                @Configuration class Books { @Bean static org.springframework.beans.factory.config.BeanFactoryPostProcessor add() throws Exception {
                    var loader = new java.net.URLClassLoader(new java.net.URL[] {Books.class.getProtectionDomain().getCodeSource().getLocation()}, null);
                    Object ledger = loader.loadClass("books.Ledger").getConstructor().newInstance();
                    return factory -> factory.registerSingleton("main", ledger);
                } }""").with("books/Ledger.java", "public class Ledger {}"),
                        "loader.loadClass(\"books.Ledger\")",
                        "books.Ledger.class",
                        "books.Ledger"))
                .contains("another class loader");
    }
}
