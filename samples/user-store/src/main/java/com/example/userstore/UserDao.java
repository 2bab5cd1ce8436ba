package com.example.userstore;

import java.util.List;

/** Keeps users in one kind of database. */
interface UserDao {

    /** The name of that kind. */
    String database();

    /** Adds the user, or replaces the one with the same email address. */
    void save(User user);

    /** All users, by email address. */
    List<User> findAll();
}
