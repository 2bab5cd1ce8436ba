package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.wiring.CandidateIndex;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Optional;

/** The common types for which Boot defines no bean, or does only with another starter. */
public final class Starters {

    /**
     * A type, and where its bean is from.
     *
     * @param module on Boot 4, what follows {@code spring-boot-}; empty if Boot never defines the bean
     * @param builder the simple name of the bean from which one is built; or empty
     */
    public record Row(String type, String module, String artifact, String builder) {

        public String fix() {
            String add = "add the dependency org.springframework.boot:" + artifact;
            if (builder.isEmpty()) {
                return add;
            }
            return "define a @Bean of type " + Texts.shortName(type)
                    + (builder.equals("-") ? "" : ", from a " + builder + " (" + artifact + " on Boot 4)");
        }
    }

    public static final List<Row> TABLE = List.of(
            starter("org.springframework.web.client.RestClient$Builder", "restclient"),
            starter("org.springframework.boot.restclient.RestTemplateBuilder", "restclient"),
            starter("org.springframework.web.reactive.function.client.WebClient$Builder", "webclient"),
            starter("org.flywaydb.core.Flyway", "flyway"),
            starter("liquibase.integration.spring.SpringLiquibase", "liquibase"),
            starter("org.springframework.mail.javamail.JavaMailSender", "mail"),
            starter("org.springframework.kafka.core.KafkaTemplate", "kafka"),
            starter("org.springframework.cache.CacheManager", "cache"),
            starter("org.springframework.jdbc.core.JdbcTemplate", "jdbc"),
            starter("org.springframework.jdbc.core.simple.JdbcClient", "jdbc"),
            starter("com.google.gson.Gson", "gson"),
            new Row("com.fasterxml.jackson.databind.ObjectMapper", "jackson2", "spring-boot-jackson2", ""),
            built("org.springframework.web.client.RestTemplate", "restclient", "RestTemplateBuilder"),
            built("org.springframework.web.client.RestClient", "restclient", "RestClient.Builder"),
            built("org.springframework.web.reactive.function.client.WebClient", "webclient", "WebClient.Builder"),
            new Row("org.springframework.security.crypto.password.PasswordEncoder", "", "", "-"));

    private Starters() {}

    private static Row built(String type, String module, String builder) {
        return new Row(type, "", "spring-boot-starter-" + module, builder);
    }

    private static Row starter(String type, String module) {
        return new Row(type, module, "spring-boot-starter-" + module, "");
    }

    /** The row of a type with this simple or full name, if no candidate has that type. */
    public static Optional<Row> of(String type, Wiring wiring) {
        // Boot 3 has all of its auto-configurations in one jar, so there they are candidates.
        boolean modular =
                !wiring.classPath().isPresent("org.springframework.boot.autoconfigure.flyway.FlywayAutoConfiguration");
        return TABLE.stream()
                .filter(row -> CandidateIndex.isNamed(row.type(), type)
                        && (modular || row.module().isEmpty()))
                .filter(row -> wiring.candidates().ofType(row.type()).isEmpty())
                .filter(row -> row.module().isEmpty()
                        || wiring.classPath().search().importedAutoConfigurations().stream()
                                .noneMatch(name -> name.startsWith("org.springframework.boot." + row.module() + ".")))
                .findFirst();
    }
}
