package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.conditions.BeanLookup;
import dev.conditions.internal.reason.BeanQuery;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.AbstractApplicationContext;

/** The beans that an element's bean conditions could have seen, by their declared types and without its own. */
record DeclaredBeans(Wiring wiring, String asking) implements BeanLookup {

    /** A context registers these after its conditions have been asked. */
    private static final Set<String> LATE_SINGLETONS = Set.of(
            AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME,
            AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME,
            AbstractApplicationContext.LIFECYCLE_PROCESSOR_BEAN_NAME);

    @Override
    public List<String> find(BeanQuery query) {
        Stream<String> local = wiring.beans().find(query).stream()
                .filter(bean -> !isOwn(bean) && (bean.definition() != null || !LATE_SINGLETONS.contains(bean.name())))
                .filter(bean -> query.by() != BeanQuery.By.TYPE
                        || (wiring.types(bean).declared().contains(query.subject()) && bean.isDefaultCandidate()))
                .map(Candidate::name);
        List<String> inherited =
                wiring.beanFactory().getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent
                        ? BeanLookup.in(parent).find(query)
                        : List.of();
        return Stream.concat(local, inherited.stream()).distinct().toList();
    }

    @Override
    public boolean isPrimary(String name) {
        return BeanLookup.in(wiring.beanFactory()).isPrimary(name);
    }

    private boolean isOwn(Candidate bean) {
        String factory = bean.definition() != null ? bean.definition().getFactoryBeanName() : null;
        return bean.isWithin(asking)
                || (factory != null
                        && wiring.beans().named(factory).stream().anyMatch(owner -> owner.isWithin(asking)));
    }

    /** A bean factory with the same definitions, of which none has been instantiated. */
    static ConfigurableListableBeanFactory copyOf(ConfigurableListableBeanFactory beanFactory) {
        var copy = new DefaultListableBeanFactory(beanFactory.getParentBeanFactory());
        copy.setBeanClassLoader(beanFactory.getBeanClassLoader());
        for (String name : beanFactory.getBeanDefinitionNames()) {
            copy.registerBeanDefinition(name, beanFactory.getBeanDefinition(name));
            Arrays.stream(beanFactory.getAliases(name)).forEach(alias -> copy.registerAlias(name, alias));
        }
        for (String name : beanFactory.getSingletonNames()) {
            if (!copy.containsBeanDefinition(name) && !LATE_SINGLETONS.contains(name)) {
                copy.registerBeanDefinition(
                        name,
                        new RootBeanDefinition(Objects.requireNonNull(beanFactory.getSingleton(name))
                                .getClass()));
            }
        }
        return copy;
    }
}
