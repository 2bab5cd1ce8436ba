package dev.conditions.internal.foreign;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.support.Scenario;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Condition;
import org.springframework.core.type.AnnotationMetadata;

class BootPropertiesTests {

    @ConditionalOnProperty(prefix = "mail", name = "provider", havingValue = "smtp")
    static class Smtp {}

    @ConditionalOnProperty(
            prefix = "mail.",
            value = {"host", "port"})
    static class HostAndPort {}

    @ConditionalOnBooleanProperty(name = "cache.enabled", matchIfMissing = true)
    static class CacheByDefault {}

    @ConditionalOnProperty(name = "admin.token", havingValue = "s3cr3t")
    static class Admin {}

    private static StandaloneContext context(Scenario scenario) {
        return StandaloneContext.of(new DefaultListableBeanFactory(), scenario.environment());
    }

    /** Boot's own verdict and words. */
    private static Verdict ask(Scenario scenario, Class<?> subject) {
        Condition boots = BeanUtils.instantiateClass(ForeignConditions.conditionOf(ConditionalOnProperty.class));
        return ForeignConditions.ask(boots, context(scenario), AnnotationMetadata.introspect(subject));
    }

    private static Verdict explain(Scenario scenario, Class<?> subject) {
        return explain(scenario, subject, ask(scenario, subject));
    }

    private static Verdict explain(Scenario scenario, Class<?> subject, ConditionOutcome outcome) {
        Verdict verdict = BootProperties.on(AnnotationMetadata.introspect(subject), context(scenario))
                .explain(outcome);
        assertThat(verdict.isMatch()).isEqualTo(outcome.isMatch());
        return verdict;
    }

    @Test
    void reasonSaysWhatWasWantedAndWhatWasFoundWhere() {
        Verdict verdict = explain(given().properties("mail.provider=smpt"), Smtp.class);
        assertThat(verdict)
                .hasToString(
                        "wants mail.provider = 'smtp', which is 'smpt' (application.properties:1:15) [@ConditionalOnProperty]");
        assertThat(verdict.fix()).isEqualTo("set mail.provider to 'smtp'");
        assertThat(explain(given().args("mail.provider=SMTP"), Smtp.class).getMessage())
                .contains("which is 'SMTP'");
    }

    @Test
    void reasonShowsWhatKeepsALikelyValueFromMatching() {
        assertThat(explain(given().properties("mail.provider=smtp "), Smtp.class)
                        .getMessage())
                .contains("is 'smtp '");
        assertThat(explain(given().properties("mail.provider="), Smtp.class).getMessage())
                .contains("is blank");
        assertThat(explain(given().yaml("mail.provider: [smtp]"), Smtp.class).getMessage())
                .contains("is set (application.yml:1:", "as a list");
        assertThat(explain(given().properties("mail.provider=${PROVIDER}"), Smtp.class, ConditionOutcome.noMatch("no"))
                        .getMessage())
                .contains("'PROVIDER' cannot be resolved");
    }

    @Test
    void onlyThePropertiesThatDecidedAreNamed() {
        Verdict refusal = explain(given().args("mail.host=smtp.example", "mail.port=FALSE"), HostAndPort.class);
        assertThat(refusal)
                .hasToString("wants mail.port != 'false', which is 'FALSE' (command line) [@ConditionalOnProperty]");
        assertThat(refusal.fix()).isEqualTo("set mail.port to 'true'");
        assertThat(refusal.leads().properties()).containsExactly("mail.host", "mail.port");
        assertThat(explain(given().args("mail.host=a", "mail.port=25"), HostAndPort.class)
                        .getMessage())
                .containsSubsequence("wants mail.host", "; and wants mail.port");
        assertThat(ask(given().args("mail.host=a"), HostAndPort.class).fix()).isEqualTo("set mail.port");
    }

    @Test
    void missingPropertyMatchesOnlyWhereTheAnnotationSaysSo() {
        assertThat(explain(given(), CacheByDefault.class))
                .hasToString(
                        "wants cache.enabled = 'true', which is not set, as matchIfMissing allows [@ConditionalOnBooleanProperty]");
        assertThat(explain(given(), Smtp.class).getMessage()).contains("which is not set [");
    }

    @Test
    void verdictThatNoLongerHoldsKeepsBootsWords() {
        Verdict verdict = explain(given().args("mail.provider=smtp"), Smtp.class, ask(given(), Smtp.class));
        assertThat(verdict.getMessage())
                .contains("did not find property 'provider'", "the configuration has changed since");
        assertThat(verdict.fix()).isNull();
    }

    @Test
    void neitherTheWantedNorTheFoundSecretIsShown() {
        Scenario wrong = given().args("admin.token=gu3ss");
        assertThat(ask(wrong, Admin.class).getMessage())
                .contains("(admin.token=******")
                .doesNotContain("s3cr3t");
        Verdict explained = explain(wrong, Admin.class);
        assertThat(explained.getMessage()).contains("admin.token = ******").doesNotContain("s3cr3t", "gu3ss");
        assertThat(explained.fix()).isEqualTo("set admin.token to ******");
        assertThat(ask(given(), Smtp.class).getMessage()).contains("(mail.provider=smtp)");
    }

    @ConditionalOnProperty(name = "admin.passphrase", havingValue = "correct horse")
    static class Passphrase {}

    @Test
    void wantedSecretWithASpaceIsMaskedWhole() {
        assertThat(ask(given(), Passphrase.class).getMessage())
                .contains("admin.passphrase=******")
                .doesNotContain("horse");
    }
}
