package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** The file in which AOT processing leaves its verdicts: one element a line, with tabs between the fields. */
public record AotRecord(String location) {

    /** Called by generated code, to tell a context which file is its own. */
    public static void attach(DefaultListableBeanFactory beanFactory, String location) {
        ContextState.of(beanFactory).keep(AotRecord.class, new AotRecord(location));
    }

    /** The element, its verdict and the names of the properties that were read, but never a value. */
    public static String line(Candidate candidate, List<Reason> reasons) {
        Stream<String> keys = reasons.stream()
                .flatMap(reason -> reason.keys().stream())
                .distinct()
                .map(Texts::escape);
        return Stream.concat(Stream.of(candidate.source(), String.valueOf(candidate.registered())), keys)
                .collect(Collectors.joining("\t", "", "\n"));
    }

    List<Candidate> read(ClassPath files, Application application) {
        List<Candidate> frozen = new ArrayList<>();
        for (String line :
                files.read(location).stream().limit(1).flatMap(String::lines).toList()) {
            String[] fields = line.split("\t", -1);
            for (AnnotatedTypeMetadata element : files.elements(fields[0])) {

                boolean registered = Boolean.parseBoolean(fields[1]);
                frozen.add(
                        new Candidate(Candidate.namesOf(element), fields[0], element, null, registered, application));
            }
        }
        return frozen;
    }
}
