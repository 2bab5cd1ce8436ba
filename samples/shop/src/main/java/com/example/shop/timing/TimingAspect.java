package com.example.shop.timing;

import dev.conditions.property.ConditionalOnFeature;
import java.time.Duration;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Logs how long each request takes. Without this bean the controllers are not even proxied. */
@Aspect
@Component
@ConditionalOnFeature(name = "shop.timing", enabledByDefault = true)
class TimingAspect {

    private static final Logger logger = LoggerFactory.getLogger(TimingAspect.class);

    @Around("within(com.example.shop..*) && @within(org.springframework.web.bind.annotation.RestController)")
    @Nullable
    Object time(ProceedingJoinPoint call) throws Throwable {
        long start = System.nanoTime();
        try {
            return call.proceed();
        } finally {
            logger.info(
                    "{} took {} ms",
                    call.getSignature().toShortString(),
                    Duration.ofNanos(System.nanoTime() - start).toMillis());
        }
    }
}
