package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.audit.bean.FrozenVerdictRule;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.AotRecord;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.fixtures.Runs;
import dev.conditions.fixtures.WatchedBeans;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

class FrozenVerdictTests {

    private static final String[] BUILD = {"app.dbType=mysql", "mail.provider=smtp", "os.name=Linux", "pay.token=first"
    };

    @TempDir
    Path directory;

    @Test
    void contradictedVerdictsAreFound() throws IOException {
        assertThat(deploy("app.dbType=mongo", "mail.provider=smtp", "os.name=Linux", "pay.token=another"))
                .containsExactly("mongoDao", "mysqlDao");
    }

    @Test
    void bootsPropertyConditionTheMachineAndCompositesAreWatched() throws IOException {
        assertThat(deploy("app.dbType=mysql", "os.name=Windows 11")).containsExactly("lister", "mailer", "payments");
    }

    @Test
    void sameConfigurationIsNoFinding() throws IOException {
        assertThat(deploy(BUILD)).isEmpty();
    }

    /** The methods that have a finding, in a context that has nothing but the record of the build. */
    private List<String> deploy(String... properties) throws IOException {
        try (var build = new AnnotationConfigApplicationContext()) {
            TestPropertyValues.of(BUILD).applyTo(build);
            build.register(WatchedBeans.class);
            build.refresh();
            Wiring wiring = new Wiring(build.getBeanFactory(), build.getEnvironment());
            Files.writeString(
                    directory.resolve("verdicts.tsv"),
                    FrozenVerdictRule.worthWatching(wiring).stream()
                            .map(candidate -> AotRecord.line(candidate, wiring.recorded(candidate)))
                            .collect(Collectors.joining()));
        }
        try (var loader = new URLClassLoader(
                        new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
                var context = new GenericApplicationContext()) {
            context.setClassLoader(loader);
            TestPropertyValues.of(properties).applyTo(context);
            AotRecord.attach(context.getDefaultListableBeanFactory(), "verdicts.tsv");
            context.refresh();
            List<Diagnostic> findings = Runs.audit(context);
            assertThat(findings).allMatch(finding -> finding.rule().equals(FrozenVerdictRule.ID));
            return findings.stream()
                    .map(finding -> finding.subject().replaceAll(".*#", ""))
                    .sorted()
                    .toList();
        }
    }
}
