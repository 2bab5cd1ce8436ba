package dev.conditions.test;

import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Keeps the tests' own components out of a dry run, since no deployment has them. */
final class TestClassFilter extends TypeExcludeFilter {

    /** The folders to which Maven, Gradle and IDEs compile tests. */
    private static final Pattern TEST_OUTPUT =
            Pattern.compile("/(?:test-classes|classes/\\w+/\\w*[tT]est\\w*|(?:out|bin)/test)/");

    private final boolean applicationIsATest;

    private TestClassFilter(boolean applicationIsATest) {
        this.applicationIsATest = applicationIsATest;
    }

    static TestClassFilter ofAnyTest() {
        return new TestClassFilter(false);
    }

    static TestClassFilter outside(Class<?> application) {
        return new TestClassFilter(TEST_OUTPUT
                .matcher(String.valueOf(application.getResource(ClassUtils.getClassFileName(application))))
                .find());
    }

    @Override
    public boolean match(MetadataReader reader, MetadataReaderFactory readers) throws IOException {
        return reader.getAnnotationMetadata().isAnnotated(TestComponent.class.getName())
                || (!applicationIsATest
                        && TEST_OUTPUT
                                .matcher(reader.getResource().getURL().toString())
                                .find());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TestClassFilter filter && applicationIsATest == filter.applicationIsATest;
    }

    @Override
    public int hashCode() {
        return Boolean.hashCode(applicationIsATest);
    }
}
