package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** An interface that MyBatis or an HTTP client would implement, had it been told to. */
final class GeneratedImplementation implements CauseFinder {

    private static final String MYBATIS = "org.apache.ibatis.annotations.";
    private static final String MAPPER_SCAN = "org.mybatis.spring.annotation.MapperScan";
    private static final String FEIGN_CLIENT = "org.springframework.cloud.openfeign.FeignClient";

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        ClassPath classPath = wiring.classPath();
        AnnotationMetadata type = need.typeName() != null ? classPath.type(need.typeName()) : null;
        if (type == null || !type.isInterface() || need.hasCandidate(wiring)) {
            return Stream.empty();
        }
        String name = need.shownType();
        List<String> marks = marksOf(type, classPath).toList();
        Predicate<String> has = start -> marks.stream().anyMatch(mark -> mark.startsWith(start));
        boolean unwritten = UnregisteredClass.fitting(need, wiring)
                .noneMatch(each -> each.type().isConcrete());
        // A mapper whose statements are in XML has nothing but its name.
        if (has.test(MYBATIS)
                || has.test("com.baomidou.mybatisplus.")
                || (unwritten
                        && name.endsWith("Mapper")
                        && !classPath.isPresent("org.mapstruct.Mapper")
                        && classPath.isPresent(MAPPER_SCAN)
                        && wiring.isOwn(type.getClassName()))) {
            return Stream.of(mapper(type, name, wiring));
        }
        String fix;
        if (has.test(FEIGN_CLIENT)) {
            fix = "Add @EnableFeignClients(clients = " + name + ".class) to a configuration class.";
        } else if (has.test("org.springframework.web.service.annotation.")) {
            fix = classPath.isPresent("org.springframework.web.service.registry.ImportHttpServices")
                    ? "Add @ImportHttpServices(" + name + ".class) to a configuration class."
                    : "Define a @Bean that creates it with an HttpServiceProxyFactory.";
        } else if (has.test("feign.") || has.test("retrofit2.http.")) {
            fix = "Define a @Bean that creates it with the builder of " + (has.test("feign.") ? "Feign." : "Retrofit.");
        } else if (unwritten
                && has.test("org.springframework.web.bind.annotation.")
                && classPath.isPresent(FEIGN_CLIENT)) {
            fix = "Annotate " + name
                    + " with a @FeignClient that names its service, in a package that @EnableFeignClients covers.";
        } else {
            return Stream.empty();
        }
        String words = name + " describes an HTTP client, and nothing creates that";
        return Stream.of(Cause.of(Cause.Likelihood.EVIDENT, type.getClassName(), words, fix));
    }

    /** The names of its supertypes, and of the annotations on them and on their methods. */
    private static Stream<String> marksOf(AnnotationMetadata type, ClassPath classPath) {
        Set<String> supertypes = classPath.hierarchy(type.getClassName());
        Stream<String> annotations = classPath
                .types(supertypes)
                .flatMap(each ->
                        Stream.<AnnotatedTypeMetadata>concat(Stream.of(each), each.getDeclaredMethods().stream()))
                .flatMap(element -> element.getAnnotations().stream())
                .map(found -> found.getType().getName());
        return Stream.concat(supertypes.stream().skip(1), annotations);
    }

    private static Cause mapper(AnnotationMetadata type, String name, Wiring wiring) {
        // With a @MapperScan anywhere, MyBatis no longer looks for @Mapper in the application's package.
        List<String> packages = new ArrayList<>();
        for (Candidate bean : wiring.beans().annotatedWith(MAPPER_SCAN)) {
            packages.addAll(bean.packagesIn(MAPPER_SCAN));
        }
        String own = ClassUtils.getPackageName(type.getClassName());
        String lead = name + " is a MyBatis mapper";
        if (!Application.isIn(
                type.getClassName(), packages.isEmpty() ? wiring.application().scannedPackages() : packages)) {
            String words = lead + " in the package " + own + ", where MyBatis does not look";
            String fix = packages.isEmpty()
                    ? "Add a @MapperScan that lists " + own + " and the packages of the other mappers."
                    : "Add the package " + own + " to @MapperScan.";
            return Cause.of(Cause.Likelihood.EVIDENT, type.getClassName(), words, fix);
        }
        if (!type.hasAnnotation(MYBATIS + "Mapper")) {
            String fix = "Annotate " + name + " with MyBatis's @Mapper.";
            return Cause.of(Cause.Likelihood.EVIDENT, type.getClassName(), lead + " without @Mapper", fix);
        }
        List<Line> skipped = wiring.candidates().all().stream()
                .filter(each -> !each.registered() && each.source().matches(".*\\.Mybatis(?:Plus)?AutoConfiguration"))
                .map(each -> Line.about(each).indented())
                .toList();
        Diagnostic unregistered = Diagnostic.note().because(lead, " that MyBatis has not registered");
        return new Cause(Cause.Likelihood.EVIDENT, 1, unregistered.because(skipped));
    }
}
