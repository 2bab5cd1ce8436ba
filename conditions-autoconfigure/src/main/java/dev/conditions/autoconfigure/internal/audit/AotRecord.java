package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.io.ClassPathResource;

/** The file in which AOT processing leaves its answers: one a line, with tabs between the fields. */
public final class AotRecord {

    private static final String BEAN_NAME = AotRecord.class.getName();

    private static final int PROPERTIES_FIELD = 3;

    private static final String LOCATION = "location";

    private AotRecord() {}

    /** Called by generated code, to tell a context which file is its own. A definition outlives a failed start. */
    public static void attach(DefaultListableBeanFactory beanFactory, String location) {
        var holder = new RootBeanDefinition();
        holder.setAbstract(true);
        holder.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        holder.setAttribute(LOCATION, location);
        beanFactory.registerBeanDefinition(BEAN_NAME, holder);
    }

    static String format(List<Answer> answers) {
        var text = new StringBuilder();
        for (Answer answer : answers) {
            text.append(answer.source())
                    .append('\t')
                    .append(answer.condition())
                    .append('\t')
                    .append(answer.match());
            answer.properties().forEach(name -> text.append('\t').append(Texts.escape(name)));
            text.append('\n');
        }
        return text.toString();
    }

    /** Empty for a context that was not processed ahead of time. */
    static List<Answer> read(ConfigurableListableBeanFactory beanFactory) {
        if (!beanFactory.containsBeanDefinition(BEAN_NAME)) {
            return List.of();
        }
        String location =
                String.valueOf(beanFactory.getBeanDefinition(BEAN_NAME).getAttribute(LOCATION));
        try {
            return new ClassPathResource(location, beanFactory.getBeanClassLoader())
                    .getContentAsString(StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> List.of(line.split("\t", -1)))
                    .map(fields -> new Answer(
                            fields.get(0),
                            fields.get(1),
                            Boolean.parseBoolean(fields.get(2)),
                            fields.subList(PROPERTIES_FIELD, fields.size())))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
