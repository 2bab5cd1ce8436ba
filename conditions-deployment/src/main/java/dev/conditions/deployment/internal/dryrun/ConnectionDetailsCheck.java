package dev.conditions.deployment.internal.dryrun;

import dev.conditions.database.DatabaseType;
import dev.conditions.deployment.internal.problem.Observations;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.binding.BoundProperty;
import dev.conditions.internal.database.DataSources;
import dev.conditions.internal.database.Database;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * A verdict of {@code @DatabaseType} that the data source is likely to contradict. A start would confirm it with that bean, which a dry
 * run does not create.
 */
public final class ConnectionDetailsCheck implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        if (!Observations.hasAny(DatabaseType.class, wiring)
                || !wiring.property(DatabaseDetector.DB_TYPE.toString()).isMissing()
                || !wiring.property("dbType").isMissing()) {
            return;
        }
        List<Candidate> all = wiring.beans().ofType("javax.sql.DataSource");
        List<Candidate> sources = all.stream()
                .filter(bean -> bean.definition() != null && (bean.definition().isPrimary() || all.size() == 1))
                .toList();
        ConfigurationProperties properties =
                sources.size() == 1 ? BoundProperty.annotationOf(sources.get(0).name(), wiring.beanFactory()) : null;
        Optional<ResolvedProperty> bound = Stream.of(".jdbc-url", ".url")
                .flatMap(key -> Stream.ofNullable(properties).map(own -> wiring.property(own.prefix() + key)))
                .filter(value -> !value.isMissing())
                .findFirst();
        List<Database> connected =
                bound.map(url -> DataSources.databasesOf(url.text())).orElse(List.of());
        List<String> guessed = connected.isEmpty() ? List.of() : Observations.databases(wiring);
        if (connected.isEmpty() || guessed.contains(connected.get(0).name())) {
            return;
        }
        ResolvedProperty url = bound.orElseThrow();
        String types = connected.get(0) + (guessed.contains(DatabaseType.MONGODB) ? ",MONGODB" : "");
        PropertyOverride stated = PropertyOverride.set(DatabaseDetector.DB_TYPE.toString(), types);
        String verdict = " because @DatabaseType guessed " + String.join(" and ", guessed) + ", so a start would stop";
        String fact = "The bean " + Texts.quote(sources.get(0).name()) + " connects to " + connected.get(0) + ", by "
                + url.name() + url.origin().inParentheses();
        wiring.decided()
                .filter(candidate -> Consequences.mayChangeVerdict(wiring, candidate, stated))
                .findFirst()
                .ifPresent(candidate -> found.add(Diagnostic.onVerdict("connection-details", candidate, verdict)
                        .because(fact)
                        .at(url)
                        .fix(Fix.of(Fix.Effort.SETTING, stated, "set app.dbType=", types))));
    }
}
