package dev.conditions.internal.property;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;

/** Tells cheaply whether a source still has the keys that it had when the watch began. Values are never cached. */
final class KeyWatch {

    private final EnumerablePropertySource<?> source;

    /** Null if the source cannot change. */
    private final Object @Nullable [] keys;

    /** An iterator of the JDK's hash maps notices any added or removed key, however large the map is. */
    private @Nullable Iterator<String> witness;

    KeyWatch(EnumerablePropertySource<?> source) {
        this.source = source;
        this.keys = isImmutable(source) ? null : currentKeys();
        this.witness = newWitness();
    }

    boolean isUnchanged() {
        if (keys == null) {
            return true;
        }
        if (witness == null) {
            return Arrays.equals(keys, currentKeys());
        }
        try {
            witness.next();
        } catch (ConcurrentModificationException changed) {
            return false;
        }
        witness = newWitness();
        return true;
    }

    private Object[] currentKeys() {
        return source instanceof MapPropertySource map
                ? map.getSource().keySet().toArray()
                : source.getPropertyNames();
    }

    private @Nullable Iterator<String> newWitness() {
        Map<String, Object> map = source instanceof MapPropertySource mapSource ? mapSource.getSource() : Map.of();
        return (map.getClass() == HashMap.class || map.getClass() == LinkedHashMap.class) && !map.isEmpty()
                ? map.keySet().iterator()
                : null;
    }

    @SuppressWarnings("ReferenceEquality") // The process's environment is known by its identity.
    private static boolean isImmutable(EnumerablePropertySource<?> source) {
        // Boot 3 and Boot 4 declare isImmutable() in different interfaces.
        return (source instanceof OriginTrackedMapPropertySource file && file.isImmutable())
                || source.getSource() == System.getenv();
    }
}
