package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The variables that Kubernetes gives a pod for each service of its namespace. */
public final class ServiceLinks {

    private static final Pattern ADDRESS = Pattern.compile("(?:tcp|udp|sctp)://(?:[\\d.]+|\\[[\\p{XDigit}:]+]):\\d+");

    private ServiceLinks() {}

    /** All but the link that ends in {@code _PORT} are known by their names. Most of a pod's variables are such. */
    static boolean isNamedAsLink(PropertySource<?> source, String key) {
        int port = key.indexOf("_PORT_") + "_PORT_".length();
        boolean numbered = key.contains("_PORT_") && port < key.length() && Character.isDigit(key.charAt(port));
        return source instanceof SystemEnvironmentPropertySource
                && (key.endsWith("_SERVICE_HOST")
                        || key.contains("_SERVICE_PORT")
                        || (numbered && (key.contains("_TCP") || key.contains("_UDP"))));
    }

    public static boolean isAddress(String text) {
        return text.contains("p://") && ADDRESS.matcher(text).matches();
    }

    /** The link, such as {@code REDIS_PORT}, that has this address for its value. Not every link is among the settings. */
    public static Optional<String> withAddress(String text, Wiring wiring) {
        return wiring.configuration().sources().stream()
                .flatMap(source -> source instanceof SystemEnvironmentPropertySource variables
                        ? variables.getSource().entrySet().stream()
                        : Stream.empty())
                .filter(variable ->
                        variable.getKey().endsWith("_PORT") && text.equals(variable.getValue()) && isAddress(text))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
    }
}
