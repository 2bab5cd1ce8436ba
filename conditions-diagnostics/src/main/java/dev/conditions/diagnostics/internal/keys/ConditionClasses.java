package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Conditional;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The keys in the class files of hand-written conditions, which are never run to find out what they read. */
public final class ConditionClasses {

    private static final int MOST_KEYS = 3;
    private static final Pattern KEY =
            Pattern.compile("(?:\\$\\{)?([a-z][\\w-]*+(?:\\.[a-z][\\w-]*+)++|[A-Z\\d]++(?:_[A-Z\\d]++)++)(?:[:}].*+)?");

    private final MultiValueMap<String, String> byKey = new LinkedMultiValueMap<>();
    private final Wiring wiring;

    /** It reads all of the application's class files, so ask for it only with a suspect. */
    public static ConditionClasses of(Wiring wiring) {
        return wiring.derived().get(ConditionClasses.class, () -> new ConditionClasses(wiring));
    }

    private ConditionClasses(Wiring wiring) {
        this.wiring = wiring;
        wiring.classPath().conditionalFiles().forEach((name, file) -> {
            if (file.holds("/ConditionContext;")) {
                keysIn(name, wiring).forEach(key -> byKey.add(key, name));
            }
        });
    }

    public static List<String> keysIn(String condition, Wiring wiring) {
        return wiring.classPath().hierarchy(condition).stream()
                .filter(type -> !type.startsWith("java.") && !type.equals(SpringBootCondition.class.getName()))
                .flatMap(type -> wiring.classPath().texts(type).stream())
                .map(KEY::matcher)
                .filter(Matcher::matches)
                .map(key -> key.group(1))
                .filter(key -> !wiring.classPath().isPresent(key))
                .distinct()
                .limit(MOST_KEYS)
                .toList();
    }

    /** Those of the application's own conditions. */
    public Set<String> keys() {
        return byKey.keySet();
    }

    /** The candidates whose hand-written condition mentions the key. Finding them repeats the scan. */
    public List<Candidate> usersOf(String key) {
        List<String> conditions = byKey.getOrDefault(key, List.of());
        return wiring.candidates().all().stream()
                .filter(each ->
                        each.isOwn() && !Collections.disjoint(each.strings(Conditional.class, "value"), conditions))
                .toList();
    }
}
