package dev.conditions.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.internal.database.DatabaseUrl;
import java.util.Properties;
import org.h2.engine.ConnectionInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A URL means what its driver takes it to mean. Only reads text: nothing here is looked up or dialled. */
class DriverUrlsTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POSTGRESQL | jdbc:postgresql:shop
            POSTGRESQL | jdbc:postgresql:
            POSTGRESQL | jdbc:postgresql://
            POSTGRESQL | jdbc:postgresql:///
            POSTGRESQL | jdbc:postgresql://:5433/shop
            POSTGRESQL | jdbc:postgresql://a,:5433/shop
            POSTGRESQL | jdbc:postgresql://a,/shop
            POSTGRESQL | jdbc:postgresql:shop?host=db&port=5433
            POSTGRESQL | jdbc:postgresql://a:1/shop?host=db
            POSTGRESQL | jdbc:postgresql://a:1/shop?port=2
            POSTGRESQL | jdbc:postgresql://a/shop?PGHOST=db&PGPORT=2
            POSTGRESQL | jdbc:postgresql://a/shop?HOST=db
            POSTGRESQL | jdbc:postgresql:shop?host=a,b&port=1,2
            POSTGRESQL | jdbc:postgresql:shop?host=a%2Cb&port=1%2C2
            POSTGRESQL | jdbc:postgresql://db/sh@p
            POSTGRESQL | jdbc:postgresql://db/shop?ssl&user=a@b
            POSTGRESQL | jdbc:postgresql://[::1]:1/shop
            MYSQL | jdbc:mysql:///shop
            MYSQL | jdbc:mysql://
            MYSQL | jdbc:mysql://:3307/shop
            MYSQL | jdbc:mysql://a,/shop
            MYSQL | jdbc:mysql://,b/shop
            MYSQL | jdbc:mysql://a,:3307/shop
            MYSQL | jdbc:mysql://[a:1,b:2]/shop
            MYSQL | jdbc:mysql://ann:pw@[a:1,b]/shop
            MYSQL | jdbc:mysql://ann:pw@[(host=a,port=1),address=(host=b)(port=2)]/shop
            MYSQL | jdbc:mysql://ann:pw@a:1,bob:pw@b:2/shop
            MYSQL | jdbc:mysql://a:1,bob:pw@b:2/shop
            MYSQL | jdbc:mysql://(port=1)/shop
            MYSQL | jdbc:mysql://(address=a:1,user=x)/shop
            MYSQL | jdbc:mysql://address=(port=1)/shop
            MYSQL | jdbc:mysql://db/shop?port=3307
            MYSQL | jdbc:mysql://db:1/shop?port=3307&host=b
            MYSQL | jdbc:mysql:///shop?host=b
            MYSQL | jdbc:mysql://db/sh@p
            MYSQL | jdbc:mysql:loadbalance://a,b:1/shop
            MYSQL | jdbc:mysql:replication://a,b:1/shop
            MYSQL | jdbc:mysql://[::1]/shop
            MYSQL | jdbc:mysql://db:/shop
            MARIADB | jdbc:mariadb://db/shop?port=3307
            MARIADB | jdbc:mariadb://address=(host=a)(port=1)(type=primary),b/shop
            MARIADB | jdbc:mariadb:load-balance-read://a,b/shop
            MARIADB | jdbc:mariadb://[::1]:1/shop
            SQLSERVER | jdbc:sqlserver://
            SQLSERVER | jdbc:sqlserver://;databaseName=shop
            SQLSERVER | jdbc:sqlserver://;port=1500
            SQLSERVER | jdbc:sqlserver://a;server=b
            SQLSERVER | jdbc:sqlserver://a;serverName={b};portNumber={2}
            SQLSERVER | jdbc:sqlserver://a;password={x;port=2;server=b}
            SQLSERVER | jdbc:sqlserver://a;password={x}};port=2};port=3
            SQLSERVER | jdbc:sqlserver://a;port=2;portNumber=3
            JTDS | jdbc:jtds:sqlserver://db/shop
            JTDS | jdbc:jtds:sqlserver://db:1/shop;user=a@b
            JTDS | jdbc:jtds:sqlserver://db/shop;portNumber=2
            ORACLE | jdbc:oracle:thin:@//db:1522/shop:dedicated/one
            ORACLE | jdbc:oracle:thin:@tcps:db:1522/shop
            ORACLE | jdbc:oracle:thin:@tcps://db/shop
            ORACLE | jdbc:oracle:thin:@tcp://dba,dbb:1522,dbc:1523/shop?x=y
            ORACLE | jdbc:oracle:thin:@dba:1522,dbb/shop
            ORACLE | jdbc:oracle:thin:@dba;dbb:1522/shop
            ORACLE | jdbc:oracle:thin:@[::1]:1522/shop
            ORACLE | jdbc:oracle:thin:ann/"p@ss"@db/shop
            ORACLE | jdbc:oracle:oci:@db/shop
            ORACLE | jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=a)(PORT=1))(CONNECT_DATA=(SID=x)))
            ORACLE | jdbc:oracle:thin:@dba,dbb:1522,dbc:1523/shop
            ORACLE | jdbc:oracle:thin:@tcps://db:1522/shop?wallet_location=/w
            ORACLE | jdbc:oracle:thin:@dba:1522;dbb,dbc:1523/shop
            FIREBIRD | jdbc:firebirdsql:db/3051:shop
            FIREBIRD | jdbc:firebirdsql:db:/var/shop.fdb
            FIREBIRD | jdbc:firebirdsql:db:C:\\data\\shop.fdb
            FIREBIRD | jdbc:firebirdsql:C:\\data\\shop.fdb
            FIREBIRD | jdbc:firebirdsql:/var/shop.fdb
            FIREBIRD | jdbc:firebirdsql:shop
            FIREBIRD | jdbc:firebirdsql:///shop
            FIREBIRD | jdbc:firebird:java://db:1/shop
            FIREBIRD | jdbc:firebird:java:db/1:shop
            FIREBIRD | jdbc:firebird://db/C:/shop.fdb
            HSQLDB | jdbc:hsqldb:hsql://db
            HSQLDB | jdbc:hsqldb:hsqls://db/shop
            HSQLDB | jdbc:hsqldb:http://db/shop;user=a@b
            HSQLDB | jdbc:hsqldb:https://db/shop
            HSQLDB | jdbc:hsqldb:HSQL://[::1]:1/shop
            MONGODB | mongodb://a,b:1/shop?replicaSet=x
            MONGODB | mongodb://ann:p%40@[::1]/?appName=a@b
            """)
    void findsTheServersAndTheProductOfTheDriver(DriverParser driver, String url) {
        assertThat(Endpoints.in(url)).isEqualTo(driver.endpointsIn(url));
        assertThat(DatabaseUrl.parse(url).database())
                .hasToString((driver == DriverParser.JTDS ? DriverParser.SQLSERVER : driver).name());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"r2dbc:postgresql://ann:pw@db:1/shop", "r2dbc:pool:mysql://[::1]:1/shop", "r2dbcs:mssql://db:1"})
    void findsTheServerOfAReactiveUrl(String url) {
        assertThat(Endpoints.in(url)).isEqualTo(DriverParser.R2DBC.endpointsIn(url));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp://db/shop", "ssl://db/shop", "tcp:db/shop", "mem:shop", "./shop", "//db/shop"})
    void h2HasAServerOnlyWhereItsDriverSeesOne(String name) {
        String url = "jdbc:h2:" + name;
        if (new ConnectionInfo(url, new Properties(), null, null).isRemote()) {
            assertThat(Endpoints.in(url)).containsExactly(new Endpoint("db", org.h2.engine.Constants.DEFAULT_TCP_PORT));
        } else {
            assertThatThrownBy(() -> Endpoints.in(url)).hasMessage("has no host");
        }
    }
}
