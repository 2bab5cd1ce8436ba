package dev.conditions.system;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;

class ConditionalOnSystemTests {

    @ConditionalOnSystem
    static class Default {}

    @ConditionalOnSystem(type = {SystemType.LINUX, SystemType.MAC})
    static class LinuxOrMac {}

    @ConditionalOnSystem({})
    static class Empty {}

    @ParameterizedTest
    @CsvSource({
        "Windows 11,WINDOWS", "Windows Server 2022,WINDOWS", "Linux,LINUX UNIX", "Mac OS X,MAC UNIX", "Darwin,MAC UNIX",
        "FreeBSD,FREEBSD UNIX", "OpenBSD,OPENBSD UNIX", "NetBSD,NETBSD UNIX", "SunOS,SOLARIS UNIX", "AIX,AIX UNIX",
        "z/OS,ZOS UNIX", "OS/390,ZOS UNIX", "HP-UX,UNIX OTHER", "Haiku,OTHER", "OS/400,OTHER"
    })
    void nameMatchesExactlyTheseConstants(String name, String constants) {
        OperatingSystem system =
                OperatingSystem.of(given().args("os.name=" + name).reader());
        assertThat(Arrays.stream(SystemType.values()).filter(system::is).map(SystemType::name))
                .containsExactly(constants.split(" "));
    }

    @Test
    void defaultIsWindows() {
        given().args("os.name=Windows 11").decide(Default.class).matches();
        given().args("os.name=Darwin")
                .decide(Default.class)
                .isSkipped(
                        "@ConditionalOnSystem wanted WINDOWS; the system is MAC, as os.name is 'Darwin' (command line)");
    }

    @Test
    void behavesTheSameInTurkish() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            given().args("os.name=LINUX").decide(LinuxOrMac.class).matches("one of [LINUX, MAC]");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void environmentWithoutTheNameFallsBackToTheJvm() {
        ResolvedProperty name = OperatingSystem.of(
                        new PropertyReader(new AbstractEnvironment() {}, ContextState.of(null)))
                .name();
        assertThat(name.words().describe()).isEqualTo("'" + System.getProperty("os.name") + "' (this JVM)");
    }

    @Test
    void namingNoSystemIsAnError() {
        given().decide(Empty.class).fails("type is empty");
    }

    @Test
    void nameThatChangesBetweenTwoEvaluationsIsReadAgain() {
        try (var context = new AnnotationConfigApplicationContext()) {
            context.setEnvironment(given().args("os.name=Windows 11").environment());
            context.register(Default.class);
            context.getEnvironment()
                    .getPropertySources()
                    .addFirst(new MapPropertySource("later", Map.of("os.name", "Linux")));
            context.register(LinuxOrMac.class);
            assertThat(context.getBeanFactory().getBeanNamesForType(Default.class))
                    .hasSize(1);
            assertThat(context.getBeanFactory().getBeanNamesForType(LinuxOrMac.class))
                    .hasSize(1);
        }
    }
}
