package dev.conditions.network;

import dev.conditions.internal.database.Database;
import dev.conditions.internal.database.DatabaseUrl;
import dev.conditions.network.Authority.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the servers in a database's URL, after {@link DatabaseUrl} has seen through its wrappers. */
final class DatabaseEndpoints {

    /** A protocol, as in {@code replication://}, or just the slashes. H2 and Firebird may do without the slashes. */
    private static final Pattern START =
            Pattern.compile("(?i)(?:([\\w:-]*(?=://)|tcp|ssl|java|native|local|embedded):|(?=//))(?://)?+");

    private static final Set<String> EMBEDDED_PROTOCOLS = Set.of("mem", "memory", "file", "res", "embedded", "local");

    /** Testcontainers ignores the host, and starts a container of its own. */
    private static final Pattern TESTCONTAINERS = Pattern.compile("(?i)(?:[\\w-]++:){1,4}?tc:");

    private static final Pattern SERVICE_RECORDS = Pattern.compile("(?i)[\\w:-]++\\+srv:");

    /** As in {@code /shop:user=ann;} and {@code /USER=ann,PASSWORD=}. */
    private static final Pattern PARAMETER_IN_PATH = Pattern.compile("[?;:/,][\\w.-]++=");

    private static final Pattern TERADATA_PORT = Pattern.compile("(?i)[/,]DBS_PORT=([^,]*+)");

    /** Hosts with no credentials before them: an {@code @} that follows is in the path or a parameter. */
    private static final Pattern BARE_HOSTS =
            Pattern.compile("(?:(?:[\\w.-]++|\\[[\\p{XDigit}:.]++])(?::\\d{1,5}+)?+,?+){1,64}+(?=[/?])");

    private static final Pattern QUERY_PARAMETER = Pattern.compile("[?&]([\\w.]++)=([^&]*+)");

    /** Braces quote a value, and a doubled closing brace is one of its characters. */
    private static final Pattern SQL_SERVER_PROPERTY =
            Pattern.compile(";\\s*+(\\w++)\\s*+=\\s*+(?:\\{((?:[^}]++|}})*+)}|([^;]*+))");

    /** With these a driver opens something other than a TCP connection to the default host. */
    private static final Pattern OTHER_TRANSPORT =
            Pattern.compile("(?i)[?&;](?:socketFactory(?:Class)?+|service|localSocket|pipe)=");

    /** MySQL lets a list in brackets share the credentials before it. */
    private static final Pattern MYSQL_SUBLIST = Pattern.compile("^\\[([^\\[\\]]*,[^\\[\\]]*+)]");

    /** MySQL lets each host have credentials of its own. */
    private static final Pattern MYSQL_HOST =
            Pattern.compile("[\\w.%-]++:[^@]*+@([\\w.-]++(?::\\d++)?+)|([\\w.-]++:\\d++)");

    /** Firebird's older form, {@code host/port:database}; a single letter is a Windows drive. */
    private static final Pattern FIREBIRD_HOST = Pattern.compile("([^/:?]{2,}+|[^/:?](?=/))(?:/([^:?]*+))?+:");

    private static final Pattern TNS_ADDRESS = Pattern.compile("(?i)\\(\\s*+ADDRESS\\s*+=((?:\\s*+\\([^()]*+\\))++)");
    private static final Pattern ORACLE_SID = Pattern.compile("(:\\d++):[\\w.$]++$");

    private DatabaseEndpoints() {}

    static List<Endpoint> in(String text) {
        DatabaseUrl url = DatabaseUrl.parse(text);
        if (url == null
                || url.rest().startsWith("${")
                || TESTCONTAINERS.matcher(text).lookingAt()) {
            throw UnreadableTargetException.noHost();
        }
        Database database = url.database();
        Matcher start = START.matcher(url.rest());
        String protocol = start.lookingAt()
                ? Objects.requireNonNullElse(start.group(1), "").toLowerCase(Locale.ROOT)
                : "";
        boolean slashes = start.lookingAt() && start.group().endsWith("//");
        String rest = start.lookingAt() ? url.rest().substring(start.end()) : url.rest();
        if (isEmbedded(database, protocol)) {
            throw UnreadableTargetException.noHost();
        }
        boolean jdbc = text.regionMatches(true, 0, "jdbc", 0, 4);
        // R2DBC's drivers, and libpq's URLs, do not take a missing host for this machine.
        var local = new Address(jdbc && !OTHER_TRANSPORT.matcher(rest).find() ? "localhost" : "", "");
        if (database == Database.ORACLE && !slashes) {
            return oracle(url.rest());
        }
        if (database == Database.FIREBIRD && !slashes) {
            return List.of(firebird(rest).or(local).endpoint(DefaultPorts.of(database, protocol)));
        }
        if (!slashes && database != Database.POSTGRESQL && database != Database.H2) {
            throw UnreadableTargetException.noHost();
        }
        String hosts = jdbc && BARE_HOSTS.matcher(rest).lookingAt() ? rest : afterCredentials(database, rest);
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
            case POSTGRESQL -> endpoints(postgres(slashes ? hosts : "", rest), local, port);
            case MYSQL -> endpoints(mysql(hosts, rest), local, port);
            case FIREBIRD -> endpoints(addresses(hosts), local, port);
            case SQLSERVER -> List.of(sqlServer(hosts, local, port));
            case TERADATA ->
                List.of(new Address("", Authority.valueOf(TERADATA_PORT, hosts))
                        .or(onlyAddress(hosts))
                        .endpoint(port));
            case HANA -> Authority.endpoints(hosts.replace(';', ','), port);
            default -> Authority.endpoints(hosts, port);
        };
    }

    private static boolean isEmbedded(@Nullable Database database, String protocol) {
        return database == Database.SQLITE
                || EMBEDDED_PROTOCOLS.contains(protocol)
                // Without a protocol, what follows is a file's path.
                || (protocol.isEmpty() && (database == Database.H2 || database == Database.HSQLDB));
    }

    private static String afterCredentials(@Nullable Database database, String rest) {
        boolean parametersInPath =
                database == Database.DB2 || database == Database.INFORMIX || database == Database.TERADATA;
        return Authority.afterCredentials(rest, parametersInPath ? PARAMETER_IN_PATH : Authority.PARAMETER);
    }

    private static List<Address> addresses(String hosts) {
        return Authority.split(hosts).stream().map(Address::of).toList();
    }

    private static Address onlyAddress(String hosts) {
        return Address.of(String.join(",", Authority.entries(hosts)));
    }

    private static List<Endpoint> endpoints(List<Address> addresses, Address local, int defaultPort) {
        return addresses.stream()
                .map(address -> address.or(local).endpoint(defaultPort))
                .toList();
    }

    /** The last value of any of the names, which are in lower case; empty if there is none. */
    private static String parameter(Pattern syntax, String text, String... names) {
        return syntax.matcher(text)
                .results()
                .filter(found -> List.of(names).contains(found.group(1).toLowerCase(Locale.ROOT)))
                .map(found -> Objects.requireNonNullElse(found.group(2), found.group(found.groupCount())))
                .reduce("", (earlier, later) -> later.strip());
    }

    /** The query's host and port are lists, and win over what stands before the path. */
    private static List<Address> postgres(String hosts, String rest) {
        List<Address> written = Authority.entries(hosts).isEmpty()
                ? List.of(new Address("", ""))
                : Authority.entries(hosts).stream().map(Address::of).toList();
        String[] names = parameter(QUERY_PARAMETER, rest, "host", "pghost").split("(?i),|%2C", -1);
        String[] ports = parameter(QUERY_PARAMETER, rest, "port", "pgport").split("(?i),|%2C", -1);
        return IntStream.range(0, names[0].isEmpty() ? written.size() : names.length)
                .mapToObj(i -> new Address(names[Math.min(i, names.length - 1)], ports[Math.min(i, ports.length - 1)])
                        .or(written.get(Math.min(i, written.size() - 1))))
                .toList();
    }

    /** The query's host and port fill in what an entry leaves out. */
    private static List<Address> mysql(String hosts, String rest) {
        List<Matcher> entries =
                Authority.split(rest).stream().map(MYSQL_HOST::matcher).toList();
        String list = entries.size() > 1
                        && entries.stream().allMatch(Matcher::matches)
                        && entries.get(entries.size() - 1).group(1) != null
                ? entries.stream()
                        .map(entry -> Objects.requireNonNullElse(entry.group(1), entry.group(2)))
                        .collect(Collectors.joining(","))
                : MYSQL_SUBLIST.matcher(hosts).replaceFirst("$1");
        var fallback = new Address(parameter(QUERY_PARAMETER, rest, "host"), parameter(QUERY_PARAMETER, rest, "port"));
        return addresses(list).stream().map(address -> address.or(fallback)).toList();
    }

    private static Address firebird(String rest) {
        Matcher server = FIREBIRD_HOST.matcher(rest);
        return server.lookingAt()
                ? new Address(server.group(1), Objects.requireNonNullElse(server.group(2), ""))
                : new Address("", "");
    }

    /** Reads {@code host\instance:port}, of which each part may be a property instead. */
    private static Endpoint sqlServer(String hosts, Address local, int defaultPort) {
        Address server = new Address(
                        parameter(SQL_SERVER_PROPERTY, hosts, "server", "servername"),
                        parameter(SQL_SERVER_PROPERTY, hosts, "port", "portnumber"))
                .or(onlyAddress(hosts));
        // A named instance has a port of its own, which only the server's browser service knows.
        boolean named = server.host().contains("\\")
                || !parameter(SQL_SERVER_PROPERTY, hosts, "instance", "instancename")
                        .isEmpty();
        return new Address(server.host().replaceFirst("\\\\.*", ""), server.port())
                .or(local)
                .endpoint(named ? Endpoint.NO_PORT : defaultPort);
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
                    .forEach(keys -> endpoints.add(Address.of(keys.group(1)).endpoint(port)));
        } else if (address.length() < rest.length() && !isOracleAlias(address)) {
            String hosts = address.replaceFirst("(?i)^(?:tcps?:)?+(?://)?+", "").split("[/?]", 2)[0];
            for (String addressList : hosts.split(";", -1)) {
                endpoints.addAll(oracleAddressList(addressList, port));
            }
        }
        if (endpoints.isEmpty()) {
            throw UnreadableTargetException.noHost();
        }
        return endpoints;
    }

    /** In {@code a,b:1522} the port is that of both hosts. */
    private static List<Endpoint> oracleAddressList(String list, int defaultPort) {
        List<String> entries = Authority.entries(list);
        List<Endpoint> endpoints = new ArrayList<>();
        int port = defaultPort;
        for (int i = entries.size() - 1; i >= 0; i--) {
            Endpoint endpoint = Address.of(ORACLE_SID.matcher(entries.get(i)).replaceFirst("$1"))
                    .endpoint(port);
            endpoints.add(0, endpoint);
            port = endpoint.port();
        }
        return endpoints;
    }

    /** A name that {@code tnsnames.ora} or a directory would have to explain. */
    private static boolean isOracleAlias(String address) {
        return address.matches("(?is)[\\w.-]*+(?:\\?.*+)?+|ldaps?:.*+");
    }
}
