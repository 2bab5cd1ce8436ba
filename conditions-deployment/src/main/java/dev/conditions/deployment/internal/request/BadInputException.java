package dev.conditions.deployment.internal.request;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends the command with one line and status 1. Its message quotes no value. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public static BadInputException unreadable(Object file, IOException failure) {
        return new BadInputException(file + " cannot be read: " + reasonOf(failure) + ".");
    }

    /** The JDK's message is often only the path. */
    public static String reasonOf(IOException failure) {
        if (failure instanceof FileSystemException named && named.getReason() != null) {
            return named.getReason();
        }
        return failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException ? "access is denied" : String.valueOf(failure.getMessage());
    }
}
