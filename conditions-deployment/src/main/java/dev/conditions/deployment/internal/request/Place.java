package dev.conditions.deployment.internal.request;

import java.io.Serializable;

/**
 * Where something is written.
 *
 * @param file empty if it is in none
 * @param line counted from 1; 0 if it is not known
 * @param note what else tells the place, such as an object's name; may be empty
 */
public record Place(String file, int line, String note) implements Serializable {

    public static Place described(String note) {
        return new Place("", 0, note);
    }

    public Place below(int lines) {
        return line == 0 ? this : new Place(file, line + lines, note);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (file.isEmpty() || note.isEmpty() ? "" : ", ") + note;
    }
}
