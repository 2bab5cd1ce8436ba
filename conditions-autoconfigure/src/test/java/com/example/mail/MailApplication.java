package com.example.mail;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@ComponentScan
public class MailApplication {

    @Bean
    String signup(Mailer mailer) {
        return "signup";
    }
}
