package dev.conditions.diagnostics.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Walks relations, such as that of a class to its supertypes. */
public final class Graphs {

    private Graphs() {}

    /** The start and all that can be reached from it, nearest first. */
    public static <T> Set<T> reachable(T start, Function<T, Collection<? extends T>> next) {
        Set<T> reached = new LinkedHashSet<>(List.of(start));
        for (Deque<T> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            for (T neighbour : next.apply(open.remove())) {
                if (reached.add(neighbour)) {
                    open.add(neighbour);
                }
            }
        }
        return reached;
    }

    /** The class and all types to which it can be assigned, nearest first. An interface's lack {@code Object}. */
    public static Set<Class<?>> supertypes(Class<?> type) {
        return reachable(type, each -> {
            List<Class<?>> parents = new ArrayList<>(List.of(each.getInterfaces()));
            if (each.getSuperclass() != null) {
                parents.add(each.getSuperclass());
            }
            if (each.isArray() && !each.componentType().isPrimitive()) {
                supertypes(each.componentType()).forEach(element -> parents.add(element.arrayType()));
                parents.add(Object[].class);
            }
            return parents;
        });
    }
}
