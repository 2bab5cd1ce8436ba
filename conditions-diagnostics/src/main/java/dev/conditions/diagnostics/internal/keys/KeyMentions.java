package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.ClassFile;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Finds in code and in files the keys that they may read, and adds them to a tree. */
final class KeyMentions {

    /** A whole text, a quoted one, or the key of a look-up; not a word in a sentence. */
    private static final Pattern KEY = Pattern.compile("(?<![^\"'{:])[\\w.-][\\w.\\[\\]-]*+(?![^\"'}:%$\\x01])");

    private static final Pattern PREFIX = Pattern.compile("[a-z][a-z\\d.-]*+");
    private static final String BINDER = org.springframework.asm.Type.getInternalName(Binder.class);
    private static final List<String> GENERIC_TARGETS =
            List.of("mapOf", "listOf", "setOf", "org/springframework/core/ResolvableType");
    private static final ResolvableType ANYTHING = ResolvableType.forClass(Object.class);

    final KeyNode tree;
    private final ClassPath files;
    private final @Nullable ClassLoader classLoader;

    KeyMentions(KeyNode tree, Wiring wiring) {
        this.tree = tree;
        this.files = wiring.classPath();
        this.classLoader = wiring.beanFactory().getBeanClassLoader();
    }

    /** Adds what a class certainly reads: its placeholders and, if {@code binding}, what it has a binder fill. */
    void addReads(ClassFile file, boolean binding) {
        if (file.holds("${")) {
            file.texts().forEach(text -> PropertyUsage.placeholdersIn(text).forEach(tree::askFor));
        }
        if (binding && file.holds(BINDER)) {
            addBinderCalls(file);
        }
    }

    /** Each of the class's literal types may be bound at each of its texts that could be a prefix. */
    private void addBinderCalls(ClassFile file) {
        List<ResolvableType> types = new ArrayList<>(
                file.code(null).literals().stream().map(this::typeOf).toList());
        if (types.isEmpty() || GENERIC_TARGETS.stream().anyMatch(file::holds)) {
            types.add(ANYTHING);
        }
        file.strings().stream()
                .filter(PREFIX.asMatchPredicate())
                .forEach(prefix -> types.forEach(type -> tree.at(prefix).bind(type, null)));
    }

    /** Adds whatever a class may read, and returns its texts. It may ask for any of those, or be a properties class. */
    Set<String> addClass(String className) {
        ClassFile file = files.file(className);
        addReads(file, true);
        Set<String> texts = file.texts();
        texts.forEach(this::addText);
        if (file.holds(ConfigurationProperties.class.getSimpleName())) {
            AnnotationMetadata type = files.type(className);
            if (type != null) {
                addProperties(type, className);
                type.getAnnotatedMethods(Bean.class.getName())
                        .forEach(method -> addProperties(method, method.getReturnTypeName()));
            }
        }
        return texts;
    }

    private void addProperties(AnnotatedTypeMetadata element, String className) {
        for (String prefix : AnnotatedElements.strings(element, ConfigurationProperties.class, "prefix")) {
            tree.at(prefix).bind(typeOf(className), null);
        }
    }

    /** A key that ends in a dot is a prefix that the code continues. */
    void addText(String text) {
        PropertyUsage.placeholdersIn(text).forEach(tree::askFor);
        for (Matcher word = KEY.matcher(text); word.find(); ) {
            String key = word.group();
            if (Character.isLetter(key.charAt(0)) && key.endsWith(".")) {
                tree.at(key).bind(ANYTHING, null);
            } else if (key.indexOf('.') > 0 || key.indexOf('_') > 0 || key.length() == text.length()) {
                tree.askFor(key);
            }
        }
    }

    private ResolvableType typeOf(String className) {
        return Faults.orElse(ANYTHING, () -> ResolvableType.forClass(ClassUtils.forName(className, classLoader)));
    }
}
