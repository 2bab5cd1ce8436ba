package dev.conditions.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/**
 * Probes each endpoint once per context. A name look-up cannot be interrupted, so every probe runs on a daemon thread
 * that the caller may leave behind.
 */
final class Probes {

    /** How long one of a host's addresses may be silent before the next is tried beside it, as in RFC 8305. */
    private static final Duration HEAD_START = Duration.ofMillis(250);

    private final Map<Endpoint, CompletableFuture<ProbeResult>> probes = new ConcurrentHashMap<>();
    private final Dialer dialer;

    Probes(Dialer dialer) {
        this.dialer = dialer;
    }

    /** Returns as soon as the answers so far are enough, and otherwise with an answer for every endpoint. */
    Map<Endpoint, ProbeResult> ask(
            List<Endpoint> endpoints, Duration timeout, Predicate<Map<Endpoint, ProbeResult>> enough) {
        long deadline = System.nanoTime() + timeout.toNanos();
        Map<Endpoint, CompletableFuture<ProbeResult>> pending = new HashMap<>();
        endpoints.forEach(endpoint ->
                pending.put(endpoint, probes.computeIfAbsent(endpoint, key -> start(key, timeout))));
        Map<Endpoint, ProbeResult> answers = new HashMap<>();
        while (!pending.isEmpty() && !enough.test(answers)) {
            if (!awaitOne(pending.values(), deadline)) {
                // The timeout is the answer for good: a fallback must not see a connection that opens later.
                pending.values().forEach(probe -> probe.complete(ProbeResult.timedOut(timeout)));
            }
            pending.forEach((endpoint, probe) -> {
                if (probe.isDone()) {
                    answers.put(endpoint, probe.join());
                }
            });
            pending.keySet().removeAll(answers.keySet());
        }
        return answers;
    }

    private static boolean awaitOne(Collection<CompletableFuture<ProbeResult>> pending, long deadline) {
        try {
            CompletableFuture.anyOf(pending.toArray(CompletableFuture<?>[]::new))
                    .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException late) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException failure) {
            throw new IllegalStateException("A probe has failed", failure);
        }
    }

    private CompletableFuture<ProbeResult> start(Endpoint endpoint, Duration timeout) {
        return CompletableFuture.supplyAsync(() -> probe(endpoint, timeout), Probes::runAsDaemon);
    }

    private ProbeResult probe(Endpoint endpoint, Duration timeout) {
        try {
            return firstOpen(dialer.resolve(endpoint), timeout);
        } catch (IOException failure) {
            return ProbeResult.of(failure, timeout);
        }
    }

    private ProbeResult firstOpen(List<InetSocketAddress> addresses, Duration timeout) {
        var open = new CompletableFuture<ProbeResult>();
        List<CompletableFuture<ProbeResult>> attempts = new ArrayList<>();
        long headStart = Math.min(HEAD_START.toNanos(), timeout.toNanos() / addresses.size());
        for (int i = 0; i < addresses.size() && !open.isDone(); i++) {
            InetSocketAddress address = addresses.get(i);
            CompletableFuture<ProbeResult> attempt =
                    CompletableFuture.supplyAsync(() -> connect(address, timeout, open), Probes::runAsDaemon);
            attempts.add(attempt);
            awaitOne(List.of(attempt, open), System.nanoTime() + headStart);
        }
        CompletableFuture.anyOf(open, CompletableFuture.allOf(attempts.toArray(CompletableFuture<?>[]::new)))
                .join();
        return open.isDone() ? ProbeResult.OPEN : attempts.get(0).join();
    }

    private ProbeResult connect(InetSocketAddress address, Duration timeout, CompletableFuture<ProbeResult> open) {
        try {
            dialer.connect(address, timeout);
            open.complete(ProbeResult.OPEN);
            return ProbeResult.OPEN;
        } catch (IOException failure) {
            return ProbeResult.of(failure, timeout);
        }
    }

    private static void runAsDaemon(Runnable task) {
        var thread = new Thread(task, "conditions-probe");
        thread.setDaemon(true);
        thread.start();
    }
}
