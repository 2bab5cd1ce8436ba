package com.example.shop.premium;

import dev.conditions.property.ConditionalOnPropertyValue;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.core.annotation.AliasFor;

/** Matches when this deployment is on one of the plans. It says nothing about the user who makes a request. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ConditionalOnPropertyValue(name = "shop.plan", defaultValue = "free")
@interface ConditionalOnPlan {

    @AliasFor(annotation = ConditionalOnPropertyValue.class, attribute = "anyOf")
    String[] value();
}
