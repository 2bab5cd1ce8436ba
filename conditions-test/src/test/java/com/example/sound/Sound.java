package com.example.sound;

import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyExpression;
import dev.conditions.property.ConditionalOnPropertyRange;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;

@ConditionalOnFeature(prefix = "sound", name = "recorderEnabled")
class Sound {

    @Bean
    @ConditionalOnAny({
        @When(property = @ConditionalOnProperty(name = "sound.sink", havingValue = "file")),
        @When(propertyRange = @ConditionalOnPropertyRange(name = "sound.length", atLeast = "3s")),
        @When(propertyExpression = @ConditionalOnPropertyExpression("${sound.volume} > 3 and ${CI}")),
        @When(
                propertyExist =
                        @ConditionalOnPropertyExist({"sound.tracks.*.title", "spring.main", "logging.level.sound"}))
    })
    Object recorder() {
        return "recorder";
    }
}
