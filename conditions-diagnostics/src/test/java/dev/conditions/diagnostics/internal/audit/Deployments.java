package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.WebApplicationType;
import org.springframework.util.ClassUtils;

/** Audits one compiled application under many configurations, and holds each start against an audit of its definitions alone. */
final class Deployments {

    private final Project project;
    private ClassLoader loader;

    Deployments(Project project) {
        this.project = project;
    }

    /**
     * The inputs are parted by " ; ". One is an argument, a variable, {@code yaml:} and a document in which a bar ends
     * a line, or else a line of a properties file.
     */
    List<Diagnostic> findings(String inputs) {
        List<Diagnostic> ofStart = Runs.audit(launch(inputs));
        assertThat(Runs.auditBeforeBeans(launch(inputs)))
                .extracting(FindingText::of)
                .as("the findings before any bean exists")
                .isEqualTo(ofStart.stream().map(FindingText::of).toList());
        return ofStart;
    }

    Launch launch(String inputs) {
        loader = loader != null ? loader : project.compile();
        Launch launch = Launch.in(loader, ClassUtils.resolveClassName("app.App", loader))
                .customize(application -> application.setWebApplicationType(WebApplicationType.NONE));
        List<String> lines = new ArrayList<>();
        for (String input : inputs.split(" ; ", -1)) {
            String[] pair = input.split("=", 2);
            if (input.startsWith("--")) {
                launch.args(input.substring(2));
            } else if (input.startsWith("yaml:")) {
                launch.yaml(input.substring("yaml:".length()).strip().split("\\|", -1));
            } else if (pair[0].matches("[A-Z\\d_]+")) {
                launch.env(pair[0], pair[1]);
            } else {
                lines.add(input);
            }
        }
        return lines.isEmpty() ? launch : launch.properties(lines.toArray(String[]::new));
    }
}
