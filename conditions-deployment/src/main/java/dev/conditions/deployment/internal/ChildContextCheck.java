package dev.conditions.deployment.internal;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/**
 * A context that the application would start after this one, and that a run never reaches.
 *
 * @param startedAsParent whether a builder starts this context for its child
 */
record ChildContextCheck(@Nullable Class<?> main, boolean startedAsParent) implements Check {

    private static final String BUILDER = SpringApplicationBuilder.class.getName();

    /** A builder runs its parent from within its own {@code run}. */
    static ChildContextCheck whileStarting(SpringApplication application) {
        long builders = StackWalker.getInstance()
                .walk(frames -> frames.dropWhile(frame -> !frame.getMethodName().equals("prepareContext"))
                        .map(StackWalker.StackFrame::getClassName)
                        .dropWhile(SpringApplication.class.getName()::equals)
                        .takeWhile(BUILDER::equals)
                        .count());
        return new ChildContextCheck(application.getMainApplicationClass(), builders > 1);
    }

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        Set<String> calls = main != null
                ? wiring.classPath().file(main.getName()).code(null).calls()
                : Set.of();
        if (startedAsParent
                || Stream.of("#parent", "#child", "#sibling").anyMatch(method -> calls.contains(BUILDER + method))) {
            found.add(Diagnostic.of(
                            Diagnostic.Severity.PROBLEM,
                            "child-context",
                            main != null ? main.getName() : "",
                            "The application has a child context, which was never reached, since it needs this one's beans")
                    .fix("To check the parent alone, add child-context to conditions.audit.ignore"));
        }
    }
}
