package dev.conditions.test;

import dev.conditions.database.DatabaseType;
import dev.conditions.system.ConditionalOnSystem;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;

@Configuration(proxyBeanMethods = false)
@Import(Daos.Reporting.class)
class Daos {

    interface UserDao {}

    @Bean
    @DatabaseType("MYSQL")
    UserDao mysqlUserDao() {
        return new UserDao() {};
    }

    @Bean({"mongoUserDao", "documents"})
    @DatabaseType("MONGO")
    @ConditionalOnSystem(ConditionalOnSystem.SystemType.LINUX)
    UserDao mongo() {
        return new UserDao() {};
    }

    @Profile("reports")
    static class Reporting {
        @Bean
        UserDao reportingUserDao() {
            return new UserDao() {};
        }
    }
}
