package dev.conditions.deployment.internal.rehearsal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Gives up on an attempt that waits for its server, and lets one that is merely slow go on. */
final class Watchdog {
    private static final int TICK_MILLIS = 50;
    private static final int SECOND = 1000 / TICK_MILLIS;
    /** A thread that uses less processor time than this in a tick is not working. */
    private static final long WORK_NANOS = 4_000_000;
    /** So many failures in one attempt are a loop, even one that never pauses. */
    private static final int RETRIES = 10;

    private final CreationLog log;
    private final Consumer<String> waiting;
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    /** The places in the code at which an attempt has waited in vain. */
    private final Set<String> hopeless = new HashSet<>();

    private final Map<Long, Long> processorTimes = new HashMap<>();
    private final Set<Long> abandoned = new HashSet<>();

    /** One attempt's ticks: all, those in which its thread waited, those in which all did, and those since it was given up. */
    private static final class Ticks {
        int all;
        int waited;
        int idle;
        int overdue;
    }

    Watchdog(CreationLog log, Consumer<String> waiting) {
        this.log = log;
        this.waiting = waiting;
    }

    /** Interrupts the thread where it is stuck. It returns only if that does not help, with the attempt that it has abandoned. */
    Attempt watch(Thread thread) throws InterruptedException {
        Map<Integer, Ticks> counted = new HashMap<>();
        while (true) {
            Thread.sleep(TICK_MILLIS);
            Attempt attempt = log.of(thread);
            if (attempt != null) {
                Ticks ticks = counted.computeIfAbsent(attempt.id, id -> new Ticks());
                if (isStuck(thread, attempt, ticks)
                        && log.giveUp(thread, attempt, ++ticks.overdue > SECOND)
                        && attempt.abandoned) {
                    abandoned.add(thread.getId());
                    return attempt;
                }
            }
        }
    }

    private boolean isStuck(Thread thread, Attempt attempt, Ticks ticks) {
        ThreadInfo state = threads.getThreadInfo(thread.getId());
        boolean waits = workOf(thread.getId()) < WORK_NANOS
                && state != null
                && (state.getThreadState() != Thread.State.RUNNABLE || state.isInNative());
        ticks.all++;
        if (waits) {
            ticks.waited++;
            long others = LongStream.of(threads.getAllThreadIds())
                    .filter(id -> id != Thread.currentThread().getId() && !abandoned.contains(id))
                    .map(this::workOf)
                    .sum();
            ticks.idle += others < WORK_NANOS ? 1 : 0;
            if (ticks.waited == SECOND) {
                waiting.accept(attempt.bean);
            }
        }
        String place = waits && ticks.waited > 2 ? placeOf(thread) : null;
        boolean known = place != null && (attempt.givenUp || hopeless.contains(place));
        // Reading is not free, so it is done at intervals that double.
        if (!known
                && (place != null
                        ? Integer.bitCount(ticks.waited) == 1
                        : ticks.all >= 2 * SECOND && Integer.bitCount(ticks.all) == 1)) {
            log.readConnections();
        }
        int failures = log.failedConnections(attempt.id) + attempt.standInCalls.get();
        if (place == null) {
            return failures >= RETRIES
                    && ticks.all > 3 * SECOND
                    && attempt.outer != null
                    && !attempt.bean.equals(Attempt.WEB_SERVER);
        }
        // Without a sign of a server, it may be waiting for something that will come.
        int patience = log.failedConnections(0) > 0 ? 2 * SECOND : 15 * SECOND;
        if (known || (failures > 0 && attempt.outer != null) || ticks.idle > patience || ticks.waited > 120 * SECOND) {
            hopeless.add(place);
            return true;
        }
        return false;
    }

    /** The processor time that a thread has used since it was last asked. */
    private long workOf(long thread) {
        long now = threads.getThreadCpuTime(thread);
        Long before = processorTimes.put(thread, now);
        return before != null ? now - before : now;
    }

    private static String placeOf(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .filter(frame -> !"java.base".equals(frame.getModuleName()))
                .limit(3)
                .toList()
                .toString();
    }
}
