package com.example.monitoring;

import dev.conditions.property.ConditionalOnFeature;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Matches unless {@code monitoring.cache.enabled} is off. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ConditionalOnFeature(name = "monitoring.cache.enabled", enabledByDefault = true)
@interface ConditionalOnCaching {}
