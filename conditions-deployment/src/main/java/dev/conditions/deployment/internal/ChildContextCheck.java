package dev.conditions.deployment.internal;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.util.ClassUtils;

/**
 * A context that the application would start after this one, and that a run never reaches.
 *
 * @param startedAsParent whether a builder starts this context for its child
 */
record ChildContextCheck(@Nullable Class<?> main, boolean startedAsParent) implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        Set<String> names =
                main != null ? wiring.classPath().file(main.getName()).names() : Set.of();
        boolean buildsMore =
                names.contains(ClassUtils.convertClassNameToResourcePath(SpringApplicationBuilder.class.getName()))
                        && !Collections.disjoint(names, List.of("parent", "child", "sibling"));
        if (startedAsParent || buildsMore) {
            found.add(Diagnostic.of(
                            Diagnostic.Severity.PROBLEM,
                            "child-context",
                            main != null ? main.getName() : "",
                            "The application has a child context, which was never reached, since it needs this one's beans")
                    .fix("To check the parent alone, add child-context to conditions.audit.ignore"));
        }
    }
}
