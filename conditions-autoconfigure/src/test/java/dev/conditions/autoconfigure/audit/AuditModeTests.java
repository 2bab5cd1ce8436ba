package dev.conditions.autoconfigure.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.mail.MailApplication;
import dev.conditions.autoconfigure.ConditionAuditAutoConfiguration;
import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.support.Starter;
import dev.conditions.fixtures.Launch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class AuditModeTests {

    @Test
    void findingIsAWarningByDefault() {
        assertThat(Starter.with(Faulty.class).run().started())
                .containsSubsequence(
                        "WARN", Faulty.class.getName() + ": Boot ignores", "List it in", "[ignored-order]");
    }

    @Test
    void failStopsStartUpWithAnAnalysis() {
        Launch.Result result =
                Starter.with(Faulty.class).args("conditions.audit.mode=fail").run();

        assertThat(result.analysis())
                .containsSubsequence(Faulty.class.getName(), "List it in", "Action:", "conditions.audit.mode=warn");
        assertThat(result.output()).doesNotContain("\tat ");
    }

    @Test
    void failLetsAHealthyApplicationStart() {
        assertThat(Starter.with(MailApplication.class)
                        .args("mail.provider=smtp", "conditions.audit.mode=fail")
                        .run()
                        .warnings())
                .isEmpty();
    }

    @Test
    void offIsSilentEvenUnquotedInYaml() {
        assertThat(Starter.with(Faulty.class)
                        .yaml("conditions.audit.mode: off")
                        .run()
                        .warnings())
                .isEmpty();
    }

    @Test
    void unknownModeIsAnErrorThatListsTheKnown() {
        assertThat(Starter.with(Faulty.class)
                        .args("conditions.audit.mode=loud")
                        .run()
                        .analysis())
                .contains("conditions.audit.mode", "off, warn or fail");
    }

    @Test
    void auditBeanHasWhatWasLogged() {
        assertThat(Starter.with(Faulty.class)
                        .run(context -> assertThat(
                                        context.getBean(ConditionAudit.class).findings())
                                .extracting(Finding::element)
                                .containsExactly(Faulty.class.getName()))
                        .warnings())
                .hasSize(1);
    }

    @Test
    void ignoredFindingIsNeitherLoggedNorFatal() {
        assertThat(Starter.with(Faulty.class)
                        .args("conditions.audit.mode=fail", "conditions.audit.ignore=ignored-order")
                        .run()
                        .warnings())
                .isEmpty();
    }

    @Test
    void contextRunnerIsAuditedToo() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(ConditionAuditAutoConfiguration.class))
                .withUserConfiguration(Faulty.class)
                .withPropertyValues("conditions.audit.mode=fail")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("[ignored-order]"));
    }

    @Test
    void usersAuditTakesItsPlace() {
        assertThat(Starter.with(Faulty.class, OwnAudit.class).run().warnings())
                .singleElement()
                .asString()
                .endsWith("mine: Cause. Fix.");
    }

    @AutoConfigureOrder(1)
    static class Faulty {}

    static class OwnAudit implements ConditionAudit {
        @Override
        public List<Finding> findings() {
            return List.of(new Finding("mine", "Cause.", "Fix."));
        }
    }
}
