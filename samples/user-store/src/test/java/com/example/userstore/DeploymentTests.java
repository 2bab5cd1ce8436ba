package com.example.userstore;

import dev.conditions.test.DryRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wiring for each database, none of which is running. */
class DeploymentTests {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "app.api-key=test",
                "spring.datasource.url=jdbc:postgresql://127.0.0.1:1/store",
                "spring.datasource.url=jdbc:mariadb://127.0.0.1:1/store",
                "app.dbType=MONGO"
            })
    void hasNoProblem(String setting) {
        DryRun.of(UserStoreApplication.class).withPropertyValues(setting).assertNoProblems();
    }
}
