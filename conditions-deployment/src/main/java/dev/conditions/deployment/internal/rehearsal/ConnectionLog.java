package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import jdk.jfr.Event;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/**
 * Tells in which attempts a connection failed or a host was unknown. Clients often swallow that exception and throw one of
 * their own, so it asks the JDK's flight recorder, which sees each exception being made.
 */
final class ConnectionLog {
    private static final Set<String> FAILURES = Set.of(
            "java.net.SocketException",
            "java.net.ConnectException",
            "java.net.NoRouteToHostException",
            "java.net.SocketTimeoutException",
            "java.net.UnknownHostException",
            "java.nio.channels.UnresolvedAddressException");
    /** A look at this machine's own name or interfaces fails with the same types, and passes through none of these. */
    private static final Set<String> METHODS = Set.of("connect", "finishConnect", "getAllByName");

    /** A thread has turned to an attempt. */
    @jdk.jfr.StackTrace(false)
    static final class Turn extends Event {
        int attempt;
    }

    private final Map<Long, Integer> attemptsByThread = new HashMap<>();
    private final Map<Integer, Integer> failures = new ConcurrentHashMap<>();
    private Recording recording = start();

    private static Recording start() {
        var started = new Recording();
        started.enable("jdk.JavaExceptionThrow").withStackTrace().with("throttle", "off");
        started.start();
        return started;
    }

    void turnTo(int attempt) {
        var turn = new Turn();
        turn.attempt = attempt;
        turn.commit();
    }

    /** As of the last {@link #read}. Those on threads that are in no attempt count for the id 0. */
    int failuresIn(int attempt) {
        return failures.getOrDefault(attempt, 0);
    }

    /** Takes in what has happened since the last call, which costs about a tenth of a second. */
    synchronized void read() {
        try (Recording past = recording) {
            recording = start();
            past.stop();
            Path file = Files.createTempFile("conditions-rehearsal", ".jfr");
            try {
                past.dump(file);
                RecordingFile.readAllEvents(file).stream()
                        .filter(event -> event.getThread() != null)
                        .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                        .forEach(this::takeIn);
            } finally {
                Files.delete(file);
            }
        } catch (IOException | IllegalStateException fault) {
            Faults.report("read which connections failed", fault);
        }
    }

    private void takeIn(RecordedEvent event) {
        long thread = event.getThread().getJavaThreadId();
        if (event.getEventType().getName().equals(Turn.class.getName())) {
            attemptsByThread.put(thread, event.getInt("attempt"));
        } else if (event.hasField("thrownClass")
                && FAILURES.contains(event.getClass("thrownClass").getName())
                && event.getStackTrace() != null
                && event.getStackTrace().getFrames().stream()
                        .anyMatch(frame -> METHODS.contains(frame.getMethod().getName()))) {
            failures.merge(attemptsByThread.getOrDefault(thread, 0), 1, Integer::sum);
        }
    }
}
