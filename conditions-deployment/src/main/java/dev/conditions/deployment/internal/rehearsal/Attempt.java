package dev.conditions.deployment.internal.rehearsal;

import java.net.UnknownHostException;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** One try at a bean, or at another step of a start, and what happened in it apart from the tries within. */
final class Attempt {
    /** For what the context does between its beans. */
    static final String APPLICATION = "the application";

    static final String WEB_SERVER = "the web server";

    final String bean;
    final @Nullable Attempt outer;

    volatile @Nullable Throwable failure;
    /** The bean whose stand-in it has called, or whose failure was passed on to it. */
    volatile @Nullable String follows;
    /** The last attempt within it whose failure it was left to deal with. */
    volatile @Nullable Attempt passedOn;

    /** The look-ups and connections that have failed, on its thread or on one that it has started. */
    final AtomicInteger misses = new AtomicInteger();
    /** The server of the first of those, if that is known. */
    volatile @Nullable ServerAddress missed;
    /** The last server for which it has made an address. */
    volatile @Nullable ServerAddress named;
    /** What this machine has refused it, each as a clause with the failures that it would explain. */
    final Queue<Map.Entry<String, Predicate<Throwable>>> excuses = new ConcurrentLinkedQueue<>();

    /** Whether it starts a bean that exists, or gives it an event. */
    volatile boolean starting;
    /** Set if it was given up on without a sign of a server. */
    volatile boolean hung;

    final AtomicInteger standInCalls = new AtomicInteger();
    volatile boolean givenUp;
    volatile boolean abandoned;

    Attempt(String bean, @Nullable Attempt outer) {
        this.bean = bean;
        this.outer = outer;
    }

    @Nullable
    Throwable rootCause() {
        Throwable thrown = failure;
        return thrown != null ? NestedExceptionUtils.getMostSpecificCause(thrown) : null;
    }

    /** Whether it has failed on the look-up of a text that is no host's name on any machine, such as a whole URL. */
    boolean hasAskedForAnImpossibleHost() {
        ServerAddress server = missed;
        return server != null
                && rootCause() instanceof UnknownHostException
                && server.host().matches(".*[/@ \"'].*");
    }

    /** This one, and then each that it is part of. */
    Stream<Attempt> outwards() {
        return Stream.iterate(this, Objects::nonNull, attempt -> attempt.outer);
    }

    @Nullable
    String excuse() {
        Throwable thrown = failure;
        return excuses.stream()
                .filter(excuse -> thrown != null && excuse.getValue().test(thrown))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }
}
