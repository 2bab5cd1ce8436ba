package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.RefusedValue;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.context.annotation.Scope;
import org.springframework.core.KotlinDetector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotationPredicates;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.config.IntervalTask;
import org.springframework.scheduling.config.ScheduledTask;
import org.springframework.stereotype.Controller;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringValueResolver;

/** A placeholder in a schedule, a message listener or a mapping that cannot be resolved, and a schedule that Spring refuses. */
final class AnnotationCheck extends PlaceholderCheck {

    /**
     * @param handler the type of the bean without which nothing reads the annotation
     * @param attribute the one that is resolved; empty if all are
     * @param inherited whether it counts on a method that is overridden
     */
    private record Row(String annotation, String handler, String attribute, boolean inherited) {}

    private static final String SPRING = "org.springframework.";
    private static final String PROCESSOR = "AnnotationBeanPostProcessor";
    private static final String MVC = "web.servlet.mvc.method.annotation.RequestMappingHandlerMapping";
    private static final String WEBFLUX = "web.reactive.result.method.annotation.RequestMappingHandlerMapping";
    private static final String STOMP = "messaging.simp.annotation.support.SimpAnnotationMethodMessageHandler";
    private static final List<Row> TABLE = List.of(
            new Row("scheduling.annotation.Scheduled", "scheduling.annotation.Scheduled" + PROCESSOR, "", false),
            new Row("kafka.annotation.KafkaListener", "kafka.annotation.KafkaListener" + PROCESSOR, "", true),
            new Row(
                    "amqp.rabbit.annotation.RabbitListener",
                    "amqp.rabbit.annotation.RabbitListener" + PROCESSOR,
                    "",
                    true),
            new Row("jms.annotation.JmsListener", "jms.annotation.JmsListener" + PROCESSOR, "", false),
            new Row("pulsar.annotation.PulsarListener", "pulsar.annotation.PulsarListener" + PROCESSOR, "", true),
            new Row("web.bind.annotation.RequestMapping", MVC, "path", true),
            new Row("web.bind.annotation.RequestMapping", WEBFLUX, "path", true),
            new Row("web.bind.annotation.CrossOrigin", MVC, "origins", true),
            new Row("web.bind.annotation.CrossOrigin", WEBFLUX, "origins", true),
            new Row("messaging.handler.annotation.MessageMapping", STOMP, "value", true));

    private final List<Row> rows;

    AnnotationCheck(Scope scope) {
        super(scope);
        this.rows = TABLE.stream()
                .filter(row -> !wiring.beans().ofType(SPRING + row.handler()).isEmpty())
                .toList();
    }

    @Override
    void check(String bean) {
        Class<?> declared = rows.isEmpty() || owner(bean) == Owner.SPRING || owner(bean) == Owner.STARTER
                ? null
                : start.beanFactory.getType(bean, false);
        if (declared == null || start.beanFactory.containsBeanDefinition(ScopedProxyUtils.getTargetBeanName(bean))) {
            return;
        }
        Class<?> type = ClassUtils.getUserClass(
                start.returnedClass(bean).filter(declared::isAssignableFrom).orElse(declared));
        // Only a controller has mappings: those of an HTTP client are resolved when it is called.
        boolean controller = AnnotatedElementUtils.hasAnnotation(type, Controller.class);
        List<Row> applying = rows.stream()
                .filter(row -> controller || row.attribute().isEmpty())
                .toList();
        check(type, applying, site(bean, ""));
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
            check(method, applying, site(bean, "method " + method.getName()));
        }
    }

    private void check(AnnotatedElement element, List<Row> applying, Site site) {
        MergedAnnotations annotations =
                MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        for (Row row : applying) {
            // An annotation on the element hides those that it would inherit.
            annotations.stream(SPRING + row.annotation())
                    .filter(annotation -> row.inherited() || annotation.getAggregateIndex() == 0)
                    .filter(MergedAnnotationPredicates.firstRunOf(MergedAnnotation::getAggregateIndex))
                    .forEach(annotation -> {
                        Map<String, Object> attributes = annotation.asMap(MergedAnnotation.Adapt.ANNOTATION_TO_MAP);
                        List<String> texts = textsIn(
                                        row.attribute().isEmpty() ? attributes : attributes.get(row.attribute()))
                                .toList();
                        long resolved = texts.stream()
                                .filter(text -> resolve(text, site).isPresent())
                                .count();
                        if (resolved == texts.size()
                                && annotation.getType().getName().equals(Scheduled.class.getName())) {
                            checkSchedule((Scheduled) annotation.synthesize(), texts, site);
                        }
                        if (annotation.getType().getName().equals(Scheduled.class.getName())
                                && element instanceof Method method
                                && method.getParameterCount() > 0
                                && !KotlinDetector.isSuspendingFunction(method)) {
                            problem(
                                    "schedule",
                                    site,
                                    site,
                                    () -> Diagnostic.note(site, " is @Scheduled, and has parameters")
                                            .fix("Remove them"));
                        }
                    });
        }
    }

    private static Stream<String> textsIn(@Nullable Object value) {
        if (value instanceof Map<?, ?> nested) {
            return nested.values().stream().flatMap(AnnotationCheck::textsIn);
        }
        if (value instanceof Object[] several) {
            return Arrays.stream(several).flatMap(AnnotationCheck::textsIn);
        }
        return value instanceof String text && !text.isEmpty() ? Stream.of(text) : Stream.empty();
    }

    private void checkSchedule(Scheduled schedule, List<String> texts, Site site) {
        try {
            new ScheduleReader(start.beanFactory::resolveEmbeddedValue).read(schedule);
        } catch (IllegalStateException | DateTimeException refused) {
            String text = texts.stream()
                    .filter(each -> each.contains("${"))
                    .findFirst()
                    .orElse("");

            String rule = schedule.cron().isEmpty()
                    ? "It needs one delay or rate above zero, such as 5000, 5s or PT5S"
                    : "A cron expression has six fields, from the second to the day of the week, a known zone, and no delay beside it";
            Diagnostic fault =
                    Diagnostic.note(site, " has a schedule that Spring refuses").because(rule);
            problem("schedule", site, site, () -> RefusedValue.blame(site.label(), text, fault, "", wiring));
        }
    }

    /** Spring's own reading of a schedule. Without a scheduler it only collects the task, which is none of the bean's. */
    private static final class ScheduleReader extends ScheduledAnnotationBeanPostProcessor {

        ScheduleReader(StringValueResolver placeholders) {
            setEmbeddedValueResolver(placeholders);
        }

        void read(Scheduled schedule) {
            Runnable nothing = () -> {};
            processScheduled(schedule, ClassUtils.getMethod(Runnable.class, "run"), nothing);
            // Only the scheduler would refuse this.
            for (ScheduledTask scheduled : getScheduledTasks()) {
                Assert.state(
                        !(scheduled.getTask() instanceof IntervalTask task)
                                || task.getIntervalDuration().compareTo(Duration.ZERO) > 0,
                        "The interval must be positive");
            }
        }
    }
}
