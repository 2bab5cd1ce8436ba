package com.example.recipes;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.property.ConditionalOnPropertyExist;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A bean that needs another, and a substitute for one that is missing. */
@Configuration(proxyBeanMethods = false)
class NewsletterConfiguration {

    record MailServer(String host) {}

    record Newsletter(String route) {}

    @Bean
    @ConditionalOnEventualBean(exist = false)
    Newsletter printedNewsletter() {
        return new Newsletter("by post");
    }

    @Bean
    @ConditionalOnEventualBean(MailServer.class)
    Newsletter mailedNewsletter(MailServer server) {
        return new Newsletter("through " + server.host());
    }

    @Bean
    @ConditionalOnPropertyExist("mail.host")
    MailServer mailServer(@Value("${mail.host}") String host) {
        return new MailServer(host);
    }
}
