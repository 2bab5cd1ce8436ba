package com.example.shop.security;

import dev.conditions.logic.ConditionalOnNone;
import dev.conditions.logic.When;
import dev.conditions.network.ConditionalOnHost;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** The conditions look at this machine's addresses, not at the caller's, so both chains authenticate. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    @Bean
    @ConditionalOnHost(network = "${shop.internal-network}")
    SecurityFilterChain internalSecurity(HttpSecurity http) {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .httpBasic(Customizer.withDefaults())
                .csrf(csrf -> csrf.spa())
                .build();
    }

    @Bean
    @ConditionalOnNone(@When(host = @ConditionalOnHost(network = "${shop.internal-network}")))
    SecurityFilterChain externalSecurity(HttpSecurity http) {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .formLogin(Customizer.withDefaults())
                .csrf(csrf -> csrf.spa())
                .build();
    }
}
