package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.UrlResource;

@Tag("no-mutants")
class EndpointSubclassTests {

    @Test
    void adviceOnASubclassAppliesOverHttpToo() {
        Project.of("""
                @SpringBootApplication @org.springframework.cache.annotation.EnableCaching class App {
                    @Bean Counting counting(org.springframework.context.ConfigurableApplicationContext context) { return new Counting(context); }
                    @Bean org.springframework.security.web.SecurityFilterChain open(org.springframework.security.config.annotation.web.builders.HttpSecurity http) throws Exception { return http.build(); }
                }
                class Counting extends dev.conditions.autoconfigure.WiringEndpoint {
                    private int calls;
                    Counting(org.springframework.context.ConfigurableApplicationContext context) { super(context); }
                    @Override @org.springframework.boot.actuate.endpoint.annotation.ReadOperation @org.springframework.cache.annotation.Cacheable("wiring") public Map<String, Object> wiring() { return Map.of("calls", ++calls); }
                }""")
                .properties("management.endpoints.web.exposure.include=wiring")
                .launch()
                .servlet()
                .run(context -> {
                    URL url = URI.create("http://127.0.0.1:"
                                    + context.getEnvironment().getProperty("local.server.port") + "/actuator/wiring")
                            .toURL();

                    for (int request = 0; request < 2; request++) {
                        assertThat(new UrlResource(url).getContentAsString(StandardCharsets.UTF_8))
                                .isEqualTo("{\"calls\":1}");
                    }
                })
                .started();
    }
}
