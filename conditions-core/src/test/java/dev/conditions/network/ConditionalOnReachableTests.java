package dev.conditions.network;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.Match;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.reason.Observation;
import dev.conditions.support.Outcome;
import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** The limit only ends a test that hangs. */
@Timeout(60)
class ConditionalOnReachableTests {

    private final FakeDialer network = new FakeDialer();

    @ConditionalOnReachable(value = "${spring.data.redis.url}", timeout = "500ms")
    static class RedisCache {}

    @ConditionalOnReachable(value = "${target}", timeout = "${timeout:30s}")
    static class One {}

    @ConditionalOnReachable(
            value = {"${a}", "${b}"},
            timeout = "${timeout:30s}")
    static class Both {}

    @ConditionalOnReachable(
            value = {"${a}", "${b}"},
            match = Match.ANY,
            timeout = "1h")
    static class Either {}

    @ConditionalOnReachable
    static class Empty {}

    @ConditionalOnReachable("")
    static class Blank {}

    @AfterEach
    void releaseWhatHangs() {
        network.close();
    }

    private static void dialWith(Dialer dialer, ConfigurableApplicationContext context) {
        ContextState.of(context.getBeanFactory()).get(Probes.class, () -> new Probes(dialer));
    }

    private static Outcome decide(Dialer dialer, Class<?> subject, String... properties) {
        var runner = given().args(properties).runner().withInitializer(context -> dialWith(dialer, context));
        return Outcome.of(runner.withUserConfiguration(subject), subject);
    }

    private Outcome simulate(Class<?> subject, String... properties) {
        return decide(network, subject, properties);
    }

    @Test
    @Tag("no-mutants") // Nothing here would keep a mutant from dialling another address.
    void dialsWithTheJdksSockets() throws IOException {
        try (var server = new LoopbackServer()) {
            given().args("target=" + server.address()).decide(One.class).matches();
            assertThat(server.drain()).isNotEmpty();
        }
    }

    @Test
    void realServerIsReachedUntilItStops() throws IOException {
        try (var server = new LoopbackServer()) {
            String target = "target=jdbc:postgresql://" + server.address() + "/shop?password=s3cr3t-value";
            decide(server.dialer(), One.class, target)
                    .matches("@ConditionalOnReachable wanted a connection to " + server.address() + "; "
                            + server.address() + " accepted a connection (from ${target}, command line)")
                    .never("s3cr3t");
            server.stop();
            decide(server.dialer(), One.class, target)
                    .isSkipped(server.address() + " refused the connection")
                    .never("s3cr3t");
        }
    }

    @Test
    void fiftyBeansCostOneConnectionOnWhichNothingIsSent() throws IOException {
        try (var server = new LoopbackServer();
                var context = new AnnotationConfigApplicationContext()) {
            context.setEnvironment(given().args("target=" + server.address()).environment());
            dialWith(server.dialer(), context);
            for (int i = 0; i < 50; i++) {
                context.registerBean("bean" + i, One.class);
            }
            context.refresh();
            assertThat(context.getBeansOfType(One.class)).hasSize(50);
            assertThat(server.drain()).containsExactly("");
        }
    }

    @Test
    void proxyOfTheJvmIsNotUsed() throws IOException {
        ProxySelector before = ProxySelector.getDefault();
        List<URI> asked = new CopyOnWriteArrayList<>();
        ProxySelector.setDefault(new ProxySelector() {
            @Override
            public List<Proxy> select(URI uri) {
                asked.add(uri);
                return List.of(Proxy.NO_PROXY);
            }

            @Override
            public void connectFailed(URI uri, SocketAddress address, IOException failure) {}
        });
        try (var server = new LoopbackServer()) {
            decide(server.dialer(), One.class, "target=" + server.address()).matches();
        } finally {
            ProxySelector.setDefault(before);
        }
        assertThat(asked).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "refusing,refused the connection",
        "unknown,is an unknown host",
        "no-route,is unreachable from this network",
        "late,timed out after 30000 ms",
        "given-up,timed out"
    })
    void reasonTellsFailuresApart(String host, String words) {
        simulate(One.class, "target=" + host + ":1").isSkipped(host + ":1 " + words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slow-dns", "silent"})
    void timeoutBoundsWhatNeverReturnsAndLeavesOnlyDaemons(String host) {
        simulate(RedisCache.class, "spring.data.redis.url=redis://" + host)
                .isSkipped(host + ":6379 timed out after 500 ms");
        assertThat(network.threads).isNotEmpty().allMatch(Thread::isDaemon);
    }

    @Test
    void probesAreDaemonsAlthoughTheCallerIsNone() throws InterruptedException {
        var caller = new Thread(() -> simulate(One.class, "target=up:1"));
        caller.setDaemon(false);
        caller.start();
        caller.join();
        assertThat(network.threads).isNotEmpty().allMatch(Thread::isDaemon);
    }

    @Test
    void shortestTimeoutIsAMillisecond() {
        simulate(One.class, "target=silent:1", "timeout=1ms").isSkipped("after 1 ms");
    }

    @Test
    void blankTimeoutIsOneSecond() {
        simulate(One.class, "target=late:1", "timeout=").isSkipped("after 1000 ms");
    }

    @Test
    void targetsAreProbedAtTheSameTime() {
        simulate(Both.class, "a=paired:1", "b=paired:2")
                .matches("all of [paired:1, paired:2]", "paired:1 accepted", "paired:2 accepted");
    }

    @Test
    void allNamesEachTargetThatFailed() {
        simulate(Both.class, "a=up:1", "b=refusing:2")
                .isSkipped("refusing:2 refused")
                .never("accepted");
        simulate(Both.class, "a=unknown:1", "b=refusing:2")
                .isSkipped("unknown:1 is an unknown host", "refusing:2 refused");
    }

    @Test
    void anyDoesNotWaitOnceOneHasAnswered() {
        simulate(Either.class, "a=silent:1", "b=up:2").matches("one of [silent:1, up:2]; up:2 accepted");
        simulate(Either.class, "b=up:2").matches();
        simulate(Either.class, "a=refusing:1").isSkipped("refusing:1 refused", "'b' cannot be resolved");
    }

    @Test
    void oneHostOfAListIsEnough() {
        simulate(One.class, "target=mongodb://silent,refusing,up/shop", "timeout=1h")
                .matches("; up:27017 accepted a connection (");
        simulate(One.class, "target=refusing:1,unknown:2")
                .isSkipped("refusing:1 refused the connection, unknown:2 is an unknown host");
    }

    @Test
    void oneAddressOfAHostIsEnough() {
        simulate(One.class, "target=silent.refusing.up.unused:1").matches();
        simulate(One.class, "target=refusing.no-route:1").isSkipped("refused");
    }

    @Test
    void connectionThatOpensAfterTheTimeoutChangesNoAnswer() throws InterruptedException {
        var probes = new Probes(network);
        var silent = new Endpoint("silent", 1);
        Map<Endpoint, ProbeResult> first = probes.ask(List.of(silent), Duration.ofMillis(1), answers -> false);
        network.release();
        for (Thread thread : network.threads) {
            thread.join();
        }
        assertThat(probes.ask(List.of(silent), Duration.ofHours(1), answers -> false))
                .isEqualTo(first)
                .containsValue(ProbeResult.timedOut(Duration.ofMillis(1)));
    }

    @Test
    void interruptEndsTheWaitAndIsKept() {
        Thread.currentThread().interrupt();
        Map<Endpoint, ProbeResult> answers =
                new Probes(network).ask(List.of(new Endpoint("silent", 1)), Duration.ofHours(1), known -> false);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(answers).hasSize(1).doesNotContainValue(ProbeResult.OPEN);
    }

    @Test
    void missingTargetIsNoMatch() {
        simulate(One.class).isSkipped("the target is missing: its placeholder 'target' cannot be resolved");
        simulate(One.class, "target=").isSkipped("the target is blank");
        simulate(One.class, "target=${host:}:6379").isSkipped("the target is missing its host: ******");
        simulate(One.class, "target=jdbc:mysql://${DB_HOST}/shop").isSkipped("'DB_HOST'");
        simulate(One.class, "target=redis://up:${PORT}").isSkipped("'PORT'");
        assertThat(network.dialled).isEmpty();
    }

    @Test
    void placeholderOutsideTheAddressDoesNotHideIt() {
        simulate(One.class, "target=mongodb://${USER_NAME}@up/${DB_NAME}").matches("up:27017");
    }

    @Test
    void targetFromASecretKeyIsMasked() {
        simulate(One.class, "target=${chat.webhook}", "chat.webhook=https://s3cr3t/a")
                .matches("****** accepted")
                .never("s3cr3t");
    }

    @Test
    void verdictLeadsToTheKeyOfAMissingTarget() {
        given().args("a=up:1")
                .runner()
                .withInitializer(context -> dialWith(network, context))
                .withUserConfiguration(Both.class)
                .run(context -> {
                    var verdict = (Verdict) ConditionEvaluationReport.get(context.getBeanFactory())
                            .getConditionAndOutcomesBySource()
                            .get(Both.class.getName())
                            .iterator()
                            .next()
                            .getOutcome();
                    assertThat(verdict.reason().keys()).containsExactly("a", "b");
                    assertThat(((Observation) verdict.reason()).fix().text())
                            .isEqualTo("give the service's address in b");
                });
    }

    @Test
    void aotProcessingIsAnErrorUnlessAllowed() {
        simulate(One.class, "target=up:1", "spring.aot.processing=true")
                .fails("whether a service is reachable", "conditions.aot.allow-frozen=true");
        assertThat(network.dialled).isEmpty();
        simulate(One.class, "target=up:1", "spring.aot.processing=true", "conditions.aot.allow-frozen=true")
                .matches();
    }

    @Test
    void badTargetIsAnError() {
        simulate(Empty.class).fails("@ConditionalOnReachable", "value is empty");
        simulate(Blank.class).fails("value is blank");
        simulate(One.class, "target=jdbc:h2:mem:shop")
                .fails("value is 'jdbc:h2:...' (from ${target}, command line), which has no host");
        simulate(One.class, "target=cache").fails("'cache'", "has no port");
        simulate(One.class, "target=redis://ann:s3cr3t@cache:99999")
                .fails("cache:99999", "1 to 65535")
                .never("s3cr3t");
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "0", "-1s", "999us", "61m", "99999999999999999d"})
    void badTimeoutIsAnError(String timeout) {
        simulate(One.class, "target=up:1", "timeout=" + timeout).fails("timeout is ", "(from ${timeout}", "1ms to 1h");
    }
}
