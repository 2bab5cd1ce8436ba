package com.example.userstore;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Keeps users in a table. Databases differ in how they say "insert or update". */
final class JdbcUserDao implements UserDao {

    private final JdbcClient jdbc;

    private final Dialect dialect;

    JdbcUserDao(JdbcClient jdbc, Dialect dialect) {
        this.jdbc = jdbc;
        this.dialect = dialect;
        jdbc.sql("CREATE TABLE IF NOT EXISTS users (email VARCHAR(254) PRIMARY KEY, name VARCHAR(200) NOT NULL)")
                .update();
    }

    @Override
    public String database() {
        return dialect.database;
    }

    @Override
    public void save(User user) {
        jdbc.sql(dialect.upsert).paramSource(user).update();
    }

    @Override
    public List<User> findAll() {
        return jdbc.sql("SELECT email, name FROM users ORDER BY email")
                .query(User.class)
                .list();
    }

    enum Dialect {
        H2("H2", "MERGE INTO users (email, name) KEY (email) VALUES (:email, :name)"),
        POSTGRESQL(
                "PostgreSQL",
                "INSERT INTO users (email, name) VALUES (:email, :name) ON CONFLICT (email) DO UPDATE SET name = :name"),
        MYSQL(
                "MySQL or MariaDB",
                "INSERT INTO users (email, name) VALUES (:email, :name) ON DUPLICATE KEY UPDATE name = :name");

        private final String database;

        private final String upsert;

        Dialect(String database, String upsert) {
            this.database = database;
            this.upsert = upsert;
        }
    }
}
