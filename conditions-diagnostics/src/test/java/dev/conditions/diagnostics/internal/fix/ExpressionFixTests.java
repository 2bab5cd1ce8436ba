package dev.conditions.diagnostics.internal.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionFixTests {

    @ParameterizedTest
    @ValueSource(strings = {"ConditionalOnExpression", "ConditionalOnPropertyExpression"})
    void completesTheAlternativeThatTheConfigurationHasBegunOn(String annotation) {
        Project project = Project.of("""
                @Component @%s("'${node.role:}' == 'edge' or ('${node.role:}' == 'all' and ${gate.http:false})") class Gate {}
                @Component class Door { Door(Gate gate) {} }
                """.formatted(annotation));
        assertThat(Runs.cause(project.properties("node.role=all").launch()).fixes())
                .singleElement()
                .satisfies(fix -> assertThat(fix.words().text()).contains("set gate.http to 'true'"));
        project.properties("node.role=all", "gate.http=true").launch().run().started();
    }
}
