package dev.conditions.diagnostics.internal.model;

import dev.conditions.internal.property.Redactor;
import dev.conditions.internal.reason.Reason;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;

/**
 * One context, running or failed, as the diagnostics see it. Each part is read once, on first use, without creating a
 * bean or calling the application. One thread may use it at a time.
 */
public interface Wiring {

    /** The URL that the data source has from a bean with connection details. */
    record ServiceConnection(String beanName, String url) {}

    Application application();

    Startup startup();

    Configuration configuration();

    ConfigFiles configFiles();

    /** The configuration file whose loading ends with this very failure, which names none. */
    Optional<Resource> configFileThatFails(Throwable failure);

    ClassPath classPath();

    /** Takes the hidden values out of an exception's message. */
    Redactor redactor();

    KnownKeys knownKeys();

    KnownProfiles knownProfiles();

    /** The registered beans, for which no class file is read. */
    CandidateIndex beans();

    /** The beans and the skipped candidates. Finding those repeats the component scans. */
    CandidateIndex candidates();

    /** The first of the listed auto-configurations that has a method for the type, and the classes that it needs. */
    Optional<String> autoConfigurationFor(String type);

    /** One owner's candidates that Boot's report has a verdict on. No scan is repeated for them. */
    List<Candidate> decided(Owner owner);

    /** The candidates that AOT processing decided, as it left them. */
    List<Candidate> frozen();

    /** The reasons for the verdicts in Boot's report. No scan is repeated for them. */
    List<Reason> recorded(Candidate candidate);

    /** As {@link #recorded}, with the pure conditions asked again. */
    List<Reason> reconsider(Candidate candidate, Supposition supposition);

    Decision decision(Candidate candidate);

    /** The class that declares, imports or scans it. */
    @Nullable
    Candidate enclosing(Candidate candidate);

    Types types(Candidate candidate);

    /** The declared type with its generics, which loads its class; {@link ResolvableType#NONE} if that fails. */
    ResolvableType genericType(Candidate candidate);

    /** The class whose methods a registered bean has: its object's if that exists, else the declared one. */
    @Nullable
    Class<?> classOf(Candidate bean);

    List<Dependency> dependencies(Candidate bean);

    /**
     * What the conditions on the candidate, and on the classes that enclose it, would say. Only those that are known to
     * be pure are asked; the others keep their answer.
     */
    List<Reason> suppose(Candidate candidate, Supposition supposition);

    /** Whether Boot's bean conditions on it would match if all beans but the hidden ones had been defined before. */
    boolean matchesIfAskedLast(Candidate candidate, Set<String> hidden);

    @Nullable
    ServiceConnection serviceConnection();

    /** Whether a verdict rests on what the network answered on this machine. */
    boolean probedNetwork();

    /** The databases that {@code @DatabaseType} finds. */
    List<String> databases();

    /** The candidate, and then each class that encloses it. */
    default List<Candidate> lineage(Candidate candidate) {
        return Stream.iterate(candidate, Objects::nonNull, this::enclosing).toList();
    }

    /** Whether it, or a class that encloses it, has a condition. */
    default boolean isConditional(Candidate candidate) {
        return lineage(candidate).stream().anyMatch(Candidate::hasConditions);
    }
}
