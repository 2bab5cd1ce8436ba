package dev.conditions.autoconfigure.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class SwitchesTests {

    /** {@code place} is an argument, a variable, a system property or a file. */
    private static Switches.Request request(String place, String text) {
        return request(place, text, new StandardEnvironment());
    }

    private static Switches.Request request(String place, String text, StandardEnvironment environment) {
        String[] pair = text.split("=", 2);
        Map<String, Object> setting = Map.of(pair[0], pair.length > 1 ? pair[1] : "");
        String variables = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment
                .getPropertySources()
                .replace(
                        variables,
                        new SystemEnvironmentPropertySource(variables, place.equals("variable") ? setting : Map.of()));
        List<String> arguments = place.equals("argument") ? List.of(text.split(" ", -1)) : List.of();
        environment
                .getPropertySources()
                .addFirst(new SimpleCommandLinePropertySource(arguments.toArray(String[]::new)));
        if (place.equals("file") || place.equals("systemProperties")) {
            environment.getPropertySources().addLast(new MapPropertySource(place, setting));
        }
        var properties = new PropertyReader(environment, ContextState.of(null));
        Switches.Request request = Switches.read(properties);
        return request != null ? request : Switches.misspelt(properties, environment, arguments);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            argument         | --conditions.dry-run     | DRY_RUN
            argument         | --conditions.dryRun=yes  | DRY_RUN
            argument         | --conditions.rehearsal --conditions.dry-run=false | REHEARSAL
            systemProperties | conditions.rehearsal     | REHEARSAL
            variable         | CONDITIONS_DRY_RUN=true  | DRY_RUN
            file             | conditions.dry-run=${DRY_RUN:true} | DRY_RUN
            """)
    void asksForARun(String place, String text, Report.Kind kind) {
        assertThat(request(place, text))
                .extracting(Switches.Request::kind, Switches.Request::isRefused)
                .containsExactly(kind, false);
        assertThat(request(place, text).tooLate().isRefused()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variable | CONDITIONS_DRYRUN=                   | conditions.dry-run
            variable | CONDITION_DRY_RUN=true               | conditions.dry-run
            variable | SPRING_CONDITIONS_REHEARSAL=true     | conditions.rehearsal
            file     | conditions.rehearsal=                | conditions.rehearsal
            file     | conditions.dry-run=${DRY_RUN}        | conditions.dry-run
            file     | conditions.dry-run=${conditions.dry-run} | conditions.dry-run
            argument | --conditions.dry-run=${DRY_RUN:}     | conditions.dry-run
            argument | --conditions.dry-run=ture            | conditions.dry-run
            argument | --condition.dry-run                  | conditions.dry-run
            argument | --conditions-dry-run                 | conditions.dry-run
            argument | --conditions.dry-run.enabled=true    | conditions.dry-run
            argument | -conditions.dry-run                  | conditions.dry-run
            argument | -Dconditions.dry-run=true            | conditions.dry-run
            argument | --conditions.rehearse                | conditions.rehearsal
            argument | --conditions.rehearsal --conditions.dry-run | conditions.rehearsal
            """)
    void isNeitherAStartNorAPass(String place, String text, String setting) {
        assertThat(request(place, text).word())
                .extracting(Diagnostic::severity, Diagnostic::subject)
                .containsExactly(Diagnostic.Severity.PROBLEM, setting);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            argument | --dry-run
            argument | --conditions.dry-run=false
            argument | --condition.dry-run=false
            argument | --condition.dry-run --conditions.dry-run=false
            argument | --conditions.dry-road=wet
            variable | DRY_RUN=true
            variable | CONDITIONS_REVERSALS=true
            file     | conditions.dry-run=${DRY_RUN:false}
            """)
    void isAnOrdinaryStart(String place, String text) {
        assertThat(request(place, text)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"argument, --condition.dry-run", "variable, CONDITION_DRYRUN=true"})
    void slipCountsThoughAFileHasTheSwitchOff(String place, String text) {
        var environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .addLast(new OriginTrackedMapPropertySource("file", Map.of(Switches.DRY_RUN, "false")));
        assertThat(request(place, text, environment).isRefused()).isTrue();
    }
}
