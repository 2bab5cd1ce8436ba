package dev.conditions.deployment.internal.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.BindException;
import java.net.ConnectException;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class CreationLogTests {

    private static final ServerAddress DATABASE = new ServerAddress("db", 5432);

    private final CreationLog log = new CreationLog();

    @Test
    void missCountsForTheBeanThatStartedTheThreadAndNotForALaterOne() throws InterruptedException {
        Attempt client = log.enter("client");
        var thread = new Thread(() -> log.noteMissed(DATABASE));
        log.leave(client);
        Attempt later = log.enter("later");
        log.noteFetched("client");
        thread.start();
        thread.join();
        assertThat(client.missed).isEqualTo(DATABASE);
        assertThat(CreationLog.missedServer(later)).isFalse();
        assertThat(log.missesBehind("later")).isOne();
    }

    @Test
    void suppressedFailureToConnectCountsAndATimeoutOrAPortDoesNot() {
        var all = new IllegalStateException();
        all.addSuppressed(new RuntimeException(new ConnectException()));
        assertThat(CreationLog.isFromNetwork(all)).isTrue();
        assertThat(CreationLog.isFromNetwork(new TimeoutException())).isFalse();
        assertThat(CreationLog.isFromNetwork(new BindException())).isFalse();
    }
}
