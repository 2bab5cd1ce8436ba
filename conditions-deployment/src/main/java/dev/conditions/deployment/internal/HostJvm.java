package dev.conditions.deployment.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/**
 * Who has started an application, as the stack tells while it is starting.
 *
 * @param owned whether the process is this application's, and so may be ended
 * @param asParent whether a builder starts it for a child
 */
record HostJvm(boolean owned, boolean asParent) {

    /** Test frameworks, build tools and servlet containers. */
    private static final List<String> HOSTS = List.of(
            "org.junit.",
            "org.testng.",
            "org.spockframework.",
            "io.cucumber.",
            "io.kotest.",
            "org.springframework.test.",
            "org.springframework.boot.test.",
            "org.apache.maven.",
            "org.codehaus.mojo.",
            "org.codehaus.plexus.",
            "org.gradle.",
            "org.springframework.boot.web.servlet.support.",
            "org.apache.catalina.",
            "org.eclipse.jetty.",
            "io.undertow.",
            "org.jboss.");

    static HostJvm here() {
        List<StackWalker.StackFrame> frames = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(Stream::toList);
        // A host may hand the start to a thread of the application's.
        Stream<String> inMain = Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().equals("main"))
                .flatMap(thread -> Arrays.stream(thread.getValue()))
                .map(StackTraceElement::getClassName);
        boolean hosted = Stream.concat(frames.stream().map(StackWalker.StackFrame::getClassName), inMain)
                .anyMatch(name -> HOSTS.stream().anyMatch(name::startsWith));
        List<StackWalker.StackFrame> callers = frames.stream()
                .dropWhile(frame -> !isRunOf(SpringApplication.class, frame))
                .skip(1)
                .toList();
        List<StackWalker.StackFrame> direct = callers.stream()
                .takeWhile(frame -> !isRunOf(SpringApplication.class, frame))
                .toList();
        return new HostJvm(
                !hosted && direct.size() == callers.size(),
                direct.stream()
                                .filter(frame -> isRunOf(SpringApplicationBuilder.class, frame))
                                .count()
                        > 1);
    }

    /** Whether it is a call of the public {@code run(String...)}. */
    private static boolean isRunOf(Class<?> type, StackWalker.StackFrame frame) {
        return frame.getDeclaringClass() == type
                && frame.getMethodName().equals("run")
                && frame.getMethodType().parameterList().equals(List.of(String[].class));
    }
}
