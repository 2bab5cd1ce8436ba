package dev.conditions.diagnostics.internal.snapshot;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.DeclaredTypes;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.type.MethodMetadata;

/** One sorted line for each bean, which is the same on any machine. */
public record Snapshot(List<Snapshot.Entry> entries) {

    /** A bean's name, its declared type, and the element that defines it. */
    public record Entry(String name, String type, String element) {

        String line() {
            return name + "\t" + type + "\t" + element;
        }
    }

    /** The counter or hash in a generated bean name, and the suffix of a generated class. */
    private static final Pattern GENERATED = Pattern.compile(
            "#\\d++\\b|(?<=\\(inner bean\\))#\\p{XDigit}++|#\\d\\p{XDigit}++\\b|\\$\\$\\S*+|(?<=\\$Proxy)\\d++|(?<=proxy)\\d++(?=\\.\\$Proxy)");

    /** Take it when all beans are defined and none is created, so that a start and a dry run agree. */
    public static Snapshot of(Wiring wiring) {
        return new Snapshot(wiring.beans().all().stream()
                .filter(bean -> bean.definition() != null && bean.owner() != Owner.STARTER)
                .map(bean ->
                        new Entry(field(bean.name()), field(typeOf(bean, wiring.beanFactory())), field(bean.source())))
                .sorted(Comparator.comparing(Entry::line))
                .toList());
    }

    private static String typeOf(Candidate bean, ConfigurableListableBeanFactory beanFactory) {
        return Faults.orElse("?", () -> {
            if (bean.element() instanceof MethodMetadata method && !beanFactory.isFactoryBean(bean.name())) {
                return method.getReturnTypeName();
            }
            Class<?> type = DeclaredTypes.of(bean.name(), beanFactory);
            return type != null ? type.getTypeName() : "?";
        });
    }

    /** A field has no tab, no two spaces in a row, and does not begin a comment. */
    static String field(String text) {
        return Texts.escape(GENERATED.matcher(text).replaceAll(""))
                .replaceAll("^ | $| (?= )", "\\\\u0020")
                .replaceFirst("^#", "\\\\u0023");
    }
}
