package dev.conditions.diagnostics.internal.cause;

import dev.conditions.internal.text.Phrase;
import java.util.Set;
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
                                Stream.concat(
                                                Stream.of(Line.of(
                                                        stray.shortName(),
                                                        " is a repository that Spring Data has not registered")),
                                                remedy.notes().stream().map(Line::indented))
                                        .toList(),
                                Explanation.sentence(Phrase.join(
                                        ", and ",
                                        remedy.steps().stream()
                                                .map(Remedy.Step::words)
                                                .toList())),
                                Set.of())));
    }
}
