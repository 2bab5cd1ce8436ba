package dev.conditions.internal.property;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;

/** Tells cheaply whether a source still has the keys that it had when the watch began. Values are never cached. */
final class KeyWatch {

    private KeyWatch() {}

    static BooleanSupplier unchanged(EnumerablePropertySource<?> source, String[] keys) {
        if (isImmutable(source)) {
            return () -> true;
        }
        if (!(source instanceof MapPropertySource mapSource)) {
            return () -> Arrays.equals(keys, source.getPropertyNames());
        }
        Map<String, Object> map = mapSource.getSource();
        if (!map.isEmpty() && (map.getClass() == HashMap.class || map.getClass() == LinkedHashMap.class)) {
            return new FailFastWatch(map);
        }
        Object[] snapshot = map.keySet().toArray();
        return () -> Arrays.equals(snapshot, map.keySet().toArray());
    }

    @SuppressWarnings("ReferenceEquality") // The process's environment is known by its identity.
    private static boolean isImmutable(EnumerablePropertySource<?> source) {
        // Boot 3 and Boot 4 declare isImmutable() in different interfaces.
        return (source instanceof OriginTrackedMapPropertySource file && file.isImmutable())
                || source.getSource() == System.getenv();
    }

    /** An iterator of the JDK's hash maps notices any added or removed key, however large the map is. */
    private static final class FailFastWatch implements BooleanSupplier {

        private final Map<String, Object> map;

        private Iterator<String> witness;

        FailFastWatch(Map<String, Object> map) {
            this.map = map;
            this.witness = map.keySet().iterator();
        }

        @Override
        public boolean getAsBoolean() {
            try {
                witness.next();
            } catch (ConcurrentModificationException changed) {
                return false;
            }
            witness = map.keySet().iterator();
            return true;
        }
    }
}
