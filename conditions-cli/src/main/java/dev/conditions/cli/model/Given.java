package dev.conditions.cli.model;

import java.io.Serializable;

/** A variable, a system property or an argument that a deployment gives. An argument's value is the whole word. */
public record Given(String name, String value, Place place, Secrecy secrecy, Audience audience)
        implements Serializable {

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
