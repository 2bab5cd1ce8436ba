package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.diagnostics.internal.cause.Failures;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Which attempt each thread is in, and what has come of the earlier ones. */
final class CreationLog {
    private volatile @Nullable ConnectionLog connections;
    private final AtomicInteger ids = new AtomicInteger();
    private final Map<Thread, Attempt> innermost = new ConcurrentHashMap<>();
    private final Queue<Attempt> attempts = new ConcurrentLinkedQueue<>();
    private final Map<String, Attempt> failed = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<String, Set<String>> fetched = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> resolved = new ConcurrentHashMap<>();

    /** False on a JVM that has no flight recorder, or no folder for it to write to. */
    boolean logConnections() {
        return Faults.orElse(false, () -> {
            connections = new ConnectionLog();
            return true;
        });
    }

    Attempt enter(String bean) {
        var attempt = new Attempt(bean, current(), ids.incrementAndGet());
        turnTo(attempt);
        attempts.add(attempt);
        return attempt;
    }

    void leave(Attempt attempt) {
        turnTo(attempt.outer);
    }

    /** Forgets that the current attempt has missed a server, for one that is made to do without. */
    void renew() {
        Attempt attempt = Objects.requireNonNull(current());
        attempt.id = ids.incrementAndGet();
        turnTo(attempt);
        attempt.givenUp = false;
    }

    private void turnTo(@Nullable Attempt next) {
        Attempt left;
        synchronized (this) {
            left = next != null
                    ? innermost.put(Thread.currentThread(), next)
                    : innermost.remove(Thread.currentThread());
        }
        while (left != null && left.abandoned) {
            LockSupport.park();
            Thread.interrupted();
        }
        if (left != null && left.givenUp) {
            Thread.interrupted();
        }
        if (connections != null) {
            connections.turnTo(next != null ? next.id : 0);
        }
    }

    /** Does nothing, and is false, if the thread has moved on. One that is abandoned stops at its next turn, for good. */
    synchronized boolean giveUp(Thread thread, Attempt attempt, boolean abandon) {
        if (!attempt.equals(innermost.get(thread))) {
            return false;
        }
        attempt.givenUp = true;
        attempt.abandoned = abandon;
        thread.interrupt();
        return true;
    }

    @Nullable
    Attempt current() {
        return of(Thread.currentThread());
    }

    @Nullable
    Attempt of(Thread thread) {
        return innermost.get(thread);
    }

    /** With the failures of lazy beans and prototypes that it has not got over. */
    void fail(Attempt attempt, Throwable failure) {
        attempt.failure = failure;

        for (Throwable cause : Failures.chain(failure).toList()) {
            if (cause instanceof StandIns.Called called) {
                attempt.follows = called.bean;
            }
        }
        Attempt inner = attempt.passedOn;
        if (inner != null && inner.failure != null && Failures.chain(failure).anyMatch(inner.failure::equals)) {
            attempt.follows = inner.bean;
            fail(inner, inner.failure);
        }
        failed.putIfAbsent(attempt.bean, attempt);
    }

    void forget(Attempt attempt) {
        attempts.remove(attempt);
    }

    /** Each bean's first attempt that failed, after those that it may follow from. */
    List<Attempt> failed() {
        return List.copyOf(failed.values());
    }

    Collection<Attempt> attempts() {
        return attempts;
    }

    /** Whether it has missed a server itself, as far as the connections have been read. */
    boolean missedServer(Attempt attempt) {
        return attempt.givenUp
                || failedConnections(attempt.id) > 0
                || (attempt.failure != null && isFromNetwork(attempt.failure));
    }

    /** A client that connects on a thread of its own often reports no more than a timeout, under a type of its own. */
    static boolean isFromNetwork(Throwable failure) {
        return Failures.chain(failure)
                .anyMatch(cause -> cause instanceof SocketException
                        || cause instanceof UnknownHostException
                        || cause instanceof UnresolvedAddressException
                        || cause.getClass().getName().endsWith("TimeoutException"));
    }

    int failedConnections(int attempt) {
        return connections != null ? connections.failuresIn(attempt) : 0;
    }

    void readConnections() {
        if (connections != null) {
            connections.read();
        }
    }

    void noteFetched(String bean) {
        note(fetched, bean);
    }

    void noteResolved(String text) {
        note(resolved, text);
    }

    private void note(Map<String, Set<String>> notes, String entry) {
        Attempt attempt = current();
        if (attempt != null) {
            notes.computeIfAbsent(attempt.bean, bean -> new ConcurrentSkipListSet<>())
                    .add(entry);
        }
    }

    /** The beans that one has asked for. */
    Set<String> fetchedBy(String bean) {
        return fetched.getOrDefault(bean, Set.of());
    }

    /** A bean, and all that have gone into it. */
    Set<String> reachedFrom(String bean) {
        return Graphs.reachable(bean, this::fetchedBy);
    }

    /** The texts with placeholders that were resolved for a bean. */
    Set<String> resolvedFor(String bean) {
        return resolved.getOrDefault(bean, Set.of());
    }
}
