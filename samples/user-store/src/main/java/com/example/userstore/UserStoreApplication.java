package com.example.userstore;

import java.nio.file.Path;
import java.util.Optional;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;

/** Uses each of the chosen beans. {@code conditions.explain} has logged which they are, and why. */
@SpringBootApplication
public class UserStoreApplication {

    public static void main(String[] args) {
        SpringApplication.run(UserStoreApplication.class, args).close();
    }

    @Bean
    @Order(1)
    ApplicationRunner storeUsers(UserDao users, Optional<Notifier> notifier) {
        return args -> {
            users.save(new User("admin@example.com", "Administrator"));
            users.save(new User("guest@example.com", "Guest"));
            System.out.println("\nUsers in " + users.database() + ":");
            for (User user : users.findAll()) {
                System.out.println("  " + user.name() + " <" + user.email() + ">");
                notifier.ifPresent(present -> System.out.println("    " + present.welcome(user)));
            }
        };
    }

    @Bean
    @Order(2)
    ApplicationRunner listDirectory(DirectoryLister lister) {
        return args ->
                System.out.println("\nEntries in the working directory, by '" + String.join(" ", lister.command())
                        + "': " + lister.list(Path.of(".")).size());
    }
}
