package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import java.util.Map;
import java.util.Set;

/** A server that a bean has asked for. The port is negative if it is not known. */
public record ServerAddress(String host, int port) {

    /** The servers that each bean has missed, and the ports that were bound. A rehearsal leaves it in its wiring's derived parts. */
    public record Seen(Map<String, ServerAddress> missed, Set<Integer> bound) {}

    public boolean isLoopback() {
        return host.matches("(?i)localhost|127(?:\\.\\d++){3}|\\[?(?:::|(?:0:){7})1]?");
    }

    /** An address is shown unless it is part of a secret, and of no other setting. */
    public String shown(Wiring wiring) {
        String url = "tcp://" + this;
        PropertyUsage keys = PropertyUsage.of(wiring);
        boolean open = keys.settings().stream()
                .anyMatch(setting -> setting.text().contains(host)
                        && !keys.valueOf(setting).secrecy().isHidden(Disclosure.BY_RULE));
        return open || wiring.redactor().apply(url).equals(url) ? toString() : "a secret address";
    }

    @Override
    public String toString() {
        return port < 0 ? host : host + ":" + port;
    }
}
