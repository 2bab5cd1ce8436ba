package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.cause.UnguardedSignature;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Checks;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.DryInjector;
import dev.conditions.diagnostics.internal.read.DryStart;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.core.NestedExceptionUtils;

/** A check of each bean that a start would create. Beans that lack the same thing have one problem together. */
public abstract class BeanCheck implements Check {

    /** {@code covered} chooses the beans to check, by their names. */
    public record Scope(DryStart start, Causes causes, Predicate<String> covered) {}

    /** A bean, or one place in it. */
    record Site(String bean, String place) {}

    private record Group(Diagnostic first, Set<Site> sites) {}

    final DryStart start;

    final Causes causes;

    final Predicate<String> covered;

    private final Map<List<Object>, Group> groups = new LinkedHashMap<>();

    BeanCheck(Scope scope) {
        this.start = scope.start();
        this.causes = scope.causes();
        this.covered = scope.covered();
    }

    public static List<Check> all(Scope scope) {
        return List.of(
                new UnreadableClassCheck(scope),
                new MissingBeanCheck(scope),
                new AmbiguousBeanCheck(scope),
                new CycleCheck(scope),
                new ConstructorCheck(scope),
                new ScopeCheck(scope),
                new ValueCheck(scope),
                new AnnotationCheck(scope),
                new BindingCheck(scope));
    }

    abstract void check(String bean);

    /** The other checks would only meet a bean's fault again. */
    boolean applies(String bean) {
        return start.faultOf(bean) == null;
    }

    @Override
    public final void check(Wiring wiring, List<Diagnostic> found) {
        for (String bean : start.beans()) {
            try {
                if (covered.test(bean) && applies(bean)) {
                    check(bean);
                }
            } catch (RuntimeException | LinkageError fault) {
                unreadable(bean, fault);
            }
        }
        for (Group group : groups.values()) {
            List<String> others =
                    group.sites().stream().skip(1).map(this::label).toList();
            found.add(group.first()
                    .relatedTo(group.sites().stream()
                            .skip(1)
                            .map(site -> element(site.bean()))
                            .toList())
                    .after(
                            others.isEmpty()
                                    ? List.of()
                                    : List.of(Line.of("The same goes for ", String.join(", ", others)))));
        }
    }

    /** {@code explanation} is given the words for the first site that lacks the {@code topic}. */
    final void problem(String rule, Object topic, Site site, Function<String, Diagnostic> explanation) {
        groups.computeIfAbsent(
                        List.of(rule, topic),
                        key -> new Group(
                                explanation
                                        .apply(label(site))
                                        .as(Diagnostic.Severity.PROBLEM, rule, element(site.bean())),
                                new LinkedHashSet<>()))
                .sites()
                .add(site);
    }

    /** {@code words} follow those for the site. */
    final void uncertain(String rule, Site site, String words) {
        groups.putIfAbsent(
                List.of(site, words),
                new Group(
                        Diagnostic.of(Diagnostic.Severity.UNCERTAIN, rule, element(site.bean()), label(site), words),
                        Set.of(site)));
    }

    /** What cannot be read cannot be created either, and what cannot be checked must not pass. */
    final void unreadable(String bean, Throwable fault) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            String absent = Texts.escape(String.valueOf(root.getMessage()).replace('/', '.'));
            problem(
                    "unreadable-class",
                    absent,
                    new Site(bean, ""),
                    subject -> UnguardedSignature.in(causes.wiring())
                            .filter(unguarded -> unguarded.related().stream()
                                    .anyMatch(method ->
                                            Candidate.classOf(method).equals(Candidate.classOf(element(bean)))))
                            .orElse(Diagnostic.note(
                                            subject, " needs the class ", absent, ", which is not on the class path")
                                    .fix("Add the library that has it, in a scope that is there at run time")));
        } else {
            problem(
                    Checks.FAILED,
                    root.getClass(),
                    new Site(bean, ""),
                    subject -> Checks.failed(subject, fault, causes.wiring()));
        }
    }

    final List<DryInjector.Injection> injections(String bean, DryInjector.Outcome outcome) {
        return start.injections(bean).stream()
                .filter(each -> each.outcome() == outcome)
                .toList();
    }

    final Owner owner(String bean) {
        return start.candidate(bean).map(Candidate::owner).orElse(Owner.LIBRARY);
    }

    final String element(String bean) {
        return start.candidate(bean).map(Candidate::source).orElse(bean);
    }

    final String label(Site site) {
        return start.candidate(site.bean()).map(Candidate::label).orElse(Texts.escape(site.bean()))
                + (site.place().isEmpty() ? "" : " (" + site.place() + ")");
    }
}
