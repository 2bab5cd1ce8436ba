package dev.conditions.system;

import dev.conditions.InvalidConditionException;
import org.springframework.util.ClassUtils;

/** Runs inside an executable jar, and prints the version that is found for each class that it is given. */
final class PackagedApplication {

    private PackagedApplication() {}

    public static void main(String[] types) throws ClassNotFoundException {
        for (String type : types) {
            try {
                System.out.println(new Libraries()
                        .versionOf(ClassUtils.forName(type, null))
                        .describe());
            } catch (InvalidConditionException unknown) {
                System.out.println(unknown.description());
            }
        }
    }
}
