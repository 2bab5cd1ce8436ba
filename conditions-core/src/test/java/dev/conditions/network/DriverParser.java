package dev.conditions.network;

import static org.springframework.test.util.ReflectionTestUtils.getField;
import static org.springframework.test.util.ReflectionTestUtils.invokeMethod;

import com.mongodb.ConnectionString;
import com.mongodb.ServerAddress;
import io.r2dbc.spi.ConnectionFactoryOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hsqldb.DatabaseURL;
import org.springframework.util.function.ThrowingFunction;

/** The servers that each driver's own parser finds in a URL. None of these looks a name up or connects. */
enum DriverParser {
    POSTGRESQL(url -> {
        Properties parsed = invokeMethod(type("org.postgresql.Driver"), "parseURL", url, new Properties());
        String[] hosts = parsed.getProperty("PGHOST").split(",", -1);
        String[] ports = parsed.getProperty("PGPORT").split(",", -1);
        return IntStream.range(0, hosts.length)
                .mapToObj(i -> endpoint(hosts[i], ports[i]))
                .toList();
    }),
    MYSQL(url -> {
        Object parsed = invokeMethod(
                type("com.mysql.cj.conf.ConnectionUrl"), "getConnectionUrlInstance", url, new Properties());
        return endpoints(invokeMethod(parsed, "getHostsList"));
    }),
    MARIADB(url -> {
        Object parsed = invokeMethod(type("org.mariadb.jdbc.Configuration"), "parse", url);
        return endpoints(invokeMethod(parsed, "addresses"));
    }),
    SQLSERVER(url -> {
        Properties parsed =
                invokeMethod(type("com.microsoft.sqlserver.jdbc.Util"), "parseUrl", url, Logger.getGlobal());
        // The driver fills in these defaults only when it connects.
        return List.of(
                endpoint(parsed.getProperty("serverName", "localhost"), parsed.getProperty("portNumber", "1433")));
    }),
    JTDS(url -> {
        Driver driver = new net.sourceforge.jtds.jdbc.Driver();
        var parsed = new Properties();
        Arrays.stream(driver.getPropertyInfo(url, new Properties()))
                .filter(property -> property.value != null)
                .forEach(property -> parsed.put(property.name, property.value));
        return List.of(endpoint(parsed.get("SERVERNAME"), parsed.get("PORTNUMBER")));
    }),
    /** Turns Easy Connect into a TNS descriptor, without the resolver that would look its names up. */
    ORACLE(url -> {
        Map<String, String> parsed = invokeMethod(type("oracle.jdbc.driver.PhysicalConnection"), "parseUrl", url);
        Object resolver =
                invokeMethod(type("oracle.net.resolver.EZConnectResolver"), "newInstance", parsed.get("database"));
        String descriptor = invokeMethod(resolver, "getResolvedUrl");
        return Pattern.compile("\\(HOST=([^)]*)\\)\\s*\\(PORT=(\\d+)\\)")
                .matcher(descriptor)
                .results()
                .map(address -> endpoint(address.group(1), address.group(2)))
                .toList();
    }),
    FIREBIRD(url -> {
        Class<?> factory = type("org.firebirdsql.gds.impl.GDSFactory");
        Object protocol = invokeMethod(factory, "getTypeForProtocol", url);
        String path = invokeMethod(factory, "getDatabasePath", protocol, url);
        Object parsed = invokeMethod(type("org.firebirdsql.gds.impl.DbAttachInfo"), "parseConnectString", path);
        return List.of(endpoint(
                Objects.requireNonNullElse(getField(parsed, "serverName"), "localhost"),
                getField(parsed, "portNumber")));
    }),
    HSQLDB(url -> {
        var parsed = DatabaseURL.parseURL(url, true, false);
        return List.of(endpoint(parsed.getProperty("host"), parsed.getProperty("port")));
    }),
    MONGODB(url -> new ConnectionString(url)
            .getHosts().stream()
                    .map(ServerAddress::new)
                    .map(host -> endpoint(host.getHost(), host.getPort()))
                    .toList()),
    R2DBC(url -> {
        var parsed = ConnectionFactoryOptions.parse(url);
        return List.of(endpoint(
                parsed.getValue(ConnectionFactoryOptions.HOST), parsed.getValue(ConnectionFactoryOptions.PORT)));
    });

    /** The build copies most of the drivers here, to keep them off the class path of the other tests. */
    private static final ClassLoader DRIVERS = loaderOf(Path.of("target", "drivers"));

    @SuppressWarnings("ImmutableEnumChecker")
    private final ThrowingFunction<String, List<Endpoint>> parser;

    DriverParser(ThrowingFunction<String, List<Endpoint>> parser) {
        this.parser = parser;
    }

    List<Endpoint> endpointsIn(String url) {
        return parser.apply(url);
    }

    private static ClassLoader loaderOf(Path directory) {
        try (Stream<Path> jars = Files.list(directory)) {
            return new URLClassLoader(
                    jars.map(ThrowingFunction.of((Path jar) -> jar.toUri().toURL()))
                            .toArray(URL[]::new),
                    DriverParser.class.getClassLoader());
        } catch (IOException missing) {
            throw new UncheckedIOException("Maven's phase process-test-resources copies the drivers", missing);
        }
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return DRIVERS.loadClass(name);
    }

    private static List<Endpoint> endpoints(List<?> hosts) {
        return hosts.stream()
                .map(host -> endpoint(getField(host, "host"), getField(host, "port")))
                .toList();
    }

    private static Endpoint endpoint(Object host, Object port) {
        return new Endpoint(
                host.toString().replaceAll("[\\[\\]]", "").toLowerCase(Locale.ROOT), Integer.parseInt(port.toString()));
    }
}
