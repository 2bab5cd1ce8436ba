package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.mail.MailApplication;
import dev.conditions.autoconfigure.support.Starter;
import dev.conditions.fixtures.Project;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.skyscreamer.jsonassert.JSONAssert;

/** The output that the README and the manual show. {@link ManualTests} holds them to these texts. */
class ConsoleExamplesTests {

    private static final Project PAYMENTS = Project.of("""
            interface Payments {}
            @Component @ConditionalOnProperty(name = "pay.mode", havingValue = "live") class CardPayments implements Payments {}
            @Component @ConditionalOnProperty(name = "pay.mode", havingValue = "mock", matchIfMissing = true) class MockPayments implements Payments {}""");

    @Test
    void missingBean() {
        assertThat(Starter.with(MailApplication.class)
                        .properties("mail.provder=smtp")
                        .run()
                        .failed())
                .contains("""
                No bean of type Mailer:
                  SmtpMailer needs mail.provider to be 'smtp'; it is not set.
                    You set mail.provder (application.properties:1:14).
                  ConsoleMailer needs profile 'sandbox'; no profile is active.

                Action:

                Rename mail.provder to mail.provider.
                """);
    }

    @Test
    void chainToItsRoot() {
        assertThat(Project.of("""
                interface Mailer {} class Transport {}
                @Configuration class Mail {
                    @Bean @ConditionalOnPropertyExist("mail.host") Transport transport() { return new Transport(); }
                    @Bean @ConditionalOnBean(Transport.class) Mailer mailer() { return new Mailer() {}; }
                }
                @Component class Signup { Signup(Mailer mailer) {} }""")
                        .with("application-dev.properties", "mail.host=localhost")
                        .launch()
                        .run()
                        .failed())
                .contains("""
                Parameter 0 of constructor in app.Signup required a bean of type 'app.Mailer' that could not be found.

                No bean of type Mailer:
                  Mail#mailer needs a bean of type Transport.
                    Mail#transport needs mail.host, which is not set.
                      mail.host is set, but only for the profile 'dev' (application-dev.properties:1:11).

                Action:

                To get Mail#mailer, set mail.host, or activate the profile 'dev'.
                """);
    }

    @Test
    void settingsThatDoNotArrive() {
        assertThat(Project.of("""
                @ConfigurationProperties("shop") record Shop(String title, String currency, Integer pageSize) {}
                @Configuration @EnableConfigurationProperties(Shop.class) class App {}""")
                        .properties("shop.page-sise=50", "spring.shop.currency=EUR")
                        .launch()
                        .env("SHOP_TITEL", "Shop")
                        .run()
                        .started())
                .contains("""
                3 findings of one kind [unread-setting]:
                    SHOP_TITEL: Nothing reads it (environment variable). Rename it to SHOP_TITLE, which sets shop.title.
                    shop.page-sise: Nothing reads it (application.properties:1:16). Rename it to shop.page-size.
                    spring.shop.currency: Nothing reads it (application.properties:2:22). Rename it to shop.currency.
                """);
    }

    @Test
    void silentTypo() {
        assertThat(PAYMENTS.properties("pay.mdoe=live").launch().run().started())
                .contains("""
                app.CardPayments: You set pay.mdoe (application.properties:1:10), which nothing reads; pay.mode was probably meant.
                    As a result, CardPayments was skipped, and MockPayments was registered.
                    Rename pay.mdoe to pay.mode. [misspelt-key]
                """);
    }

    @Test
    void originNamesTheVariableThatSuppliedTheValue() {
        Project deployed = PAYMENTS.properties("pay.mode=${PAYMENTS:mock}");
        assertThat(deployed.launch().env("PAYMENTS", "lvie").run().started())
                .contains("pay.mode is 'lvie' (application.properties:1:10, from ${PAYMENTS})");
        assertThat(deployed.launch().args("conditions.explain=Payments").run().started())
                .contains("'mock' (application.properties:1:10)");
    }

    @Test
    void explanation() {
        assertThat(Starter.with(MailApplication.class)
                        .args("mail.provider=smtp", "conditions.explain=Mailer")
                        .run()
                        .started())
                .contains("""
                Two candidates for Mailer:
                  SmtpMailer is registered: wants mail.provider = 'smtp', which is 'smtp' (command line) [@ConditionalOnProperty]
                  ConsoleMailer was skipped: wants profile 'sandbox'; active: [default]
                """);
    }

    @Test
    void reasonInBootsReport() {
        assertThat(Project.of(
                                "@Component @ConditionalOnPropertyValue(name = \"mail.kind\", anyOf = \"smtp\") class Smtp {}")
                        .with("application.yml", "mail:\n  kind: smpt")
                        .launch()
                        .args("debug")
                        .run()
                        .started())
                .contains("""
                @ConditionalOnPropertyValue wanted mail.kind to be 'smtp'; it is 'smpt' (application.yml:2:9)
                """.strip());
    }

    @Test
    void valueThatIsNotAllowed() {
        assertThat(Project.of(
                                "@Component @ConditionalOnPropertyValue(name = \"session.store\", anyOf = \"database\", allowed = {\"database\", \"memory\"}) class Sessions {}")
                        .properties("session.store=databse")
                        .launch()
                        .run()
                        .failed())
                .contains("""
                @ConditionalOnPropertyValue on app.Sessions cannot be decided: session.store is 'databse' (application.properties:1:15), which is not among the allowed values ['database', 'memory'].

                Action:

                Use one of them, such as the nearest, 'database'.
                """);
    }

    @Test
    void endpoint() {
        Starter.with(MailApplication.class)
                .args("mail.provider=smtp", "management.endpoints.web.exposure.include=wiring")
                .run(context -> JSONAssert.assertEquals(
                        """
                {
                  "findings": [],
                  "candidates": [
                    {
                      "name": "consoleMailer",
                      "element": "com.example.mail.ConsoleMailer",
                      "registered": false,
                      "reasons": ["wants profile 'sandbox'; active: [default]"],
                      "nearMisses": [],
                      "fix": "To get ConsoleMailer, activate the profile 'sandbox'."
                    }
                  ]
                }
                """,
                        new JSONObject(context.getBean(WiringEndpoint.class).wiringOf("consoleMailer")),
                        true))
                .started();
    }
}
