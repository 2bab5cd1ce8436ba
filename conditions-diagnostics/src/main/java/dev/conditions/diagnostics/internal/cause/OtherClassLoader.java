package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.stream.Stream;
import org.springframework.beans.factory.FactoryBean;

/** A bean whose class has the wanted name and another class loader, as happens with devtools. */
final class OtherClassLoader implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        String words = " has a class of that name from another class loader";
        String fix = "Have one class loader load " + need.shownType()
                + ". With devtools, add its jar to restart.include in META-INF/spring-devtools.properties.";
        return need.among(wiring.beans()).stream()
                .filter(bean -> isOfOtherLoader(bean, need, wiring))
                .map(bean ->
                        Cause.of(Cause.Likelihood.UNFITTING, bean.source(), Texts.quote(bean.name()) + words, fix));
    }

    static boolean isOfOtherLoader(Candidate bean, Need need, Wiring wiring) {
        Class<?> actual = wiring.genericType(bean).resolve();
        Class<?> wanted = need.type().resolve();
        return actual != null
                && wanted != null
                && !wanted.isAssignableFrom(actual)
                && !FactoryBean.class.isAssignableFrom(wanted)
                && wiring.types(bean).declared().contains(wanted.getName());
    }
}
