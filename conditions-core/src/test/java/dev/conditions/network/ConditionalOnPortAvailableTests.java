package dev.conditions.network;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Scenario;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class ConditionalOnPortAvailableTests {

    @ConditionalOnPortAvailable("${mail.port}")
    static class EmbeddedMailServer {}

    @ConditionalOnPortAvailable
    static class Empty {}

    @Test
    void freePortMatchesAndStaysFree() throws IOException {
        int port = LoopbackServer.closedPort();
        given().args("mail.port=" + port)
                .decide(EmbeddedMailServer.class)
                .matches("@ConditionalOnPortAvailable wanted port '" + port + "' to be free; it can be bound");
    }

    @Test
    void portThatIsBoundOnLoopbackOnlyIsNotFree() throws IOException {
        try (var server = new LoopbackServer()) {
            given().args("mail.port=" + server.port())
                    .decide(EmbeddedMailServer.class)
                    .isSkipped("'" + server.port()
                            + "' (from ${mail.port}, command line) cannot be bound: Address already in use");
            assertThat(server.drain()).isEmpty();
        }
    }

    @Test
    void eachPortMustBeFree() throws IOException {
        try (var server = new LoopbackServer()) {
            Scenario both = given().args("mail.port=" + LoopbackServer.closedPort() + ", " + server.port());
            both.decide(EmbeddedMailServer.class).isSkipped("wanted ports [", "; '" + server.port() + "'");
            server.stop();
            both.decide(EmbeddedMailServer.class).matches("each can be bound");
        }
    }

    @Test
    void contextKeepsItsFirstAnswer() throws IOException {
        try (var server = new LoopbackServer();
                var context = new AnnotationConfigApplicationContext()) {
            context.setEnvironment(given().args("mail.port=" + server.port()).environment());
            context.register(EmbeddedMailServer.class);
            server.stop();
            context.register(EmbeddedMailServer.class);
            assertThat(context.getBeanFactory().getBeanNamesForType(EmbeddedMailServer.class))
                    .isEmpty();
        }
    }

    @Test
    void aotProcessingIsAnErrorUnlessAllowed() throws IOException {
        Scenario aot = given().args("spring.aot.processing=true", "mail.port=" + LoopbackServer.closedPort());
        aot.decide(EmbeddedMailServer.class).fails("whether a port is free", "conditions.aot.allow-frozen=true");
        aot.args("conditions.aot.allow-frozen=true")
                .decide(EmbeddedMailServer.class)
                .matches();
    }

    @ParameterizedTest
    @ValueSource(strings = {"99999", "65536", "0", "-1", "http", "80-90", "9999999999"})
    void otherThanAPortIsAnError(String port) {
        given().args("mail.port=" + port)
                .decide(EmbeddedMailServer.class)
                .fails("value is '" + port + "'", "1 to 65535");
    }

    @Test
    void namingNoPortIsAnError() {
        given().decide(Empty.class).fails("@ConditionalOnPortAvailable", "value is empty");
        given().decide(EmbeddedMailServer.class).fails("'mail.port' cannot be resolved");
    }
}
