package dev.conditions.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.ResolvedProperty;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only reads text: nothing here is looked up or dialled. */
class EndpointsTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cache_1:6379 | cache_1:6379
            a:1, b:65535, | a:1 b:65535
            jdbc:5432 | jdbc:5432
            mysql:3307 | mysql:3307
            [fd00::]:80 | [fd00::]:80
            [::1]:80 | [::1]:80
            http://[fe80::1%25eth0]/x | [fe80::1%eth0]:80
            ann:pw@rabbit:5672/vhost | rabbit:5672
            HTTPS://api.example/users/ann@example.org | api.example:443
            https://ann:pw@api.example:8443/@scope | api.example:8443
            https://ann:p/w@api.example/x | api.example:443
            http://a:8080/@scope?next=http://b | a:8080
            http://a:9200,http://b:9201 | a:9200 b:9201
            dns:///orders:9090 | orders:9090
            dns://resolver:53/orders:9090 | orders:9090
            zk1:2181,zk2:2181/kafka | zk1:2181 zk2:2181
            ldap://a ldaps://b | a:389 b:636
            SASL_SSL://a:9093,PLAINTEXT://b:9092 | a:9093 b:9092
            failover:(tcp://a:61616,tcp://b:61616)?randomize=false | a:61616 b:61616
            rediss://:ab/c+d=@cache:6380/0 | cache:6380
            amqp://ann:p@s,s/w#r?d@rabbit/%2f | rabbit:5672
            postgres://ann:pw@db/shop | db:5432
            mongodb://ann:p@ss@a,b:27018/shop?appName=x@y | a:27017 b:27018
            mongodb+srv://ann:pw@cluster.example/shop | _mongodb._tcp.cluster.example
            jdbc:mysql+srv://_mysql._tcp.example/shop | _mysql._tcp.example
            jdbc:postgresql://a:5433,[::1]/shop?user=ann@corp&password=p@ss | a:5433 [::1]:5432
            jdbc:p6spy:mysql://db/shop | db:3306
            jdbc:postgresql:///shop | localhost:5432
            mysqlx://ann:pw@db/shop | db:33060
            r2dbc:pool:postgresql://ann:pw@db/shop | db:5432
            r2dbc:mssql://ann:pw@db/shop | db:1433
            r2dbc:oracle://db/shop | db:1521
            jdbc:mysql:replication://a,b:3307/shop | a:3306 b:3307
            jdbc:mariadb:sequential://a,b/shop | a:3306 b:3306
            jdbc:mysql://address=(host=a)(port=1)(password=p@s/s),address=(port=2)(host=::1)/shop | a:1 [::1]:2
            jdbc:mysql://ann:pw@(host=a,port=1),(host=b)/shop | a:1 b:3306
            jdbc:oracle:thin:@db:1522:ORCL | db:1522
            jdbc:oracle:thin:ann/p@ss@//db/shop | db:1521
            jdbc:oracle:thin:@db/shop | db:1521
            jdbc:oracle:thin:@tcps://a,b:1522,c:1523/shop?wallet_location=/w | a:1522 b:1522 c:1523
            jdbc:oracle:thin:ann/pw@(DESCRIPTION=(ADDRESS_LIST=(ADDRESS=(PROTOCOL=TCP)(HOST=a)(PORT=1))(address = (port = 2) (host = b)))(CONNECT_DATA=(SID=x))) | a:1 b:2
            jdbc:sqlserver://db;databaseName=shop;user=ann@corp;password={p@ss} | db:1433
            jdbc:sqlserver://db\\SQLEXPRESS:1500;encrypt=true | db:1500
            jdbc:sqlserver://;serverName=db\\a;portNumber=1501 | db:1501
            jdbc:sqlserver://;servername=fd00::1 | [fd00::1]:1433
            jdbc:sqlserver://db:1;port=1502 | db:1502
            jdbc:jtds:sqlserver://db/shop | db:1433
            jdbc:h2:tcp://db/~/shop | db:9092
            jdbc:h2:ssl:db:1/~/shop | db:1
            jdbc:hsqldb:hsql://db/shop | db:9001
            jdbc:hsqldb:hsqls://db/shop | db:554
            jdbc:hsqldb:https://db/shop | db:443
            jdbc:derby://db/shop;create=true | db:1527
            jdbc:db2://db:50000/shop:password=p@ss; | db:50000
            jdbc:informix-sqli://db:9088/shop:password=p@ss | db:9088
            jdbc:teradata://db/PASSWORD=p@ss,DBS_PORT=1026 | db:1026
            jdbc:teradata://db | db:1025
            jdbc:sap://a:30015;b:30015/?databaseName=x | a:30015 b:30015
            jdbc:firebirdsql://db/shop | db:3050
            jdbc:redshift://db/shop | db:5439
            jdbc:ch://db | db:8123
            jdbc:clickhouse:https://db | db:8443
            jdbc:acme://db:7/shop | db:7
            """)
    void findsTheEndpoints(String target, String endpoints) {
        assertThat(Endpoints.in(target)).map(Endpoint::toString).containsExactly(endpoints.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "ftp,21",
        "sftp,22",
        "smtp,25",
        "ws,80",
        "pop3,110",
        "imap,143",
        "wss,443",
        "smtps,465",
        "ftps,990",
        "imaps,993",
        "pop3s,995",
        "mqtt,1883",
        "nats,4222",
        "amqps,5671",
        "redis,6379",
        "pulsar,6650",
        "pulsar+ssl,6651",
        "neo4j+s,7687",
        "mqtts,8883",
        "cassandra,9042",
        "kafka,9092",
        "memcached,11211",
        "redis-sentinel,26379"
    })
    void schemeGivesTheDefaultPort(String scheme, int port) {
        assertThat(Endpoints.in(scheme + "://host")).containsExactly(new Endpoint("host", port));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:h2:mem: | has no host
            jdbc:h2:file://share/shop | has no host
            r2dbc:h2:mem:///shop | has no host
            jdbc:derby:memory:shop | has no host
            jdbc:sqlite://data/shop.db | has no host
            jdbc:h2://share:1/shop | has no host
            jdbc:h2:~/shop | has no host
            jdbc:hsqldb://share:1/shop | has no host
            jdbc:firebirdsql:embedded:shop.fdb | has no host
            jdbc:postgresql:${REST} | has no host
            jdbc:postgresql:///shop?socketFactory=com.example.Tunnel | has no host
            jdbc:mysql:///shop?socketFactory=com.example.Tunnel | has no host
            jdbc:mariadb:///shop | has no host
            r2dbc:postgresql:///shop | has no host
            postgresql:///shop | has no host
            jdbc:tc:postgresql:16:///shop | has no host
            jdbc:tc:mysql:8://ignored/shop | has no host
            jdbc:oracle:thin:@shop_high?TNS_ADMIN=/w | has no host
            jdbc:oracle:thin:@ldap://oid:389/shop | has no host
            jdbc:oracle:kprb: | has no host
            jdbc: | has no host
            file:///tmp/x | has no host
            vm://broker | has no host
            :80 | has no host
            cache | has no port
            tcp://cache | has no port
            jdbc:acme://db/shop | has no port
            jdbc:db2://db/shop | has no port
            jdbc:sqlserver://db\\SQLEXPRESS | has no port
            jdbc:sqlserver://db;instanceName=a | has no port
            cache:0 | 1 to 65535
            cache:65536 | 1 to 65535
            fd00::1:80 | in brackets
            ::1 | in brackets
            jdbc:mysql://db:x/shop?password=p@ss | 1 to 65535
            10.0.0.256:80 | neither a name nor an IP address
            [cache]:80 | neither a name nor an IP address
            my cache:80 | neither a name nor an IP address
            """)
    void saysWhyATargetCannotBeRead(String target, String words) {
        assertThatThrownBy(() -> Destination.of(ResolvedProperty.literal("value", target)))
                .isInstanceOf(InvalidConditionException.class)
                .hasMessageStartingWith("value is '")
                .hasMessageContaining(words);
    }

    @Property(seed = "4", tries = 5000)
    void anyTextGivesEndpointsOrTheError(@ForAll("urlLike") String text) {
        try {
            assertThat(Destination.of(ResolvedProperty.literal("value", text)).endpoints())
                    .isNotEmpty()
                    .allMatch(endpoint -> !endpoint.host().isEmpty() && endpoint.port() <= 65535);
        } catch (InvalidConditionException invalid) {
            assertThat(invalid).hasMessageStartingWith("value is ");
        }
    }

    @Property(seed = "4", tries = 3000)
    void passwordIsNeitherDialledNorShown(
            @ForAll("passwords") String password, @ForAll("urlsWithPassword") String url) {
        try {
            assertThat(Destination.of(ResolvedProperty.literal("value", url.replace("PASSWORD", password)))
                            .endpoints())
                    .map(Endpoint::host)
                    .containsExactly("db");
        } catch (InvalidConditionException invalid) {
            assertThat(invalid.getMessage()).doesNotContain("zq");
        }
    }

    /** MySQL's lists may hold credentials between the hosts. A password that begins like a port cannot be told from one. */
    @Property(seed = "4", tries = 3000)
    void passwordBeforeAMysqlHostIsNeitherDialledNorShown(@ForAll("passwords") String password) {
        passwordIsNeitherDialledNorShown("zq" + password, "jdbc:mysql://ann:PASSWORD@db/shop");
    }

    @Provide
    Arbitrary<String> urlLike() {
        Arbitrary<String> start = Arbitraries.of(
                "",
                "http://",
                "jdbc:",
                "jdbc:mysql://",
                "jdbc:oracle:thin:@",
                "jdbc:sqlserver://",
                "jdbc:postgresql:",
                "jdbc:firebirdsql:",
                "jdbc:teradata://",
                "mongodb+srv://",
                "failover:(");
        Arbitrary<String> part = Arbitraries.oneOf(
                Arbitraries.of("db", "1", "99999", "::1", "://", "host=", "port=", "(ADDRESS=", ";serverName=", "${x}"),
                Arbitraries.strings().withChars(":/@,;?#=()[]\\%. \né").ofLength(1));
        return Combinators.combine(start, part.list().ofMaxSize(8)).as((first, rest) -> first + String.join("", rest));
    }

    @Provide
    Arbitrary<String> passwords() {
        return Arbitraries.of("zq", "1", "@", "/", ",", ":", "?", "#", ";", "=", "(", ")", " ", "%")
                .list()
                .ofMinSize(1)
                .ofMaxSize(7)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> urlsWithPassword() {
        return Arbitraries.of(
                "mongodb://ann:PASSWORD@db/shop",
                "redis://:PASSWORD@db",
                "ann:PASSWORD@db:1",
                "jdbc:oracle:thin:ann/PASSWORD@db:1:x",
                "jdbc:postgresql://db/shop?password=PASSWORD",
                "jdbc:sqlserver://db;password=PASSWORD",
                "jdbc:db2://db:1/shop:password=PASSWORD;");
    }
}
