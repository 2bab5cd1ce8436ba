package com.example.userstore;

import com.example.userstore.JdbcUserDao.Dialect;
import com.mongodb.client.MongoClient;
import dev.conditions.database.DatabaseType;
import java.util.Objects;
import org.springframework.boot.mongodb.autoconfigure.MongoProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Chooses the {@link UserDao} for the database in use. */
@Configuration(proxyBeanMethods = false)
class UserDaoConfiguration {

    @Bean
    @DatabaseType(DatabaseType.H2)
    UserDao h2UserDao(JdbcClient jdbc) {
        return new JdbcUserDao(jdbc, Dialect.H2);
    }

    @Bean
    @DatabaseType(DatabaseType.POSTGRESQL)
    UserDao postgresUserDao(JdbcClient jdbc) {
        return new JdbcUserDao(jdbc, Dialect.POSTGRESQL);
    }

    @Bean
    @DatabaseType({DatabaseType.MYSQL, DatabaseType.MARIADB})
    UserDao mysqlUserDao(JdbcClient jdbc) {
        return new JdbcUserDao(jdbc, Dialect.MYSQL);
    }

    // With only MongoDB's URI set, Boot offers embedded H2 as well, and both match.
    @Primary
    @Bean
    @DatabaseType(DatabaseType.MONGODB)
    UserDao mongoUserDao(MongoClient client, MongoProperties properties) {
        return new MongoUserDao(
                client.getDatabase(Objects.requireNonNullElse(properties.getMongoClientDatabase(), "test")));
    }
}
