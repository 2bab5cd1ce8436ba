package com.example.shop.premium;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;

/** Conditional, lazy and proxied: the controller gets a proxy, and the catalogue is read at the first request. */
@Component
@ConditionalOnPlan({"premium", "enterprise"})
@Lazy
@Scope(proxyMode = ScopedProxyMode.TARGET_CLASS)
class Recommender {

    private final List<String> catalogue;

    Recommender(@Value("classpath:catalogue.txt") Resource file) throws IOException {
        this.catalogue = file.getContentAsString(StandardCharsets.UTF_8).lines().toList();
    }

    List<String> similarTo(String word) {
        return catalogue.stream().filter(item -> item.contains(word)).toList();
    }
}
