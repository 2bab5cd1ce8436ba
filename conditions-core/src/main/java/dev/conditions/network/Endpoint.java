package dev.conditions.network;

import java.util.Locale;
import java.util.regex.Pattern;

/** A host, in lower case and without brackets, and a port; or the name of the SRV records that list some. */
record Endpoint(String host, int port) {

    /** Stands for a port that is not known, and for that of SRV records. */
    static final int NO_PORT = 0;

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,252}");
    private static final Pattern NUMERIC = Pattern.compile("[\\d.]++|.*:.*");
    private static final Pattern PORT = Pattern.compile("\\d{1,5}");

    /** An empty port is the default one. */
    static Endpoint of(String host, String port, int defaultPort) {
        if (!port.isEmpty() && !isPort(port)) {
            throw new UnreadableTargetException(
                    "has a port that is not a number from 1 to 65535",
                    "Write host:port or a URL, with an IPv6 address in brackets and a password percent-encoded.");
        }
        String checked = requireHost(host);
        if (port.isEmpty() && defaultPort == NO_PORT) {
            throw new UnreadableTargetException("has no port", "Give one, as in cache:6379.");
        }
        return new Endpoint(checked, port.isEmpty() ? defaultPort : Integer.parseInt(port));
    }

    static Endpoint ofServiceRecords(String prefix, String host) {
        return new Endpoint(prefix + requireHost(host), NO_PORT);
    }

    private static String requireHost(String host) {
        if (host.isEmpty()) {
            throw UnreadableTargetException.noHost();
        }
        String bare = host.startsWith("[") && host.endsWith("]")
                ? host.substring(1, host.length() - 1).replace("%25", "%")
                : host;
        if (NUMERIC.matcher(bare).matches()
                ? IpLiteral.parse(bare) == null
                : !NAME.matcher(host).matches()) {
            throw new UnreadableTargetException(
                    "has a host that is neither a name nor an IP address",
                    "Write host:port or a URL, with an IPv6 address in brackets and a password percent-encoded.");
        }
        return bare.toLowerCase(Locale.ROOT);
    }

    static boolean isPort(String text) {
        int port = PORT.matcher(text).matches() ? Integer.parseInt(text) : NO_PORT;
        return port >= 1 && port <= 65535;
    }

    boolean isServiceName() {
        return port == NO_PORT;
    }

    @Override
    public String toString() {
        return isServiceName() ? host : (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
