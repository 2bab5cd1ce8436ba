package dev.conditions.internal.database;

import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A JDBC, R2DBC or MongoDB URL, seen through its wrappers.
 *
 * @param scheme the product's scheme in lower case, without a suffix such as {@code +srv}
 * @param rest what follows that scheme's colon; it may hold credentials
 */
public record DatabaseUrl(String scheme, String rest) {

    private static final List<String> WRAPPERS =
            Texts.words("jdbc r2dbc r2dbcs tc p6spy otel aws-wrapper aws-dsql google "
                    + "jtds pool proxy log4jdbc log4 tracing jdbc-secretsmanager gcp microsoft datadirect");

    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][\\w.-]*+)(?:\\+[\\w-]++)?+:");

    /** Null if no scheme stands where the product's is due. */
    public static @Nullable DatabaseUrl parse(String url) {
        Matcher matcher = SCHEME.matcher(url);
        while (matcher.lookingAt()) {
            String scheme = matcher.group(1).toLowerCase(Locale.ROOT);
            if (!WRAPPERS.contains(scheme)) {
                return new DatabaseUrl(scheme, url.substring(matcher.end()));
            }
            matcher.region(matcher.end(), url.length());
        }
        return null;
    }

    /** Null for an unknown scheme. */
    public @Nullable Database database() {
        return Database.ofScheme(scheme);
    }

    @Override
    public String toString() {
        return scheme;
    }
}
