package com.example.userstore;

import static dev.conditions.test.ConditionAssertions.assertThatBean;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;

import com.mongodb.client.MongoClient;
import dev.conditions.test.ConditionMatrix;
import org.junit.jupiter.api.Test;
import org.springframework.boot.mongodb.autoconfigure.MongoProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The choice alone, with no server. */
class UserDaoConfigurationTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withBean(JdbcClient.class, () -> mock(JdbcClient.class, RETURNS_DEEP_STUBS))
            .withBean(MongoClient.class, () -> mock(MongoClient.class, RETURNS_DEEP_STUBS))
            .withBean(MongoProperties.class)
            .withUserConfiguration(UserDaoConfiguration.class);

    @Test
    void everySettingGivesOneDao() {
        ConditionMatrix.of(runner)
                .vary("app.dbType", "MYSQL", "MONGO", null)
                .vary("spring.datasource.url", "jdbc:postgresql://db/store", "jdbc:mariadb://db/store", null)
                .assertSingleBean(UserDao.class);
    }

    @Test
    void theTypeOverridesTheUrl() {
        runner.withPropertyValues("app.dbType=MONGO", "spring.datasource.url=jdbc:postgresql://db/store")
                .run(context -> {
                    assertThatBean(context, "mongoUserDao").isRegistered();
                    assertThatBean(context, "postgresUserDao").isSkipped().hasReasonContaining("app.dbType");
                });
    }
}
