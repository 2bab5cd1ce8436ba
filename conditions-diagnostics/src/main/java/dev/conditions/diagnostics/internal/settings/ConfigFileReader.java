package dev.conditions.diagnostics.internal.settings;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.ClassPathSearch;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.StringUtils;

/** Reads the configuration files that Boot has passed over. */
public final class ConfigFileReader {

    private static final String ON_PROFILE = "spring.config.activate.on-profile";
    private static final String OPTIONAL = "optional:";

    private final ConfigurableEnvironment environment;
    private final PropertyReader properties;
    private final ContextState state;
    private final ClassPathSearch search;
    private final ResourceLoader resources;
    private final List<PropertySourceLoader> loaders;

    public ConfigFileReader(
            ConfigurableEnvironment environment, ContextState state, ClassPathSearch search, ResourceLoader resources) {
        this.environment = environment;
        this.properties = new PropertyReader(environment, state);
        this.state = state;
        this.search = search;
        this.resources = resources;
        this.loaders = Faults.orElse(
                List.of(),
                () -> SpringFactoriesLoader.loadFactories(PropertySourceLoader.class, resources.getClassLoader()));
    }

    public ConfigFiles read() {
        List<String> given = texts(ConfigFiles.NAME);
        List<ConfigFiles.Document> dormant = new ArrayList<>();
        for (String name : given.isEmpty() ? List.of("application") : given) {
            for (Resource file : filesLike(name + "*.*")) {
                String base = StringUtils.stripFilenameExtension(String.valueOf(file.getFilename()));
                if (base.equals(name) || base.startsWith(name + "-")) {
                    List<String> ofFile = base.equals(name) ? List.of() : List.of(base.substring(name.length() + 1));
                    documents(file, ofFile).stream()
                            .filter(document -> !document.profiles().isEmpty() && !isActive(document.profiles()))
                            .forEach(dormant::add);
                }
            }
        }
        List<ConfigFiles.MissingImport> missing = new ArrayList<>();
        for (ResolvedProperty setting : Faults.orElse(List.<ResolvedProperty>of(), this::imports)) {
            String location = setting.text().replaceFirst("^" + OPTIONAL, "").replaceFirst("\\[\\.\\w+]$", "");
            if (setting.text().startsWith(OPTIONAL)
                    && location.matches("(classpath:|file:)?[^:*]+")
                    && !exists(location)) {
                missing.add(new ConfigFiles.MissingImport(setting, location, nearest(location)));
            }
        }
        boolean redirected = !given.isEmpty() || !texts(ConfigFiles.LOCATION).isEmpty();
        return new ConfigFiles(dormant, missing, redirected ? packaged() : List.of());
    }

    private List<ConfigFiles.Document> packaged() {
        return search.ownRoots().stream()
                .flatMap(root -> Stream.of(root + "config/", root))
                .flatMap(folder -> Stream.concat(
                        Stream.of(environment.getActiveProfiles())
                                .flatMap(profile -> search.filesIn(folder, "application-" + profile + ".*").stream()),
                        search.filesIn(folder, "application.*").stream()))
                .flatMap(file -> documents(file, List.of()).stream())
                .filter(document -> document.profiles().isEmpty() || isActive(document.profiles()))
                .toList();
    }

    /** With the loader that Boot would choose; none for a file of another kind. */
    public List<PropertySource<?>> load(Resource file) throws IOException {
        String name = String.valueOf(file.getFilename());
        for (PropertySourceLoader loader : loaders) {
            if (Stream.of(loader.getFileExtensions())
                    .anyMatch(extension -> StringUtils.endsWithIgnoreCase(name, "." + extension))) {
                return loader.load(name, file);
            }
        }
        return List.of();
    }

    /** Each file has imports of its own, so none overrides another's. */
    public List<ResolvedProperty> imports() {
        return environment.getPropertySources().stream()
                .filter(source -> source.containsProperty("spring.config.import[0]")
                        || source.containsProperty("spring.config.import"))
                .filter(source -> !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source))
                .flatMap(source -> readerOf(source).elements(PropertyName.of("spring.config.import")).values().stream())
                .toList();
    }

    public boolean isActive(List<String> profiles) {
        return Faults.orElse(false, () -> environment.matchesProfiles(profiles.toArray(String[]::new)));
    }

    private boolean exists(String location) {
        return resources.getResource(location).exists() || new File(location).exists();
    }

    private ConfigFiles.@Nullable Document nearest(String location) {
        String name = StringUtils.getFilename(location.substring(location.indexOf(':') + 1));
        String wanted = StringUtils.stripFilenameExtension(String.valueOf(name));
        return filesLike("*.*").stream()
                .filter(file -> Spelling.distance(
                                wanted, StringUtils.stripFilenameExtension(String.valueOf(file.getFilename())))
                        <= 2)
                .flatMap(file -> documents(file, List.of()).stream())
                .findFirst()
                .orElse(null);
    }

    public List<Resource> filesLike(String pattern) {
        Stream<String> folders = Stream.of(
                        List.of("file:./", "file:./config/"),
                        texts(ConfigFiles.LOCATION),
                        texts("spring.config.additional-location"))
                .flatMap(List::stream)
                .map(location -> location.replaceFirst("^" + OPTIONAL, "").replaceFirst("[^/:]*$", ""))
                .filter(location -> location.matches("(classpath:|file:)?[^:]*"));
        return Stream.concat(
                        search.ownRoots().stream().flatMap(root -> Stream.of(root, root + "config/")),
                        folders.map(
                                folder -> folder.contains(":") ? folder : "file:" + (folder.isEmpty() ? "./" : folder)))
                .flatMap(folder -> search.filesIn(folder, pattern).stream())
                .distinct()
                .toList();
    }

    public List<ConfigFiles.Document> documents(Resource file, List<String> profilesOfFile) {
        String name = String.valueOf(file.getFilename());

        return Faults.orElse(
                List.of(),
                () -> load(file).stream()
                        .map(this::readerOf)
                        .map(document -> {
                            List<String> own = document.elements(PropertyName.of(ON_PROFILE)).values().stream()
                                    .map(ResolvedProperty::text)
                                    .toList();
                            return new ConfigFiles.Document(name, own.isEmpty() ? profilesOfFile : own, document);
                        })
                        .toList());
    }

    public PropertyReader readerOf(PropertySource<?> source) {
        return new PropertyReader(OverriddenEnvironment.of(source), state);
    }

    private List<String> texts(String key) {
        return Faults.orElse(
                List.of(),
                () -> properties.elements(PropertyName.of(key)).values().stream()
                        .map(ResolvedProperty::text)
                        .toList());
    }
}
