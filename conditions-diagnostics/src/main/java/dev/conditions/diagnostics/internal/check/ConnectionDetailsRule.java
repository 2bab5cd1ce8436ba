package dev.conditions.diagnostics.internal.check;

import dev.conditions.database.DatabaseType;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.Supposition;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.ServiceConnection;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.database.DatabaseNames;
import dev.conditions.internal.database.DatabaseUrl;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@code @DatabaseType} verdict that a service connection, as from Testcontainers or Compose, contradicts. */
public final class ConnectionDetailsRule implements Check {

    public static final String ID = "connection-details";

    ConnectionDetailsRule() {}

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        Map<Candidate, Observation> askers = new LinkedHashMap<>();
        wiring.decided(Owner.APPLICATION)
                .forEach(candidate -> addIfAsking(candidate, wiring.recorded(candidate), askers));
        wiring.frozen()
                .forEach(candidate -> addIfAsking(candidate, wiring.suppose(candidate, Supposition.NOTHING), askers));
        ServiceConnection connection = askers.isEmpty() ? null : ServiceConnection.find(wiring);
        DatabaseUrl url = connection != null ? DatabaseUrl.parse(connection.url()) : null;
        if (connection == null || url == null) {
            return;
        }
        PropertyReader properties = wiring.configuration().properties();
        List<String> connected = new DatabaseNames(properties).of(url);
        List<String> detected = wiring.databases();
        boolean mongo = detected.contains(DatabaseType.MONGODB);
        boolean choseMongo = mongo
                && detected.size() == 1
                && !properties.elements(DatabaseDetector.DB_TYPE).values().isEmpty();
        if (choseMongo || detected.containsAll(connected)) {
            return;
        }
        String actual = String.join(",", connected) + (mongo ? "," + DatabaseType.MONGODB : "");
        Supposition informed = Supposition.set(DatabaseDetector.DB_TYPE.toString(), actual);
        String fact = "But the JdbcConnectionDetails bean " + Texts.quote(connection.beanName()) + " connects to "
                + String.join(" and ", connected);
        String fix = "Set " + DatabaseDetector.DB_TYPE + "=" + actual
                + " wherever that bean is used: conditions are decided before it exists";
        askers.forEach((candidate, asked) -> {
            if (Consequences.wouldTurn(wiring, candidate, informed)) {
                findings.add(Diagnostic.onVerdict(ID, candidate, " because @DatabaseType found that ", asked.found())
                        .because(fact)
                        .fix(Fix.of(Fix.Effort.SETTING, informed, fix)));
            }
        });
    }

    private static void addIfAsking(Candidate candidate, List<Reason> reasons, Map<Candidate, Observation> askers) {
        Reason.leavesOf(reasons, Observation.class)
                .filter(seen -> seen.keys().equals(DatabaseDetector.MAIN_PROPERTIES))
                .forEach(seen -> askers.put(candidate, seen));
    }
}
