package dev.conditions.bean;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.OptionalClasses;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.util.ClassUtils;

/**
 * One bean that must exist, or must not.
 *
 * @param subject the bean's name, or the name of its type
 * @param type null for a bean wanted by name; {@link ResolvableType#NONE} for a class that is not on the class path
 */
record WantedBean(String subject, String shown, @Nullable ResolvableType type, boolean exist) {

    /** What all uses of the annotation on the element ask for. */
    static List<WantedBean> of(Facts facts, @Nullable ResolvableType returnType) {
        try {
            List<WantedBean> wants = new ArrayList<>();
            for (MergedAnnotation<?> annotation : new OptionalClasses(
                            facts.context().getClassLoader())
                    .findAll(facts.element(), ConditionalOnEventualBean.class)) {
                wants.addAll(parse(new Attributes(annotation, facts), returnType));
            }
            if (wants.isEmpty()) {
                throw AnnotationCondition.emptyList();
            }
            return wants;
        } catch (InvalidConditionException invalid) {
            throw invalid.at(ConditionalOnEventualBean.class, AnnotatedElements.nameOf(facts.element()));
        }
    }

    private static List<WantedBean> parse(Attributes attributes, @Nullable ResolvableType returnType) {
        boolean exist = attributes.raw().getBoolean("exist");
        ClassLoader classLoader = attributes.facts().context().getClassLoader();
        List<WantedBean> wants = new ArrayList<>();
        for (String type : attributes.raw().getStringArray("value")) {
            wants.add(new WantedBean(type, "of type " + type, load(type, classLoader), exist));
        }
        for (ResolvedProperty type : attributes.splitValues("type")) {
            if (type.text().contains("<")) {
                throw type.words().invalid("the name of a class, without type arguments");
            }
            wants.add(new WantedBean(
                    type.text(), "of type " + type.words().shown(), load(type.text(), classLoader), exist));
        }
        for (ResolvedProperty name : attributes.splitValues("name")) {
            wants.add(new WantedBean(name.text(), "named " + name.words().shown(), null, exist));
        }
        if (!wants.isEmpty()) {
            return wants;
        }
        if (exist || returnType == null) {
            throw new InvalidConditionException(
                    "it names no bean",
                    "Give value, type or name. Only with exist = false on a @Bean method is the return type meant.");
        }
        ResolvableType product = returnType.as(FactoryBean.class).getGeneric();
        ResolvableType type = product.resolve() != null ? product : returnType;
        return List.of(new WantedBean(type.toClass().getName(), "of type " + type, type, false));
    }

    private static ResolvableType load(String className, @Nullable ClassLoader classLoader) {
        try {
            return ResolvableType.forRawClass(ClassUtils.forName(className, classLoader));
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return ResolvableType.NONE;
        }
    }
}
