package dev.conditions.network;

import dev.conditions.internal.database.Database;
import dev.conditions.internal.database.DatabaseUrl;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the servers in a database's URL, after {@link DatabaseUrl} has seen through its wrappers. */
final class DatabaseEndpoints {

    /** An optional protocol, as in {@code replication://} or {@code tcp://}, and the slashes before the hosts. */
    private static final Pattern SLASHES = Pattern.compile("(?:([\\w:-]*):)?//");

    private static final Set<String> EMBEDDED_PROTOCOLS = Set.of("mem", "memory", "file", "res", "embedded", "local");

    /** Testcontainers ignores the host, and starts a container of its own. */
    private static final Pattern TESTCONTAINERS = Pattern.compile("(?i)(?:[\\w-]++:){1,4}?tc:");

    private static final Pattern SERVICE_RECORDS = Pattern.compile("(?i)[\\w:-]++\\+srv:");

    /** As in {@code /shop:user=ann;} and {@code /USER=ann,PASSWORD=}. */
    private static final Pattern PARAMETER_IN_PATH = Pattern.compile("[?;:/,][\\w.-]++=");

    private static final Pattern TERADATA_PORT = Pattern.compile("(?i)[/,]DBS_PORT=([^,]*+)");

    private static final Pattern SERVER_NAME = Pattern.compile("(?i);\\s*+server(?:Name)?+\\s*+=([^;]*+)");

    private static final Pattern PORT_NUMBER = Pattern.compile("(?i);\\s*+port(?:Number)?+\\s*+=([^;]*+)");

    private static final Pattern INSTANCE_NAME = Pattern.compile("(?i);\\s*+instance(?:Name)?+\\s*+=([^;]*+)");

    private static final Pattern TNS_ADDRESS = Pattern.compile("(?i)\\(\\s*+ADDRESS\\s*+=((?:\\s*+\\([^()]*+\\))++)");

    private static final Pattern ORACLE_SID = Pattern.compile("(:\\d++):[\\w.$]++$");

    private DatabaseEndpoints() {}

    static List<Endpoint> in(String text) {
        DatabaseUrl url = DatabaseUrl.parse(text);
        if (url == null
                || url.database() == Database.SQLITE
                || TESTCONTAINERS.matcher(text).lookingAt()) {
            throw UnreadableTargetException.noHost();
        }
        Database database = url.database();
        Matcher slashes = SLASHES.matcher(url.rest());
        if (!slashes.lookingAt()) {
            if (database == Database.ORACLE) {
                return oracle(url.rest());
            }
            throw UnreadableTargetException.noHost();
        }
        String protocol = Objects.requireNonNullElse(slashes.group(1), "").toLowerCase(Locale.ROOT);
        if (EMBEDDED_PROTOCOLS.contains(protocol)) {
            throw UnreadableTargetException.noHost();
        }
        boolean parametersInPath =
                database == Database.DB2 || database == Database.INFORMIX || database == Database.TERADATA;
        String hosts = Authority.afterCredentials(
                url.rest().substring(slashes.end()), parametersInPath ? PARAMETER_IN_PATH : Authority.PARAMETER);
        if (database == null) {
            return Authority.endpoints(hosts, Endpoint.NO_PORT);
        }
        if (SERVICE_RECORDS.matcher(text).lookingAt()) {
            // MySQL's URL holds the records' whole name.
            return List.of(Endpoint.ofServiceRecords(
                    database == Database.MONGODB ? "_mongodb._tcp." : "", String.join(",", Authority.entries(hosts))));
        }
        int port = DefaultPorts.of(database, protocol);
        return switch (database) {
            case SQLSERVER -> List.of(sqlServer(hosts, port));
            case TERADATA ->
                List.of(withPort(
                        String.join(",", Authority.entries(hosts)), Authority.valueOf(TERADATA_PORT, hosts), port));
            case HANA -> Authority.endpoints(hosts.replace(';', ','), port);
            default -> Authority.endpoints(hosts, port);
        };
    }

    /** Reads {@code host\instance:port}, of which each part may be a property instead. */
    private static Endpoint sqlServer(String hosts, int defaultPort) {
        String server = Authority.valueOf(SERVER_NAME, hosts);
        if (server.isEmpty()) {
            server = String.join(",", Authority.entries(hosts));
        } else if (IpLiteral.parse(server) != null && server.contains(":")) {
            server = "[" + server + "]";
        }
        // A named instance has a port of its own, which only the server's browser service knows.
        boolean named = server.contains("\\")
                || !Authority.valueOf(INSTANCE_NAME, hosts).isEmpty();
        return withPort(
                server.replaceFirst("\\\\[^:]*", ""),
                Authority.valueOf(PORT_NUMBER, hosts),
                named ? Endpoint.NO_PORT : defaultPort);
    }

    /** A port that a parameter gives wins over the one beside the host. */
    private static Endpoint withPort(String entry, String port, int defaultPort) {
        return port.isEmpty()
                ? Authority.endpoint(entry, defaultPort)
                : Endpoint.of(entry.replaceFirst(":\\d*$", ""), port, defaultPort);
    }

    /** Reads what follows the {@code @}: a TNS descriptor, {@code host:port:SID} or Easy Connect. */
    private static List<Endpoint> oracle(String rest) {
        String address = Authority.afterCredentials(rest, Authority.PARAMETER).strip();
        int port = DefaultPorts.of(Database.ORACLE, "");
        List<Endpoint> endpoints = new ArrayList<>();
        if (address.startsWith("(")) {
            TNS_ADDRESS
                    .matcher(address)
                    .results()
                    .forEach(keys -> endpoints.add(Authority.endpoint(keys.group(1), port)));
        } else if (address.length() < rest.length() && !isOracleAlias(address)) {
            List<String> entries = Authority.entries(
                    address.replaceFirst("(?i)^(?:tcps?:)?//", "").replace(';', ','));
            // In "a,b:1522" the port is that of both hosts.
            for (int i = entries.size() - 1; i >= 0; i--) {
                String entry = ORACLE_SID.matcher(entries.get(i)).replaceFirst("$1");
                endpoints.add(
                        0,
                        Authority.endpoint(
                                entry,
                                endpoints.isEmpty() ? port : endpoints.get(0).port()));
            }
        }
        if (endpoints.isEmpty()) {
            throw UnreadableTargetException.noHost();
        }
        return endpoints;
    }

    /** A name that {@code tnsnames.ora} or a directory would have to explain. */
    private static boolean isOracleAlias(String address) {
        return address.matches("(?is)[\\w.-]*+(?:\\?.*+)?+|ldaps?:.*+");
    }
}
