package dev.conditions.deployment.internal.request;

import java.io.Serializable;
import java.util.Collection;

/** A variable, a system property or an argument that a deployment gives. An argument's value is the whole word. */
public record DeploymentSetting(String name, String value, Place place, Secrecy secrecy, Audience audience)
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

    /** Linux starts no process with a longer variable or argument. */
    private static final int LONGEST = 128 << 10;

    /** Call it while a text grows, since variables that refer to each other can double it with each line. */
    public static void requireFitting(int length, String name, Place place) {
        if (length > LONGEST) {
            throw new BadInputException(place + ": " + (name.isEmpty() ? "a value" : name)
                    + " is longer than 128 KB, which no process can be given.");
        }
    }

    public static DeploymentSetting unasked(String name, String value, Place place) {
        return new DeploymentSetting(name, value, place, Secrecy.PLAIN, Audience.OTHER);
    }

    /** With a stand-in for a value that the platform supplies. */
    public static DeploymentSetting unknown(String name, Place place) {
        return new DeploymentSetting(name, UNKNOWN, place, Secrecy.UNKNOWN, Audience.APPLICATION);
    }

    /** With a text that is made of its own and of those variables' values, and so is as secret as any of them. */
    public DeploymentSetting expandedTo(String text, Collection<DeploymentSetting> used) {
        Secrecy most = secrecy;
        for (DeploymentSetting each : used) {
            most = each.secrecy.compareTo(most) > 0 ? each.secrecy : most;
        }
        return new DeploymentSetting(name, text, place, most, audience);
    }

    public DeploymentSetting as(String otherName, String otherValue) {
        return new DeploymentSetting(otherName, otherValue, place, secrecy, audience);
    }

    public DeploymentSetting meantFor(Audience other) {
        return new DeploymentSetting(name, value, place, secrecy, other);
    }

    @Override
    public String toString() {
        return name + " (" + place + ")";
    }
}
