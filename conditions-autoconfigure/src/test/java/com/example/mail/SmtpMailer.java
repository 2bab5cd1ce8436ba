package com.example.mail;

import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.stereotype.Component;

@Component
@ConditionalOnProperty(name = "mail.provider", havingValue = "smtp")
class SmtpMailer implements Mailer {}
