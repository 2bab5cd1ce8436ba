package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds a rehearsal, which cannot reach PostgreSQL, against a start, which can. */
class StoreIT {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # Boot | Setting                                        | Start | Rehearsal | Both say
        3.5.16 | spring.flyway.connect-retries=20               | 0     | 0         | entityManagerFactory
        3.5.16 | spring.profiles.active=wrong-query             | 1     | 1         | titel
        4.2.0  | spring.jpa.hibernate.ddl-auto=                 | 0     | 0         | entityManagerFactory
        4.2.0  | spring.profiles.active=wrong-query             | 1     | 1         | titel
        4.2.0  | spring.profiles.active=wrong-finder            | 1     | 1         | raeder
        4.2.0  | spring.jpa.hibernate.ddl-auto=valdate          | 1     | 1         | valdate
        # The fault is in the database, which has no such schema.
        4.2.0  | spring.jpa.properties.hibernate.default_schema=absent | 1 | 0     | entityManagerFactory
        """)
    void theSameConfigurationsPassAndFail(String boot, String setting, int started, int rehearsed, String words)
            throws Exception {
        String url = System.getenv("CONDITIONS_POSTGRESQL_URL");
        assumeTrue(url != null || ConsumerJar.SKIPS_NOTHING, "CONDITIONS_POSTGRESQL_URL names no server");
        String server = URI.create(url.substring("jdbc:".length())).getAuthority();
        ConsumerJar jar = ConsumerJar.of("store", boot);
        String[] arguments = {"--spring.datasource.url=" + url, "--" + setting};

        assertThat(jar.check(false, rehearsed, "--warn", "--", arguments[0], arguments[1])
                        .text())
                .contains(words)
                .contains("Unchecked, for want of a server: flywayInitializer (tried " + server + ").")
                .contains(rehearsed + " problem")
                .doesNotContain("as they need those");
        assertThat(jar.run(false, started, arguments).text()).containsIgnoringCase(words);
    }
}
