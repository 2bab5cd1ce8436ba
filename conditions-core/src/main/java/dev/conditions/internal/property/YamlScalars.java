package dev.conditions.internal.property;

import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.resolver.Resolver;

/** Asks the YAML parser what it makes of an unquoted text. Loaded only once a value has come from that parser. */
final class YamlScalars {

    /** The parser's own limit, beyond which it takes digits for text. */
    private static final int LONGEST_NUMBER = 1024;

    private YamlScalars() {}

    static boolean turnsInto(String text, Object value) {
        if (text.length() > LONGEST_NUMBER
                || Stream.of(Resolver.BOOL, Resolver.INT, Resolver.FLOAT)
                        .noneMatch(kind -> kind.matcher(text).matches())) {
            return false;
        }
        try {
            return value.equals(new Yaml(new SafeConstructor(new LoaderOptions())).load(text));
        } catch (YAMLException | NumberFormatException notANumberAfterAll) {
            return false;
        }
    }
}
