package com.example.recipes;

import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.property.ConditionalOnFeature;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A condition of one's own, as a member of a {@code @When}. */
@Configuration(proxyBeanMethods = false)
class OwnConditionConfiguration {

    record DiskCache(Path directory) {}

    @Bean
    @ConditionalOnAny({
        @When(profile = "prod"),
        @When(feature = @ConditionalOnFeature("app.disk-cache"), condition = OnCacheDirectory.class)
    })
    DiskCache diskCache(@Value("${app.cache-dir:cache}") String directory) {
        return new DiskCache(Path.of(directory));
    }

    static class OnCacheDirectory extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Path directory = Path.of(context.getEnvironment().getProperty("app.cache-dir", "cache"));
            return Files.isDirectory(directory) && Files.isWritable(directory)
                    ? ConditionOutcome.match(directory + " is a writable directory")
                    : ConditionOutcome.noMatch(directory + " is not a writable directory");
        }
    }
}
