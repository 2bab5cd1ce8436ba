package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.Repositories;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.stream.Stream;

/** A Spring Data repository in another jar than the application's, which no repository scan covers. */
final class UnscannedRepository implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        var repositories = new Repositories(wiring);
        return UnregisteredClass.fitting(need, wiring)
                .filter(each -> Repositories.isOne(each.type(), wiring)
                        && !each.type().hasAnnotation("org.springframework.data.repository.NoRepositoryBean"))
                .flatMap(each -> repositories.fix(each.type()).stream()
                        .map(fix -> Cause.of(
                                each.shortName() + " is a repository that Spring Data has not registered", fix)));
    }
}
