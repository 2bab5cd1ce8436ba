package com.example.recipes;

import dev.conditions.property.ConditionalOnPropertyExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Several properties in one line: an edge node always has the gateway, and an all-in-one node unless it opts out. */
@Configuration(proxyBeanMethods = false)
class GatewayConfiguration {

    record Gateway(String protocol) {}

    @Bean
    @ConditionalOnPropertyExpression("${node.role} == 'edge' or (${node.role} == 'all' and ${gate.http:true})")
    Gateway httpGateway() {
        return new Gateway("http");
    }
}
