package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnsafeExpressionRuleTests {

    private static final Project UPLOADS = Project.of("""
            @Component @ConditionalOnExpression("!'${oss.bucket}'.isEmpty()") class Uploads {}
            @Component @ConditionalOnExpression("'${oss.bucket}' == ''") class Disk {}
            @Component @ConditionalOnAny(@When(expression = @ConditionalOnExpression("'${oss.bucket}' != ''"))) class Member {}
            @Component @ConditionalOnExpression("'${oss.bucket}' == 'pictures'") class Unswayed {}
            @Component @ConditionalOnPropertyExpression("!'${oss.bucket}'.isEmpty()") class Ours {}
            """);

    @Test
    void findsEachVerdictThatAnUnresolvedPlaceholderSwayed() {
        for (Project project : List.of(UPLOADS, UPLOADS.properties("oss.bucket=${BUCKET}"))) {
            assertThat(Runs.audit(project.launch()))
                    .extracting(Diagnostic::rule, Diagnostic::subject, Diagnostic::key)
                    .containsExactlyInAnyOrder(
                            tuple("unsafe-expression", "app.Uploads", "oss.bucket"),
                            tuple("unsafe-expression", "app.Disk", "oss.bucket"),
                            tuple("unsafe-expression", "app.Member", "oss.bucket"));
        }
    }

    @Test
    void isSilentOnceTheKeyIsSetOrEitherFixIsMade() {
        assertThat(Runs.audit(UPLOADS.properties("oss.bucket=pictures").launch()))
                .isEmpty();
        assertThat(Runs.audit(UPLOADS.replace("${oss.bucket}", "${oss.bucket:}").launch()))
                .isEmpty();
        assertThat(Runs.audit(UPLOADS.replace("ConditionalOnExpression", "ConditionalOnPropertyExpression")
                        .replace("expression =", "propertyExpression =")
                        .launch()))
                .isEmpty();
    }

    @Test
    void findsABeanOfTheApplicationWithOrWithoutItsSign() {
        Project project = Project.of("""
                @Component("export") class Export { public boolean isZipped() { return false; } }
                @Configuration @ComponentScan class App {
                    @Bean @ConditionalOnExpression("!@export.zipped") String plain() { return ""; }
                    @Bean @ConditionalOnExpression("export.zipped and ${more:true}") String zipped() { return ""; }
                    @Bean @ConditionalOnExpression("@environment.containsProperty('export')") String springs() { return ""; }
                    @Bean @ConditionalOnExpression("T(Boolean).valueOf('@export')") String quoted() { return ""; }
                }
                """);
        assertThat(Runs.audit(project.launch()))
                .extracting(Diagnostic::rule, Diagnostic::subject, Diagnostic::related)
                .containsExactlyInAnyOrder(
                        tuple("unsafe-expression", "app.App#plain", List.of("app.Export")),
                        tuple("unsafe-expression", "app.App#zipped", List.of("app.Export")));
    }
}
