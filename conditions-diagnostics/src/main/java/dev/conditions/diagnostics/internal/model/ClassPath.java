package dev.conditions.diagnostics.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;

/** The class path's files. No class is loaded to read them, and each search is bounded. */
public interface ClassPath {

    /** A file that names a class as an auto-configuration; {@code path} is within its jar. */
    record Listing(String className, String path) {}

    /** Null for a class without a readable file. */
    @Nullable
    AnnotationMetadata type(String className);

    /** The names of a class and of its supertypes, nearest first, as far as their files can be read. */
    Set<String> hierarchy(String className);

    /** The texts that a class's code and annotations hold. */
    Set<String> texts(String className);

    /** The texts of a class that has a {@code @Profile} or a {@code @When}, among which its profiles are; else none. */
    List<String> profileTexts(String className);

    /** The names of the classes and members that a class's file holds, with its texts. */
    Set<String> names(String className);

    /** The classes that a class's code creates, or passes on as a {@code Class}. */
    Set<String> madeIn(String className);

    /** The classes that a method creates with {@code new}. */
    Set<String> createdBy(MethodMetadata method);

    /** The class of the object that a method returns, where its code leaves no doubt. */
    Optional<String> returnedBy(MethodMetadata method);

    /** The classes in a method's signature. */
    Set<String> signatureOf(MethodMetadata method);

    boolean isPresent(String className);

    boolean isPublic(String className);

    List<String> applicationClasses();

    /** The application's classes, and those from the same organisation as it or as the given class. */
    List<String> classesAround(String className);

    /** The classes in the imports files, which Boot or one of its slices orders as auto-configurations. */
    Set<String> importedAutoConfigurations();

    /** The listings of auto-configurations in files that Boot does not read for that. */
    List<Listing> ignoredListings();

    /** The contents of each file with this name. */
    List<String> read(String path);

    /** The contents of the files that configure logging, which may read properties and profiles. */
    default List<String> loggingConfigurations() {
        return Stream.of("logback-spring.xml", "logback.xml", "log4j2-spring.xml")
                .flatMap(file -> read(file).stream())
                .toList();
    }

    /** The name of the jar or folder that holds a class. */
    String archiveOf(String className);
}
