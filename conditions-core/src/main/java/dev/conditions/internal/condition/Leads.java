package dev.conditions.internal.condition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a verdict hangs on, so that diagnostics can look for a misspelt key or follow a chain of missing beans. */
public sealed interface Leads {

    Leads NONE = new Several(List.of(), List.of(), null);

    /** The names of the properties that were read. */
    List<String> properties();

    /** The names or types of the beans that were wanted. */
    List<String> beans();

    @Nullable
    String fix(String wanted);

    static Leads properties(List<String> names, @Nullable String fix) {
        return new Several(names, List.of(), fix);
    }

    static Leads beans(List<String> namesOrTypes) {
        return new Several(List.of(), namesOrTypes, null);
    }

    /** The leads of all the verdicts, with the fix of the first that failed and has one. */
    static Leads merge(List<Verdict> verdicts) {
        List<String> properties = new ArrayList<>();
        List<String> beans = new ArrayList<>();
        String fix = null;
        for (Verdict verdict : verdicts) {
            properties.addAll(verdict.leads().properties());
            beans.addAll(verdict.leads().beans());
            fix = fix != null || verdict.isMatch() ? fix : verdict.fix();
        }
        return new Several(List.copyOf(properties), List.copyOf(beans), fix);
    }

    /** The common case, kept small because the report holds every verdict for the life of the context. */
    record OneProperty(String name) implements Leads {

        @Override
        public List<String> properties() {
            return List.of(name);
        }

        @Override
        public List<String> beans() {
            return List.of();
        }

        @Override
        public String fix(String wanted) {
            return switch (wanted) {
                case "to be set" -> "set " + name;
                case "to be missing" -> "remove " + name;
                default -> "configure " + name + " " + wanted;
            };
        }
    }

    /** For a choice that several properties can make; {@code how} completes "choose what is wanted …". */
    record Choice(List<String> properties, String how) implements Leads {

        @Override
        public List<String> beans() {
            return List.of();
        }

        @Override
        public String fix(String wanted) {
            return "choose " + wanted + " " + how;
        }
    }

    record Several(
            List<String> properties,
            List<String> beans,
            @Nullable String advice) implements Leads {

        @Override
        public @Nullable String fix(String wanted) {
            return advice;
        }
    }
}
