package com.example.userstore;

/** A user, identified by the email address. */
record User(String email, String name) {}
