package com.example.userstore;

import dev.conditions.system.ConditionalOnSystem;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Chooses the command that lists a directory. */
@Configuration(proxyBeanMethods = false)
class DirectoryConfiguration {

    @Bean
    @ConditionalOnSystem(SystemType.WINDOWS)
    DirectoryLister windowsLister() {
        return new DirectoryLister(List.of("cmd", "/c", "dir", "/b"));
    }

    @Bean
    @ConditionalOnSystem(SystemType.UNIX)
    DirectoryLister unixLister() {
        return new DirectoryLister(List.of("ls"));
    }
}
