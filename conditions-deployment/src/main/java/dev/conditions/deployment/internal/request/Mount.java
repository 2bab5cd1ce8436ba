package dev.conditions.deployment.internal.request;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of the container. With neither {@code local} nor {@code bytes}, it is an empty folder.
 *
 * @param path where the container has it
 * @param place where it is declared or, if {@code lineByLine}, where its first line stands
 * @param local the caller's file or folder that is copied there
 * @param bytes its content, with one character for each byte
 */
public record Mount(
        String path,
        Place place,
        Secrecy secrecy,
        @Nullable String local,
        @Nullable String bytes,
        boolean lineByLine,
        DeploymentSetting.Audience audience)
        implements Serializable {

    public Mount {
        if (!path.startsWith("/") || List.of(path.split("[/\\\\]", -1)).contains("..") || path.contains("\0")) {
            throw new BadInputException(place + ": a path in the container must begin with / and have no '..'.");
        }
        path = path.replaceAll("/(?:\\.?/)++", "/").replaceFirst("/\\.?$", "");
    }

    public static Mount folder(String path, Place place, Secrecy secrecy) {
        return new Mount(path, place, secrecy, null, null, false, DeploymentSetting.Audience.OTHER);
    }

    public static Mount copy(String path, Path local, Place place, Secrecy secrecy) {
        return new Mount(path, place, secrecy, local.toString(), null, false, DeploymentSetting.Audience.OTHER);
    }

    public Mount meantFor(DeploymentSetting.Audience other) {
        return new Mount(path, place, secrecy, local, bytes, lineByLine, other);
    }

    public boolean holds(String other) {
        return other.startsWith(path) && (other.length() == path.length() || other.charAt(path.length()) == '/');
    }

    /** Where a line, counted from 0, of a file at or below it is written. */
    public Place placeOf(String file, int line) {
        return local != null
                ? new Place(local + file.substring(path.length()), line + 1, "")
                : lineByLine ? place.below(line) : place;
    }
}
