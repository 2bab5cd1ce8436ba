package com.example.recipes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;

/** A bean that needs a file. */
@Configuration(proxyBeanMethods = false)
class FileConfiguration {

    record Notice(String text) {}

    @Bean
    @ConditionalOnResource(resources = "file:${app.home:.}/notice.txt")
    Notice notice(@Value("file:${app.home:.}/notice.txt") Resource file) throws IOException {
        return new Notice(file.getContentAsString(StandardCharsets.UTF_8));
    }
}
