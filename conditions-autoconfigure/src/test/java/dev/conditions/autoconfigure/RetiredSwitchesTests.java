package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetiredSwitchesTests {

    private static final Project SHOP =
            Project.of("@Component class Till { Till() { System.out.println(\"CREATED\"); } }");

    @ParameterizedTest
    @CsvSource({
        "conditions.dry-run, APP.jar --dry-run instead",
        "conditions.dry-run=ture, --dry-run",
        "conditions.rehearsal=true, APP.jar instead"
    })
    void switchStopsTheStartAndNamesTheCommand(String argument, String command) {
        assertThat(SHOP.launch().args(argument).run().failed())
                .contains("conditions.jar check", command)
                .doesNotContain("CREATED");
    }

    @Test
    void variableAndLateFileStopItToo() {
        Project late = SHOP.replace("@ComponentScan", "@ComponentScan @PropertySource(\"classpath:ci.properties\")")
                .with("ci.properties", "conditions.dry-run=true");

        for (Launch launch : List.of(SHOP.launch().env("CONDITIONS_DRYRUN", "true"), late.launch())) {
            assertThat(launch.run().failed()).contains("cannot check itself").doesNotContain("CREATED");
        }
    }

    @Test
    void switchThatIsOffChangesNothing() {
        assertThat(SHOP.launch().args("conditions.dry-run=false").run().started())
                .contains("CREATED")
                .doesNotContain("WARN");
    }
}
