package dev.conditions.internal.database;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Finds the databases in use from what the user said, else from what Boot would connect to, else by default. */
public final class DatabaseDetector {

    public static final PropertyName DB_TYPE = PropertyName.of("app.dbType");

    /** The properties that people set, and mistype, to choose a database. */
    public static final List<String> MAIN_PROPERTIES = List.of(
            "app.dbType", "spring.datasource.url", "spring.r2dbc.url", "spring.mongodb.uri", "spring.data.mongodb.uri");

    private static final List<PropertyName> STATED = List.of(DB_TYPE, PropertyName.exact("dbType"));
    private static final List<PropertyName> R2DBC_URLS = names("spring.r2dbc.url");
    private static final List<PropertyName> MONGO_URLS = names("spring.mongodb.uri", "spring.data.mongodb.uri");
    private static final List<PropertyName> MONGO_HOSTS = names("spring.mongodb.host", "spring.data.mongodb.host");
    private static final PropertyName DRIVER = PropertyName.of("spring.datasource.driver-class-name");
    private static final PropertyName EMBEDDED = PropertyName.of("spring.datasource.embedded-database-connection");
    private static final PropertyName JNDI_NAME = PropertyName.of("spring.datasource.jndi-name");
    private static final PropertyName DEFAULT_TYPE = PropertyName.of("conditions.database.default-type");

    private final Facts facts;
    private final PropertyReader properties;
    private final DatabaseNames names;
    private final Supplier<Drivers> drivers;

    public DatabaseDetector(Facts facts) {
        this.facts = facts;
        this.properties = facts.properties();
        this.names = new DatabaseNames(properties);
        this.drivers = () -> facts.state()
                .get(Drivers.class, () -> Drivers.on(facts.context().getClassLoader()));
    }

    private static List<PropertyName> names(String... names) {
        return Arrays.stream(names).map(PropertyName::of).toList();
    }

    public Detection detect() {
        for (PropertyName name : STATED) {
            Detection stated = named(name, "from ");
            if (stated != null) {
                return stated;
            }
        }
        ConfigurableListableBeanFactory beanFactory = facts.context().getBeanFactory();
        ServiceConnections given =
                facts.state().get(ServiceConnections.class, () -> ServiceConnections.in(beanFactory));
        Detection sql = given.sql() != null ? given.sql() : sql();
        Detection guessed = withMongo(sql, given);
        Detection actual = facts.guess(new DataSourceGuess(guessed));
        return actual != null ? withMongo(actual, given) : guessed;
    }

    private Detection withMongo(@Nullable Detection sql, ServiceConnections given) {
        Detection connected = Detection.both(sql, given.mongo() != null ? given.mongo() : mongo(sql != null));
        return connected != null ? connected : byDefault();
    }

    /** Only this property's URL counts. */
    public Detection fromUrl(PropertyName name) {
        ResolvedProperty url = properties.value(name);
        // Without a scheme, a second data source is simply not configured.
        if (url.isMissing() && DatabaseUrl.parse(url.text()) == null) {
            return new Detection(List.of(), name + " is " + url.words().describe());
        }
        return ofUrl(url);
    }

    private @Nullable Detection named(PropertyName name, String lead) {
        Elements stated = properties.elements(name);
        String evidence = lead + name + stated.whole().origin().inParentheses();
        return stated.values().isEmpty() ? null : Detection.of(names.requireAll(stated.values()), evidence);
    }

    private @Nullable Detection sql() {
        ResolvedProperty jndiName = properties.value(JNDI_NAME);
        // Boot's condition on the name takes "false" for off.
        if (!jndiName.text().isEmpty() && !jndiName.text().equalsIgnoreCase("false")) {
            return Detection.of(
                    List.of(),
                    "as it comes from " + JNDI_NAME + jndiName.origin().inParentheses() + " and " + DB_TYPE
                            + " is not set");
        }
        Detection urls = Detection.both(firstUrl(Pool.urlProperties(properties, drivers)), firstUrl(R2DBC_URLS));
        if (urls != null) {
            return urls;
        }
        ResolvedProperty driver = properties.value(DRIVER);
        if (!driver.isMissing() && !Drivers.isWrapper(driver.text())) {
            Database database = Database.ofDriver(driver.text());
            return Detection.of(
                    database != null ? List.of(database.name()) : List.of(),
                    "from " + DRIVER + driver.origin().inParentheses());
        }
        Detection embedded = embedded();
        if (embedded != null) {
            return embedded;
        }
        List<Database> servers = drivers.get().sqlServers();
        return servers.size() == 1
                ? Detection.of(servers.get(0), "as its driver is the only server driver on the class path")
                : null;
    }

    private @Nullable Detection embedded() {
        ResolvedProperty chosen = properties.value(EMBEDDED);
        if (chosen.isMissing()) {
            Database embedded = drivers.get().embedded().started(facts);
            return embedded != null
                    ? Detection.of(embedded, "the embedded database whose driver is on the class path")
                    : null;
        }
        for (Database database : Database.EMBEDDED) {
            if (Spelling.squash(chosen.text()).equalsIgnoreCase(database.name())) {
                return Detection.of(
                        database, "from " + EMBEDDED + chosen.origin().inParentheses());
            }
        }
        if (!Spelling.squash(chosen.text()).equals("none")) {
            throw chosen.words().invalid("none, h2, derby or hsqldb");
        }
        return null;
    }

    private @Nullable Detection mongo(boolean hasSql) {
        Detection url = firstUrl(MONGO_URLS);
        if (url != null) {
            return url;
        }
        for (PropertyName name : MONGO_HOSTS) {
            ResolvedProperty host = properties.value(name);
            if (!host.isMissing()) {
                return Detection.of(
                        Database.MONGODB, "from " + name + host.origin().inParentheses());
            }
        }
        boolean onlyDriver =
                !hasSql && drivers.get().mongo() && drivers.get().sqlServers().isEmpty();
        return onlyDriver ? Detection.of(Database.MONGODB, "as its driver is the only one on the class path") : null;
    }

    private Detection byDefault() {
        Detection configured = named(DEFAULT_TYPE, "the default in ");
        if (configured != null) {
            return configured;
        }
        List<Database> servers = drivers.get().sqlServers();
        if (servers.size() > 1 && !servers.contains(Database.MYSQL)) {
            throw new InvalidConditionException(
                    "no database is configured, and the class path has drivers for " + servers,
                    "Set spring.datasource.url, or name the database in " + DB_TYPE + ".");
        }
        return Detection.of(Database.MYSQL, "by default, as neither " + DB_TYPE + " nor a URL is set");
    }

    private @Nullable Detection firstUrl(List<PropertyName> candidates) {
        for (PropertyName name : candidates) {
            ResolvedProperty url = properties.value(name);
            if (!url.text().isEmpty()) {
                return ofUrl(url);
            }
        }
        return null;
    }

    private Detection ofUrl(ResolvedProperty value) {
        DatabaseUrl url = DatabaseUrl.parse(value.text());
        if (url == null) {
            throw value.words()
                    .invalid("a URL whose scheme names the database, such as jdbc:postgresql://db/shop, or set "
                            + DB_TYPE);
        }
        List<String> types = names.of(url);
        String scheme = !types.isEmpty() ? "" : "the scheme " + value.words().shownPart(url.scheme()) + " of ";
        return Detection.of(
                types, "from " + scheme + value.name() + value.origin().inParentheses());
    }
}
