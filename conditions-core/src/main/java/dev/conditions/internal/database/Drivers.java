package dev.conditions.internal.database;

import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The databases whose drivers are on a context's class path, and the pool that Boot would pick there. */
record Drivers(
        EmbeddedDatabases embedded,
        List<Database> sqlServers,
        boolean mongo,
        @Nullable Pool pool) {

    /** Drivers that hand a connection on to another driver, or serve several products. */
    private static final List<String> WRAPPER_PACKAGES = Texts.words(
            "org.testcontainers. software.amazon.jdbc. com.p6spy. "
                    + "net.sourceforge.jtds. io.opentelemetry. net.sf.log4jdbc. io.opentracing. com.amazonaws.secretsmanager.");

    static Drivers on(@Nullable ClassLoader classLoader) {
        List<Database> present = Arrays.stream(Database.values())
                .filter(database -> database.hasDriver(classLoader))
                .toList();
        List<Database> servers = new ArrayList<>(present);
        boolean mongo = servers.remove(Database.MONGODB);
        servers.removeAll(Database.EMBEDDED);
        return new Drivers(EmbeddedDatabases.on(classLoader, present), servers, mongo, Pool.firstOn(classLoader));
    }

    static boolean isWrapper(String className) {
        return WRAPPER_PACKAGES.stream().anyMatch(className::startsWith);
    }
}
