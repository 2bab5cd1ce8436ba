package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every annotation, from a packaged jar. */
class AnnotationsIT {

    private static final List<String> ALWAYS = List.of(
            "keySet",
            "proxyMissing",
            "strongPassword",
            "jmxListed",
            "shortTimeout",
            "betaOn",
            "expressionHolds",
            "githubLogin",
            "redisStore",
            "betaSearch",
            "secondPostgres",
            "commonSystem",
            "commonArchitecture",
            "shell",
            "thisBoot",
            "webHost",
            "anyHolds",
            "needsExecutor");

    @ParameterizedTest
    @MethodSource(ConsumerJar.EVERY_JDK)
    void aPlainRunDecidesAtStartUp(ConsumerJar jar) throws Exception {
        try (ServerSocket server = listen()) {
            Output output = jar.runPlain(
                    "--app.dbType=MONGO",
                    "--spring.profiles.active=live",
                    "--conditions.instance-id=web-1",
                    "--app.busy-port=" + server.getLocalPort(),
                    "--app.free-port=" + freePort());
            String java = javaBean(Integer.parseInt(output.value("Java")));
            assertThat(output.beans())
                    .containsExactlyInAnyOrderElementsOf(
                            alwaysAnd("mongoDao", java, "serverUp", "freePort", "inRollout"));
            assertThat(output.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.EVERY_JDK)
    void anAotRunKeepsTheVerdictsOfTheBuild(ConsumerJar jar) throws Exception {
        Output output = jar.runAot();
        String built = javaBean(Runtime.version().feature());
        assertThat(output.beans()).containsExactlyInAnyOrderElementsOf(alwaysAnd("mysqlDao", built));
        // Only another Java can contradict the build here.
        if (built.equals(javaBean(Integer.parseInt(output.value("Java"))))) {
            assertThat(output.warnings()).isEmpty();
        } else {
            assertThat(output.warnings())
                    .isNotEmpty()
                    .allSatisfy(warning -> assertThat(warning).contains("AOT processing", "@ConditionalOnJavaVersion"));
        }
    }

    private static List<String> alwaysAnd(String... others) {
        List<String> beans = new ArrayList<>(ALWAYS);
        beans.addAll(List.of(others));
        return beans;
    }

    private static String javaBean(int version) {
        return version < 21 ? "javaBefore21" : "javaFrom21";
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = listen()) {
            return socket.getLocalPort();
        }
    }
}
