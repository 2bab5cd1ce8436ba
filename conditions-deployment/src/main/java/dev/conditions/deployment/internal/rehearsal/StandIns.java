package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.Faults;
import java.lang.reflect.Array;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Makes the objects that take the place of failed beans. They can be held, and a call ends the attempt that makes it. */
record StandIns(CreationLog log) {
    /** What Spring asks of a bean in passing, on behalf of beans that have nothing to do with it. */
    private static final Set<String> IN_PASSING =
            Set.of("getOrder", "onApplicationEvent", "supportsEventType", "supportsSourceType", "finalize");

    /** It is an error, so that a retry loop does not catch it. */
    static final class Called extends Error {
        private static final long serialVersionUID = 1L;
        final String bean;

        Called(String bean) {
            super("The rehearsal could not create " + bean);
            this.bean = bean;
        }
    }

    public interface StandIn {}

    /** For a class that cannot be extended it has only the interfaces, and so does not fit where the class is wanted. */
    Object of(String bean, Class<?> type, @Nullable ClassLoader loader) {
        return Faults.orEmpty(() -> proxy(bean, loader, type))
                .or(() -> Faults.orEmpty(() -> proxy(bean, loader, ClassUtils.getAllInterfacesForClass(type))))
                .orElseGet(() -> proxy(bean, loader));
    }

    private Object proxy(String bean, @Nullable ClassLoader loader, Class<?>... types) {
        var factory = new ProxyFactory();
        factory.addInterface(StandIn.class);
        factory.setOpaque(true);
        for (Class<?> type : types) {
            if (type.isInterface()) {
                factory.addInterface(type);
            } else {
                factory.setTargetClass(type);
                factory.setProxyTargetClass(true);
            }
        }
        factory.addAdvice((MethodInterceptor) call -> answer(bean, call.getMethod()));
        return factory.getProxy(loader);
    }

    private @Nullable Object answer(String bean, Method method) {
        if (ReflectionUtils.isToStringMethod(method)) {
            return "a stand-in for " + bean;
        }
        if (!IN_PASSING.contains(method.getName())) {
            Attempt caller = log.current();
            if (caller != null) {
                caller.follows = bean;
                caller.standInCalls.incrementAndGet();
            }
            // The web server calls each filter and servlet, and can do without one.
            if (caller == null || !caller.bean.equals(Attempt.WEB_SERVER)) {
                throw new Called(bean);
            }
        }
        Class<?> result = method.getReturnType();
        return result.isPrimitive() && result != void.class ? Array.get(Array.newInstance(result, 1), 0) : null;
    }

    /** The methods that a stand-in of the class runs unnoticed, on fields that nobody has set. */
    static List<String> finalMethodsOf(Class<?> type) {
        return openMembers(type, Class::getDeclaredMethods)
                .filter(method -> Modifier.isFinal(method.getModifiers()))
                .map(Member::getName)
                .toList();
    }

    /** Whether a holder may read one of its fields, which are null. */
    static boolean hasOpenFields(Class<?> type) {
        return openMembers(type, Class::getDeclaredFields).findAny().isPresent();
    }

    private static Stream<Member> openMembers(Class<?> type, Function<Class<?>, Member[]> declared) {
        return Stream.<Class<?>>iterate(
                        type,
                        each -> each != null && each != Object.class && !Modifier.isFinal(each.getModifiers()),
                        Class::getSuperclass)
                .flatMap(each -> Stream.of(Faults.orElse(new Member[0], () -> declared.apply(each))))
                .filter(member ->
                        (member.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.PROTECTED)) == 0);
    }
}
