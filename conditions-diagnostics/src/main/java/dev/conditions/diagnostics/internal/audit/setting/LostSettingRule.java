package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.classpath.ClassPathSearch;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.LostOption;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;

/** A setting that the application would read, in a form that cannot arrive. */
public final class LostSettingRule implements Check {

    private static final String ID = "unread-setting";
    private static final String LEVEL = "LOGGING_LEVEL_";

    private static final Pattern ENTRY_WITHOUT_SPACE = Pattern.compile("([A-Za-z][\\w.-]*+):(?!//)\\S");

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        for (LostOption option : LostOption.in(wiring)) {
            var setting = new Setting(
                    new MapPropertySource("lost", Map.of()), option.key(), option.value(), new KeyPath(option.key()));
            if (keys.isBootsOwn(setting)
                    || keys.reads(keys.withMetadata(), setting)
                    || keys.reads(keys.readers().conditionKeys(), setting)) {
                Fix fix = option.fix(PropertyOverride.set(option.key(), option.value()));
                findings.add(Diagnostic.finding(ID, option.key(), Objects.requireNonNull(fix.evidence()))
                        .fix(fix));
            }
        }
        for (Setting setting : keys.settings()) {
            Matcher entry = ENTRY_WITHOUT_SPACE.matcher(setting.text());
            if (entry.lookingAt()
                    && setting.isYaml()
                    && !keys.isBound(setting)
                    && !keys.reads(keys.withMetadata(), setting)) {
                String below = setting.key() + "." + entry.group(1);
                if (keys.withMetadata().ends(below).stream().anyMatch(place -> !place.free())
                        || !keys.readers().conditionKeys().ends(below).isEmpty()) {
                    findings.add(SettingAdvice.finding(
                                    ID, keys.valueOf(setting), "It", " is one text, so ", below, " is not set")
                            .fix("put a space after each colon below it"));
                }
            }
            if (setting.isVariable() && setting.key().startsWith(LEVEL)) {
                String logger = setting.key().substring(LEVEL.length()).replace('_', '.');
                classNamed(logger.toLowerCase(Locale.ROOT), wiring)
                        .ifPresent(type -> findings.add(ofLogger(keys.valueOf(setting), type)));
            }
        }
    }

    private static Diagnostic ofLogger(ResolvedProperty level, String type) {
        String words = " cannot set the level of " + type + ", since a variable's name arrives in lower case";
        return SettingAdvice.finding(ID, level, "It", words)
                .fix("set the level of its package, or give logging.level.", type, " in SPRING_APPLICATION_JSON");
    }

    /** The class that has this name but for its capitals, unless a package has it too. */
    private static Optional<String> classNamed(String logger, Wiring wiring) {
        ClassPathSearch search = wiring.classPath().search();
        boolean mayBeAClass = logger.matches("\\w++(?:\\.\\w++)++")
                && search.find("classpath*:" + logger.replace('.', '/') + "/").isEmpty();
        List<String> classes = mayBeAClass ? search.classesIn(ClassUtils.getPackageName(logger), "*.class") : List.of();
        return classes.stream().filter(logger::equalsIgnoreCase).findFirst();
    }
}
