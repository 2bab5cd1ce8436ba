package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.text.Texts;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Collections;
import java.util.Optional;

/** What keeps a rehearsal from every server is the operating system, and no setting. */
public final class NetworkIsolation {
    private NetworkIsolation() {}

    /** Empty only if no interface but loopback is up with an address. */
    public static Optional<Diagnostic> refusal() {
        try {
            for (NetworkInterface each : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (!each.isLoopback() && each.isUp() && each.getInetAddresses().hasMoreElements()) {
                    return refusal(Texts.quote(each.getName()) + " is up");
                }
            }
            return Optional.empty();
        } catch (SocketException failure) {
            // The JDK throws the same type for a list that is empty, and for one that the system would not give.
            StackTraceElement[] frames = failure.getStackTrace();
            return frames.length > 0 && frames[0].getMethodName().equals("getNetworkInterfaces")
                    ? Optional.empty()
                    : refusal("the interfaces could not be listed");
        }
    }

    private static Optional<Diagnostic> refusal(String reason) {
        return Optional.of(
                Diagnostic.of(
                                Diagnostic.Severity.PROBLEM,
                                "",
                                "conditions.rehearsal",
                                "A rehearsal creates real beans, so it runs only where there is no network, and here ",
                                reason)
                        .fix("Run `java -jar conditions.jar check app.jar`, which needs no privilege")
                        .fix(
                                "Use `unshare -rn java -jar app.jar --conditions.rehearsal`, or `docker run --network none -e CONDITIONS_REHEARSAL=true IMAGE`"));
    }
}
