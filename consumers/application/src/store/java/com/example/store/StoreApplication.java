package com.example.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Profile;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.relational.core.mapping.Table;
import org.springframework.data.repository.Repository;

/** JPA, Spring Data JDBC and Flyway on PostgreSQL, with a mistake behind each profile. */
@SpringBootApplication
public class StoreApplication {

    public static void main(String[] args) {
        SpringApplication.run(StoreApplication.class, args).close();
    }
}

@Entity
class Book {
    @Id
    Long id;

    String title;
}

interface Books extends JpaRepository<Book, Long> {
    List<Book> findByTitle(String title);
}

@Table
record Loan(@org.springframework.data.annotation.Id Long id, String reader) {}

interface Loans extends Repository<Loan, Long> {
    List<Loan> findByReader(String reader);
}

@Profile("wrong-query")
interface Shelves extends JpaRepository<Book, Long> {
    @Query("select b from Book b where b.titel = :title")
    List<Book> titled(String title);
}

@Profile("wrong-finder")
interface Reminders extends Repository<Loan, Long> {
    List<Loan> findByRaeder(String reader);
}
