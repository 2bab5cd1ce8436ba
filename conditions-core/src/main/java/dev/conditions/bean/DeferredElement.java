package dev.conditions.bean;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** An element that waits for its verdict and, once it has been tried, the definitions that it would add. */
final class DeferredElement {

    final AnnotatedTypeMetadata element;
    final ConditionContext context;
    final @Nullable DeferredElement enclosing;

    /** Holds the element's definitions apart from the application's, which it sees as its parent's. */
    final DefaultListableBeanFactory trial = new DefaultListableBeanFactory();

    /** The names, in {@link #trial}, of the definitions that are this element's own. */
    final List<String> definitionNames = new ArrayList<>();

    final List<WantedBean> wants = new ArrayList<>();

    DeferredElement(AnnotatedTypeMetadata element, ConditionContext context, @Nullable DeferredElement enclosing) {
        this.element = element;
        this.context = context;
        this.enclosing = enclosing;
    }

    String source() {
        return AnnotatedElements.nameOf(element);
    }

    Facts facts() {
        return new Facts(context, element, ConditionalOnEventualBean.class);
    }

    ConfigurableListableBeanFactory home() {
        return Objects.requireNonNull(context.getBeanFactory());
    }

    boolean isPartOf(DeferredElement other) {
        return equals(other) || (enclosing != null && enclosing.isPartOf(other));
    }

    /** The element with its bean's name, as errors and reasons show it. */
    String label() {
        return definitionNames.isEmpty()
                ? source()
                : "'" + Texts.escape(Views.beanName(definitionNames.get(0))) + "' (" + source() + ")";
    }

    InvalidConditionException invalid(String problem, String action) {
        return new InvalidConditionException(problem, action).at(ConditionalOnEventualBean.class, source());
    }
}
