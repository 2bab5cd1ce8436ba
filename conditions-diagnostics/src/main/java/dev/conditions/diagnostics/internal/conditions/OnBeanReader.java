package dev.conditions.diagnostics.internal.conditions;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.reason.BeanQuery;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Reason;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;

/** Reads Boot's bean conditions on an element. */
final class OnBeanReader {

    private OnBeanReader() {}

    /** {@code match} is Boot's verdict, which always stands; without one, the beans that there are now decide. */
    static Reason read(AnnotatedTypeMetadata element, BeanLookup beans, @Nullable Boolean match) {
        List<BeanReason> now = new ArrayList<>();
        add(now, element, ConditionalOnBean.class, BeanReason.Demand.SOME, beans);
        add(now, element, ConditionalOnSingleCandidate.class, BeanReason.Demand.SINGLE, beans);
        add(now, element, ConditionalOnMissingBean.class, BeanReason.Demand.NONE, beans);
        if (match == null || match == now.stream().allMatch(BeanReason::holds)) {
            return Junction.all(List.copyOf(now));
        }
        // Beans are only ever added, so a refusal that no longer holds was for want of one.
        boolean wantsAny = now.stream().anyMatch(leaf -> leaf.demand() != BeanReason.Demand.NONE);
        return Junction.all(now.stream()
                .<Reason>map(leaf -> {
                    boolean absence = leaf.demand() == BeanReason.Demand.NONE;
                    boolean holds = match || (absence && wantsAny);
                    List<String> found = absence ? List.of() : leaf.found();
                    return new BeanReason(leaf.annotation(), holds, leaf.demand(), leaf.query(), found, "");
                })
                .toList());
    }

    private static void add(
            List<BeanReason> leaves,
            AnnotatedTypeMetadata element,
            Class<? extends Annotation> annotation,
            BeanReason.Demand demand,
            BeanLookup beans) {
        for (BeanQuery query : queries(element, annotation)) {
            List<String> found = beans.find(query);
            boolean holds = switch (demand) {
                case SOME -> !found.isEmpty();
                case NONE -> found.isEmpty();
                case SINGLE ->
                    found.size() == 1 || found.stream().filter(beans::isPrimary).count() == 1;
            };
            leaves.add(new BeanReason(annotation, holds, demand, query, found, ""));
        }
    }

    private static List<BeanQuery> queries(AnnotatedTypeMetadata element, Class<? extends Annotation> annotation) {
        List<BeanQuery> queries = new ArrayList<>();
        for (String attribute : List.of("value", "type", "name", "annotation")) {
            BeanQuery.By by = switch (attribute) {
                case "name" -> BeanQuery.By.NAME;
                case "annotation" -> BeanQuery.By.ANNOTATION;
                default -> BeanQuery.By.TYPE;
            };
            for (String subject : AnnotatedElements.strings(element, annotation, attribute)) {
                // These are the defaults of @ConditionalOnSingleCandidate, whose attributes are no arrays.
                if (!subject.isEmpty()
                        && !(subject.equals(Object.class.getName())
                                && annotation == ConditionalOnSingleCandidate.class)) {
                    queries.add(BeanQuery.of(by, subject));
                }
            }
        }
        if (queries.isEmpty()
                && element instanceof MethodMetadata method
                && element.getAnnotations().isPresent(annotation)) {
            queries.add(BeanQuery.of(BeanQuery.By.TYPE, method.getReturnTypeName()));
        }
        return queries;
    }
}
