package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.secrets.HeldValues;
import dev.conditions.fixtures.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.Assert;

/** A secret store fetches each value when it is asked for it. */
class LazySourceTests {

    private static final Project SHOP = Project.of("""
        @Component @ConditionalOnProperty("mail.host") class Mailer {}
        @Component class Till { @Value("${depot.used}") String used; }
        """).properties("mail.hots=a", "unread.copy=${depot.denied}");

    private final Set<String> fetched = new HashSet<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyWhatTheApplicationReadsIsFetched(boolean inAComposite) {
        var store = new EnumerablePropertySource<Object>("store") {
            @Override
            public String[] getPropertyNames() {
                return new String[] {"depot.used", "depot.denied", "depot.unused"};
            }

            @Override
            public Object getProperty(String name) {
                if (!name.startsWith("depot.")) {
                    return null;
                }
                fetched.add(name);
                Assert.state(!name.endsWith("denied"), "denied");
                return "value";
            }
        };
        var composite = new CompositePropertySource("remote");
        composite.addPropertySource(store);

        String console = SHOP.launch()
                .args("conditions.report.file=" + folder.resolve("page.html"))
                .customize(application -> application.addInitializers(context ->
                        context.getEnvironment().getPropertySources().addFirst(inAComposite ? composite : store)))
                .run()
                .started();

        assertThat(console).contains("[misspelt-key]");
        assertThat(fetched).containsExactly("depot.used");
    }

    @Test
    void largeFileOfAConfigTreeIsNotRead() throws IOException {
        Files.writeString(folder.resolve("small"), "a");
        Files.writeString(folder.resolve("large"), "a".repeat(100_000));
        var environment = new StandardEnvironment();
        environment.getPropertySources().addLast(new ConfigTreePropertySource("tree", folder));

        assertThat(HeldValues.of(environment).getProperty("small")).isEqualTo("a");
        assertThat(HeldValues.of(environment).getProperty("large")).isEqualTo(HeldValues.NOT_FETCHED);
    }
}
