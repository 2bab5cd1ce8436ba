package dev.conditions.network;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;

/**
 * What came of an attempt to connect.
 *
 * @param words completes a sentence about the endpoint
 */
record ProbeResult(String words) {

    static final ProbeResult OPEN = new ProbeResult("accepted a connection");

    static ProbeResult timedOut(Duration timeout) {
        return new ProbeResult("timed out after " + timeout.toMillis() + " ms");
    }

    /** An exception's message is left out, as it may name a host that is secret. */
    static ProbeResult of(IOException failure, Duration timeout) {
        if (failure instanceof UnknownHostException) {
            return new ProbeResult("is an unknown host");
        }
        if (failure instanceof SocketTimeoutException
                || String.valueOf(failure.getMessage()).contains("timed out")) {
            return timedOut(timeout);
        }
        return new ProbeResult(
                failure instanceof ConnectException ? "refused the connection" : "is unreachable from this network");
    }
}
