package dev.conditions.network;

import dev.conditions.internal.database.DatabaseUrl;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the endpoints in a target: {@code host:port}, a URL, or a list of either. */
final class Endpoints {

    private static final Pattern DATABASE = Pattern.compile("(?i)(?:jdbc|jdbc-secretsmanager|r2dbcs?):(?!\\d)");
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][\\w+.:-]*)://");
    private static final Pattern BEFORE_NEXT_URL = Pattern.compile("[,\\s]++(?=[A-Za-z][\\w+.-]*+://)");

    /** As brokers write a list: {@code failover:(tcp://a:61616,tcp://b:61616)?randomize=false}. */
    private static final Pattern URLS_IN_PARENTHESES =
            Pattern.compile("(?:\\w++:(?://)?+)?+\\((\\w[^()]*+)\\)(?:\\?.*+)?+");

    /** Their paths often hold an {@code @}, and their clients take the first slash for the end of the host. */
    private static final Set<String> WEB_SCHEMES = Set.of("http", "https", "ws", "wss");

    private static final Set<String> LOCAL_SCHEMES = Set.of("file", "classpath", "unix", "vm", "redis-socket");

    private Endpoints() {}

    /** At least one; throws {@link UnreadableTargetException} if there is none. */
    static List<Endpoint> in(String target) {
        if (DATABASE.matcher(target).lookingAt()) {
            return DatabaseEndpoints.in(target);
        }
        Matcher list = URLS_IN_PARENTHESES.matcher(target);
        return Arrays.stream(BEFORE_NEXT_URL.split(list.matches() ? list.group(1) : target, -1))
                .flatMap(url -> inOne(url).stream())
                .distinct()
                .toList();
    }

    private static List<Endpoint> inOne(String url) {
        Matcher start = SCHEME.matcher(url);
        if (!start.lookingAt()) {
            return Authority.endpoints(Authority.afterCredentials(url, Authority.PARAMETER), Endpoint.NO_PORT);
        }
        DatabaseUrl database = DatabaseUrl.parse(url);
        if (database != null && database.database() != null) {
            return DatabaseEndpoints.in(url);
        }
        String scheme = start.group(1).toLowerCase(Locale.ROOT);
        if (LOCAL_SCHEMES.contains(scheme)) {
            throw UnreadableTargetException.noHost();
        }
        String rest = url.substring(start.end());
        if (scheme.equals("dns")) {
            // In gRPC's dns://resolver/host:port, the target is the path.
            rest = rest.substring(rest.indexOf('/') + 1);
        } else if (WEB_SCHEMES.contains(scheme)) {
            String authority = rest.split("[/?#]", 2)[0];
            // With a colon that no port follows, the slash can only have been part of a password.
            if (authority.contains("@") || !authority.contains(":") || authority.matches(".*(?::\\d++|])")) {
                rest = authority;
            }
        }
        return Authority.endpoints(Authority.afterCredentials(rest, Authority.PARAMETER), DefaultPorts.of(scheme));
    }
}
