package dev.conditions.diagnostics.internal.model;

import java.util.Optional;
import java.util.regex.Pattern;

/** The variables that Kubernetes gives a pod for each service of its namespace. */
public final class ServiceLinks {

    private static final Pattern NAME = Pattern.compile("_(?:SERVICE_(?:HOST|PORT)|PORT_\\d+_(?:TCP|UDP|SCTP))");
    private static final Pattern ADDRESS = Pattern.compile("(?:tcp|udp|sctp)://(?:[\\d.]+|\\[[\\p{XDigit}:]+]):\\d+");

    private ServiceLinks() {}

    static boolean isLink(Setting setting) {
        return isLink(setting.key(), setting.text());
    }

    public static boolean isLink(String variable, String value) {
        return NAME.matcher(variable).find() || ADDRESS.matcher(value).matches();
    }

    /** The link, such as {@code REDIS_PORT}, that has this address for its value. */
    public static Optional<String> withAddress(String text, Wiring wiring) {
        return !ADDRESS.matcher(text).matches()
                ? Optional.empty()
                : wiring.knownKeys().settings().stream()
                        .filter(setting -> setting.isVariable()
                                && setting.key().endsWith("_PORT")
                                && setting.text().equals(text))
                        .map(Setting::key)
                        .findFirst();
    }
}
