package dev.conditions.deployment.internal.dryrun;

import dev.conditions.deployment.internal.problem.ProblemGroups;
import dev.conditions.diagnostics.internal.cause.UnguardedSignature;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Checks;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.core.NestedExceptionUtils;

/** A check of each bean that a start would create. */
public abstract class BeanCheck implements Check {

    /** {@code covered} chooses the beans to check, by their names. */
    record Scope(DryStart start, Predicate<String> covered) {}

    /** A bean, or one place in it. */
    record Site(String bean, String place) {}

    final DryStart start;
    final Wiring wiring;

    final Predicate<String> covered;
    private final ProblemGroups problems = new ProblemGroups();

    BeanCheck(Scope scope) {
        this.start = scope.start();
        this.wiring = start.wiring;

        this.covered = scope.covered();
    }

    /** The checks of the covered beans. An ignored bean is left out, so that it hides no other bean's problem. */
    public static List<Check> all(DryStart start, Ignored ignored, Predicate<String> covered) {
        var scope = new Scope(start, covered.and(bean -> !ignored.coversBean(bean, start.wiring)));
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

    /** A bean whose class cannot be read is reported once, and not by each check. */
    boolean applies(String bean) {
        return start.faultOf(bean) == null;
    }

    @Override
    public final void check(Wiring checked, List<Diagnostic> found) {
        for (String bean : start.beans()) {
            try {
                if (covered.test(bean) && applies(bean)) {
                    check(bean);
                }
            } catch (RuntimeException | LinkageError fault) {
                unreadable(bean, fault);
            }
        }
        problems.addTo(found);
    }

    /** {@code explanation} is given the words for the first site that lacks the {@code topic}. */
    final void problem(String rule, Object topic, Site site, Function<String, Diagnostic> explanation) {
        String element = wiring.beans().sourceOf(site.bean());
        problems.add(
                List.of(rule, topic),
                label(site),
                element,
                () -> explanation.apply(label(site)).as(Diagnostic.Severity.PROBLEM, rule, element));
    }

    /** {@code words} follow those for the site. */
    final void uncertain(String rule, Site site, String words) {
        String element = wiring.beans().sourceOf(site.bean());
        problems.add(
                List.of(site, words),
                label(site),
                element,
                () -> Diagnostic.of(Diagnostic.Severity.UNCERTAIN, rule, element, label(site), words));
    }

    /** Reports a problem with a setting, which is only uncertain if an earlier bean may add settings. */
    final void problemOfSetting(String rule, Object topic, Site site, Function<String, Diagnostic> explanation) {
        start.uncertainties
                .onSetting(site.bean())
                .ifPresentOrElse(
                        words -> uncertain(rule, site, " needs a setting, which " + words),
                        () -> problem(rule, topic, site, explanation));
    }

    /** What cannot be read cannot be created either, and what cannot be checked must not pass. */
    final void unreadable(String bean, Throwable fault) {
        var site = new Site(bean, "");
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            String absent = String.valueOf(root.getMessage()).replace('/', '.');
            String className = ClassPath.classOf(wiring.beans().sourceOf(bean));
            problem(
                    "unreadable-class",
                    absent,
                    site,
                    subject -> UnguardedSignature.in(wiring)
                            .filter(unguarded -> unguarded.related().stream()
                                    .map(ClassPath::classOf)
                                    .anyMatch(className::equals))
                            .orElse(Diagnostic.note(
                                            subject, " needs the class ", absent, ", which is not on the class path")
                                    .fix("Add the library that has it, in a scope that is there at run time")));
        } else {
            problem(Checks.FAILED, root.getClass(), site, subject -> Checks.failed(subject, fault, wiring));
        }
    }

    final List<DryInjector.Injection> injections(String bean, DryInjector.Outcome outcome) {
        return start.injections(bean).stream()
                .filter(each -> each.outcome() == outcome)
                .toList();
    }

    final Owner owner(String bean) {
        return wiring.beans().defining(bean).map(Candidate::owner).orElse(Owner.LIBRARY);
    }

    final String label(Site site) {
        return wiring.beans().labelOf(site.bean()) + (site.place().isEmpty() ? "" : " (" + site.place() + ")");
    }
}
