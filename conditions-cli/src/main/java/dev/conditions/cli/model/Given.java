package dev.conditions.cli.model;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Stream;

/** A variable, a system property or an argument that a deployment gives. An argument's value is the whole word. */
public record Given(String name, String value, Place place, Secrecy secrecy, Audience audience)
        implements Serializable {

    /** Stands in for a value that the platform supplies. */
    public static final String UNKNOWN = "value-that-is-not-known";

    /** Whom it is meant for, which tells how odd it is if the application does not read it. */
    public enum Audience {
        APPLICATION,
        /** Other workloads get it from the same place. */
        SEVERAL,
        /** The platform sets it unasked, or the deployment uses it itself. */
        OTHER
    }

    public static Given unasked(String name, String value, Place place) {
        return new Given(name, value, place, Secrecy.PLAIN, Audience.OTHER);
    }

    /** With a stand-in for a value that the platform supplies. */
    public static Given unknown(String name, Place place) {
        return new Given(name, UNKNOWN, place, Secrecy.UNKNOWN, Audience.APPLICATION);
    }

    /** With a text that is made of its own and of those variables' values, and so is as secret as any of them. */
    public Given expandedTo(String text, Collection<Given> used) {
        return new Given(
                name,
                text,
                place,
                Stream.concat(Stream.of(this), used.stream())
                        .map(Given::secrecy)
                        .max(Comparator.naturalOrder())
                        .orElseThrow(),
                audience);
    }

    public Given as(String otherName, String otherValue) {
        return new Given(otherName, otherValue, place, secrecy, audience);
    }

    public Given meantFor(Audience other) {
        return new Given(name, value, place, secrecy, other);
    }

    @Override
    public String toString() {
        return name + " (" + place + ")";
    }
}
