package dev.conditions.deployment.internal.dryrun;

import dev.conditions.deployment.internal.problem.ProblemGroups;
import dev.conditions.deployment.internal.problem.StrictChecks;
import dev.conditions.diagnostics.internal.cause.UnguardedSignature;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.core.NestedExceptionUtils;

/** A check of each bean that a start would create. */
public abstract class BeanCheck implements Check {

    /** {@code covered} chooses the beans to check, by their names. */
    record Scope(DryStart start, Predicate<String> covered) {}

    /** A bean, or one place in it. */
    record Site(String bean, String label) {

        @Override
        public String toString() {
            return label;
        }
    }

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
        var scope = new Scope(start, covered.and(bean -> !ProblemGroups.isIgnored(bean, ignored, start.wiring)));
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

    /** {@code explanation} is asked for only at the first site that lacks the {@code topic}. */
    final void problem(String rule, Object topic, Site site, Supplier<Diagnostic> explanation) {
        String element = wiring.beans().sourceOf(site.bean());
        problems.add(
                List.of(rule, topic),
                site.label(),
                element,
                () -> explanation.get().as(Diagnostic.Severity.PROBLEM, rule, element));
    }

    /** {@code words} follow those for the site. */
    final void uncertain(String rule, Site site, String words) {
        String element = wiring.beans().sourceOf(site.bean());
        Diagnostic doubt = Diagnostic.of(Diagnostic.Severity.UNCERTAIN, rule, element, site, words);
        problems.add(List.of(site, words), site.label(), element, () -> doubt);
    }

    /** Reports a problem with a setting, which is only uncertain if an earlier bean may add settings. */
    final void problemOfSetting(String rule, Object topic, Site site, Supplier<Diagnostic> explanation) {
        start.uncertainties
                .onSetting(site.bean())
                .ifPresentOrElse(
                        words -> uncertain(rule, site, " needs a setting, which " + words),
                        () -> problem(rule, topic, site, explanation));
    }

    /** What cannot be read cannot be created either, and what cannot be checked must not pass. */
    final void unreadable(String bean, Throwable fault) {
        Site site = site(bean, "");
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            String absent = String.valueOf(root.getMessage()).replace('/', '.');
            String className = ClassPath.classOf(wiring.beans().sourceOf(bean));
            Diagnostic plain = Diagnostic.note(site, " needs the class ", absent, ", which is not on the class path")
                    .fix("Add the library that has it, in a scope that is there at run time");
            Predicate<Diagnostic> ofThisClass =
                    each -> each.related().stream().map(ClassPath::classOf).anyMatch(className::equals);
            problem(
                    "unreadable-class",
                    absent,
                    site,
                    () -> UnguardedSignature.in(wiring).filter(ofThisClass).orElse(plain));
        } else {
            problem(StrictChecks.FAILED, root.getClass(), site, () -> StrictChecks.failed(site.label(), fault, wiring));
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

    final Site site(String bean, String place) {
        return new Site(bean, wiring.beans().labelOf(bean) + (place.isEmpty() ? "" : " (" + place + ")"));
    }
}
