package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.diagnostics.internal.cause.Failures;
import java.net.BindException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.NestedExceptionUtils;

/** Which attempt each thread is in, and what has come of the earlier ones. */
final class CreationLog {
    /** A new thread takes over the attempt in which it was made. */
    @SuppressWarnings("ThreadLocalUsage") // A process has one rehearsal.
    private final InheritableThreadLocal<Attempt> inherited = new InheritableThreadLocal<>();

    private volatile @Nullable Attempt latest;
    private final Map<Thread, Attempt> innermost = new ConcurrentHashMap<>();
    private final Queue<Attempt> attempts = new ConcurrentLinkedQueue<>();
    private final Map<String, Attempt> failed = Collections.synchronizedMap(new LinkedHashMap<>());
    /** The bean that first failed on a static initializer, by that one's class. */
    private final Map<String, String> initializers = new ConcurrentHashMap<>();

    private final Map<String, Set<String>> fetched = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> resolved = new ConcurrentHashMap<>();

    Attempt enter(String bean) {
        var attempt = new Attempt(bean, current());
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
        attempt.misses.set(0);
        attempt.excuses.clear();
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
        inherited.set(next);
        latest = next != null ? next : latest;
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

    /** Records the failure, and that of a lazy or prototype bean which caused it. */
    void fail(Attempt attempt, Throwable failure) {
        attempt.failure = attempt.hung ? Objects.requireNonNullElse(attempt.failure, failure) : failure;

        // Only --debug shows this, since no value in it is masked.
        LogFactory.getLog(SpringApplication.class).debug("Could not create " + attempt.bean, failure);
        for (Throwable cause : Failures.chain(failure).toList()) {
            if (cause instanceof StandIns.Called called) {
                attempt.follows = called.bean;
            }
        }
        // A class whose initializer has failed fails each later user too, without running again.
        String first = failedInitializerIn(failure)
                .map(type -> initializers.computeIfAbsent(type, same -> attempt.bean))
                .orElse(attempt.bean);
        attempt.follows = first.equals(attempt.bean) ? attempt.follows : first;
        Attempt inner = attempt.passedOn;
        if (inner != null && inner.failure != null && Failures.chain(failure).anyMatch(inner.failure::equals)) {
            attempt.follows = inner.bean;
            fail(inner, inner.failure);
        }
        failed.putIfAbsent(attempt.bean, attempt);
    }

    private static Optional<String> failedInitializerIn(Throwable failure) {
        return Stream.of(NestedExceptionUtils.getMostSpecificCause(failure).getStackTrace())
                .filter(frame -> frame.getMethodName().equals("<clinit>")
                        && Failures.innermost(failure, ExceptionInInitializerError.class) != null)
                .map(StackTraceElement::getClassName)
                .findFirst();
    }

    void forget(Attempt attempt) {
        attempts.remove(attempt);
    }

    /** Each bean's first attempt that failed, after those that it may follow from. */
    List<Attempt> failed() {
        return List.copyOf(failed.values());
    }

    Set<String> failedBeans() {
        return failed().stream().map(attempt -> attempt.bean).collect(Collectors.toCollection(HashSet::new));
    }

    Collection<Attempt> attempts() {
        return attempts;
    }

    /** Whether it has missed a server itself. */
    static boolean missedServer(Attempt attempt) {
        return !attempt.hung
                && (attempt.givenUp
                        || attempt.misses.get() > 0
                        || (attempt.failure != null && isFromNetwork(attempt.failure)));
    }

    /** Whether a connection or a look-up is among the failure's causes, or among the exceptions that they have suppressed. */
    static boolean isFromNetwork(Throwable failure) {
        Set<Throwable> all = Graphs.reachable(
                failure,
                each -> Stream.concat(Stream.ofNullable(each.getCause()), Stream.of(each.getSuppressed()))
                        .toList());
        return all.stream()
                .anyMatch(cause -> (cause instanceof SocketException && !(cause instanceof BindException))
                        || cause instanceof UnknownHostException
                        || cause instanceof UnresolvedAddressException);
    }

    /** The failed connections of the other beans that have gone into one. A client's thread goes on trying once it is made. */
    int missesBehind(String bean) {
        Set<String> reached = reachedFrom(bean);
        return attempts.stream()
                .filter(attempt -> !attempt.bean.equals(bean) && reached.contains(attempt.bean))
                .mapToInt(attempt -> attempt.misses.get())
                .sum();
    }

    void noteNamed(ServerAddress address) {
        responsible().ifPresent(attempt -> attempt.named = address);
    }

    void noteMissed(@Nullable ServerAddress address) {
        responsible().ifPresent(attempt -> {
            attempt.misses.incrementAndGet();
            attempt.missed = attempt.missed != null ? attempt.missed : address;
        });
    }

    void excuse(String clause, Predicate<Throwable> covers) {
        responsible().ifPresent(attempt -> attempt.excuses.add(Map.entry(clause, covers)));
    }

    /** A thread of the JDK's common pool is nobody's, and works for the bean that is being created. */
    private Optional<Attempt> responsible() {
        Attempt own = Thread.currentThread() instanceof ForkJoinWorkerThread ? current() : inherited.get();
        return Optional.ofNullable(own != null ? own : latest);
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
