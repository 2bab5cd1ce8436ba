package dev.conditions.deployment.internal.dryrun;

import dev.conditions.database.DatabaseType;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.database.DataSources;
import dev.conditions.internal.database.Database;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * A verdict of {@code @DatabaseType} that the data source is likely to contradict. A start would confirm it with that bean, which a dry
 * run does not create.
 */
public final class ConnectionDetailsCheck implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        if (!wiring.observed(DatabaseType.class)
                || !wiring.property(DatabaseDetector.DB_TYPE.toString()).isMissing()
                || !wiring.property("dbType").isMissing()) {
            return;
        }
        List<Candidate> sources = wiring.beans().ofType("javax.sql.DataSource").stream()
                .filter(bean -> bean.definition() != null
                        && (bean.definition().isPrimary()
                                || wiring.beans().ofType("javax.sql.DataSource").size() == 1))
                .toList();
        ConfigurationProperties bound =
                sources.size() == 1 ? wiring.propertiesOf(sources.get(0).name()) : null;
        ResolvedProperty url = bound == null
                ? null
                : Stream.of(".jdbc-url", ".url")
                        .map(key -> wiring.property(bound.prefix() + key))
                        .filter(value -> !value.isMissing())
                        .findFirst()
                        .orElse(null);
        List<String> actual = url == null
                ? List.of()
                : DataSources.databasesOf(url.text()).stream()
                        .map(Database::name)
                        .toList();
        if (url == null || actual.isEmpty() || wiring.databases().containsAll(actual)) {
            return;
        }
        PropertyOverride stated = PropertyOverride.set(
                DatabaseDetector.DB_TYPE.toString(),
                actual.get(0) + (wiring.databases().contains(DatabaseType.MONGODB) ? ",MONGODB" : ""));
        Stream.of(Owner.APPLICATION, Owner.LIBRARY)
                .flatMap(owner -> wiring.decided(owner).stream())
                .filter(candidate -> Consequences.mayChangeVerdict(wiring, candidate, stated))
                .findFirst()
                .ifPresent(candidate -> found.add(Diagnostic.onVerdict(
                                "connection-details",
                                candidate,
                                " because @DatabaseType guessed ",
                                String.join(" and ", wiring.databases()),
                                ", so a start would stop")
                        .because(
                                "The bean ",
                                Texts.quote(sources.get(0).name()),
                                " connects to ",
                                actual.get(0),
                                ", by ",
                                url.name(),
                                url.origin().inParentheses())
                        .at(url)
                        .fix(Fix.of(
                                Fix.Effort.SETTING,
                                stated,
                                "set app.dbType=",
                                stated.properties().values().iterator().next()))));
    }
}
