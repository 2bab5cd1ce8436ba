package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.remedy.Repositories;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import java.util.stream.Stream;

/** A Spring Data repository in another jar than the application's, which no repository scan covers. */
final class UnscannedRepository implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        var repositories = new Repositories(causes.wiring(), causes.remedies());
        return causes.strays(need)
                .filter(stray -> Repositories.isOne(stray.type(), causes.wiring())
                        && !stray.type().hasAnnotation("org.springframework.data.repository.NoRepositoryBean"))
                .flatMap(stray -> repositories.remedy(stray.type()).stream()
                        .map(remedy -> new Cause(
                                Cause.Likelihood.UNREGISTERED,
                                remedy.cost(),
                                Diagnostic.note()
                                        .because(
                                                stray.shortName(),
                                                " is a repository that Spring Data has not registered")
                                        .because(remedy.notes().stream()
                                                .map(Line::indented)
                                                .toList())
                                        .fix(remedy.asFix("")))));
    }
}
