package com.example.web;

import com.example.mail.MailApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.PropertySource;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** A healthy application with web, security, JPA and Actuator. */
@SpringBootApplication
@Import(MailApplication.class)
@PropertySource("classpath:late.properties")
public class WebApplication {

    @Bean
    SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .httpBasic(basic -> {})
                .build();
    }
}
