package dev.conditions.network;

import dev.conditions.internal.database.Database;

/** The ports that URLs mean when they give none; {@link Endpoint#NO_PORT} where there is no one such port. */
final class DefaultPorts {

    private DefaultPorts() {}

    static int of(String scheme) {
        return switch (scheme) {
            case "ftp" -> 21;
            case "ssh", "sftp" -> 22;
            case "smtp" -> 25;
            case "http", "ws" -> 80;
            case "pop3" -> 110;
            case "imap" -> 143;
            case "ldap" -> 389;
            case "https", "wss" -> 443;
            case "smtps" -> 465;
            case "ldaps" -> 636;
            case "ftps" -> 990;
            case "imaps" -> 993;
            case "pop3s" -> 995;
            case "mqtt" -> 1883;
            case "nats" -> 4222;
            case "amqps" -> 5671;
            case "amqp" -> 5672;
            case "redis", "rediss", "valkey", "valkeys" -> 6379;
            case "pulsar" -> 6650;
            case "pulsar+ssl" -> 6651;
            case "bolt", "bolt+s", "bolt+ssc", "neo4j", "neo4j+s", "neo4j+ssc" -> 7687;
            case "mqtts" -> 8883;
            case "cassandra" -> 9042;
            case "kafka" -> 9092;
            case "memcached" -> 11211;
            case "redis-sentinel", "rediss-sentinel" -> 26379;
            case "mysqlx" -> 33060;
            default -> Endpoint.NO_PORT;
        };
    }

    /** The protocol is what stands between the product and the slashes, as in {@code jdbc:hsqldb:hsqls://}. */
    static int of(Database database, String protocol) {
        return switch (database) {
            case MYSQL, MARIADB -> 3306;
            case POSTGRESQL -> 5432;
            case ORACLE -> 1521;
            case SQLSERVER -> 1433;
            case H2 -> 9092;
            case HSQLDB ->
                switch (protocol) {
                    case "hsql" -> 9001;
                    case "hsqls" -> 554;
                    default -> of(protocol);
                };
            case DERBY -> 1527;
            case FIREBIRD -> 3050;
            case TERADATA -> 1025;
            case REDSHIFT -> 5439;
            case CLICKHOUSE -> protocol.equals("https") ? 8443 : 8123;
            case MONGODB -> 27017;
            case DB2, DB2_AS400, HANA, INFORMIX, PHOENIX, SQLITE -> Endpoint.NO_PORT;
        };
    }
}
