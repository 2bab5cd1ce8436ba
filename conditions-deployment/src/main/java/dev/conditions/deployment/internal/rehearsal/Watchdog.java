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

/** Gives up on an attempt that waits for a missing server or for good, and lets one that is merely slow go on. */
final class Watchdog {

    /** Stands for the failure of a bean that would hang a start. */
    static final class Hang extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int TICK_MILLIS = 50;
    private static final int SECOND = 1000 / TICK_MILLIS;

    /** A thread that uses less processor time than this in a tick is not working. */
    private static final long WORK_NANOS = 4_000_000;

    /** So many failures in one attempt are a loop, even one that never pauses. */
    private static final int RETRIES = 10;

    private final CreationLog log;
    private final Consumer<String> progress;
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Map<Long, Long> processorTimes = new HashMap<>();
    private final Set<Long> abandoned = new HashSet<>();

    /** Counts the ticks of one attempt. */
    private static final class Ticks {
        int all;
        int waited;
        /** Those in which no thread worked. */
        int idle;
        /** Those since it was given up on. */
        int overdue;

        int missesBehind = -1;
    }

    Watchdog(CreationLog log, Consumer<String> progress) {
        this.log = log;
        this.progress = progress;
    }

    /** Interrupts the thread where it is stuck. It returns only if that does not help, with the attempt that it has
     * abandoned. The launcher keeps the deadline of the whole run.
     */
    Attempt watch(Thread thread) throws InterruptedException {
        Map<Attempt, Ticks> counted = new HashMap<>();
        while (true) {
            Thread.sleep(TICK_MILLIS);
            Attempt attempt = log.of(thread);
            if (attempt != null) {
                Ticks ticks = counted.computeIfAbsent(attempt, first -> new Ticks());
                if (++ticks.all == SECOND / 4) {
                    progress.accept(attempt.bean);
                }
                ticks.overdue = attempt.givenUp ? ticks.overdue : 0;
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
        boolean isBean = attempt.outer != null && !attempt.bean.equals(Attempt.WEB_SERVER);
        int failures = isBean ? attempt.misses.get() + attempt.standInCalls.get() : 0;
        if (!waits) {
            return failures > 0 && ticks.all > (failures >= RETRIES ? 3 : 15) * SECOND;
        }
        if (++ticks.waited > 2 && (attempt.givenUp || failures > 0)) {
            return true;
        }
        long others = LongStream.of(threads.getAllThreadIds())
                .filter(id -> id != Thread.currentThread().getId() && !abandoned.contains(id))
                .map(this::workOf)
                .sum();
        ticks.idle += others < WORK_NANOS ? 1 : 0;
        int behind = log.missesBehind(attempt.bean);
        ticks.missesBehind = ticks.missesBehind < 0 ? behind : ticks.missesBehind;
        if (behind > ticks.missesBehind && ticks.waited > 2 * SECOND) {
            return true;
        }
        // A wait with a time limit may be a long pause, and no hang.
        boolean forGood = ticks.idle > (thread.getState() == Thread.State.TIMED_WAITING ? 60 : 20) * SECOND;
        if (forGood && behind == 0 && attempt.misses.get() == 0) {
            var hang = new Hang();
            hang.setStackTrace(thread.getStackTrace());
            attempt.hung = true;
            log.fail(attempt, hang);
        }
        return forGood;
    }

    /** The processor time that a thread has used since it was last asked. */
    private long workOf(long thread) {
        long now = threads.getThreadCpuTime(thread);
        Long before = processorTimes.put(thread, now);
        return before != null ? now - before : now;
    }
}
