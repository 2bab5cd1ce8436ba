package dev.conditions.internal.binding;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.temporal.TemporalAmount;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.unit.DataSize;

/** What Boot's binder would look for in a type. Nothing is bound, so no setter is called. */
public final class BoundTypes {

    /** It cannot say that it has no key below a name, so the binder asks for each property. */
    private static final ConfigurationPropertySource NOTHING = name -> null;

    private BoundTypes() {}

    /** Whether it is converted from a text. */
    public static boolean isPlain(Class<?> type) {
        return BeanUtils.isSimpleValueType(type)
                || type == Resource.class
                || type == DataSize.class
                || TemporalAmount.class.isAssignableFrom(type);
    }

    /** The type of a map's values or a list's elements; null for other types. */
    public static @Nullable ResolvableType entryOf(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (Map.class.isAssignableFrom(raw)) {
            return raw == Properties.class
                    ? ResolvableType.forClass(String.class)
                    : type.asMap().getGeneric(1);
        }
        return type.isArray()
                ? type.getComponentType()
                : Collection.class.isAssignableFrom(raw) ? type.asCollection().getGeneric() : null;
    }

    /** By their dashed names. Null if they are not known, as for an abstract type. */
    public static @Nullable Map<String, Bindable<?>> membersOf(ResolvableType type) {
        Map<String, Bindable<?>> members = new LinkedHashMap<>();
        Class<?> raw = type.toClass();
        if (raw == Object.class || Modifier.isAbstract(raw.getModifiers())) {
            return null;
        }
        try {
            new Binder(NOTHING).bind("any", Bindable.of(type), new BindHandler() {
                @Override
                public <T> @Nullable Bindable<T> onStart(
                        ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
                    if (context.getDepth() == 0) {
                        return target;
                    }
                    members.put(name.getLastElement(ConfigurationPropertyName.Form.DASHED), target);
                    return null;
                }
            });
            // The binder lists no setter of a class that it could not create itself.
            if (!raw.isRecord()
                    && Stream.of(raw.getDeclaredConstructors()).noneMatch(each -> each.getParameterCount() == 0)) {
                ReflectionUtils.doWithMethods(
                        raw, method -> addAccessor(method, raw, members), ReflectionUtils.USER_DECLARED_METHODS);
            }
            return members;
        } catch (RuntimeException | LinkageError unreadable) {
            return null;
        }
    }

    private static void addAccessor(Method method, Class<?> owner, Map<String, Bindable<?>> members) {
        if (method.getName().matches(method.getParameterCount() == 0 ? "get.+" : "set.+")
                && method.getParameterCount() < 2) {
            var held = ResolvableType.forMethodParameter(method, method.getParameterCount() - 1, owner);
            members.putIfAbsent(
                    DataObjectPropertyName.toDashedForm(method.getName().substring(3)), Bindable.of(held));
        }
    }
}
