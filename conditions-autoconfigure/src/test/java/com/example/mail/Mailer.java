package com.example.mail;

public interface Mailer {}
