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
        List<String> given = texts(properties, ConfigFiles.NAME);
        List<ConfigFiles.Document> dormant = new ArrayList<>();
        for (String name : given.isEmpty() ? List.of("application") : given) {
            for (Resource file : filesLike(name + "*.*")) {
                String base = baseNameOf(file);
                if (base.equals(name) || base.startsWith(name + "-")) {
                    List<String> ofFile = base.equals(name) ? List.of() : List.of(base.substring(name.length() + 1));
                    documents(file, ofFile).stream()
                            .filter(document -> !applies(document))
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
        boolean redirected =
                !given.isEmpty() || !texts(properties, ConfigFiles.LOCATION).isEmpty();
        return new ConfigFiles(dormant, missing, redirected ? packaged() : List.of());
    }

    private List<ConfigFiles.Document> packaged() {
        List<String> patterns = new ArrayList<>();
        Stream.of(environment.getActiveProfiles()).forEach(profile -> patterns.add("application-" + profile + ".*"));
        patterns.add("application.*");
        return search.ownRoots().stream()
                .flatMap(root -> Stream.of(root + "config/", root))
                .flatMap(folder -> patterns.stream().flatMap(pattern -> search.filesIn(folder, pattern).stream()))
                .flatMap(file -> documents(file, List.of()).stream())
                .filter(this::applies)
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

    /** Whether it needs no profile that is inactive. */
    public boolean applies(ConfigFiles.Document document) {
        String[] profiles = document.profiles().toArray(String[]::new);
        return profiles.length == 0 || Faults.orElse(false, () -> environment.matchesProfiles(profiles));
    }

    private static String baseNameOf(Resource file) {
        return StringUtils.stripFilenameExtension(String.valueOf(file.getFilename()));
    }

    private boolean exists(String location) {
        return resources.getResource(location).exists() || new File(location).exists();
    }

    private ConfigFiles.@Nullable Document nearest(String location) {
        String name = StringUtils.getFilename(location.substring(location.indexOf(':') + 1));
        String wanted = StringUtils.stripFilenameExtension(String.valueOf(name));
        return filesLike("*.*").stream()
                .filter(file -> Spelling.distance(wanted, baseNameOf(file)) <= 2)
                .flatMap(file -> documents(file, List.of()).stream())
                .findFirst()
                .orElse(null);
    }

    public List<Resource> filesLike(String pattern) {
        List<String> given = new ArrayList<>(List.of("file:./", "file:./config/"));
        given.addAll(texts(properties, ConfigFiles.LOCATION));
        given.addAll(texts(properties, "spring.config.additional-location"));
        Stream<String> folders = given.stream()
                .map(location -> location.replaceFirst("^" + OPTIONAL, "").replaceFirst("[^/:]*$", ""))
                .filter(location -> location.matches("(classpath:|file:)?[^:]*"))
                .map(folder -> folder.contains(":") ? folder : "file:" + (folder.isEmpty() ? "./" : folder));
        return Stream.concat(search.ownRoots().stream().flatMap(root -> Stream.of(root, root + "config/")), folders)
                .flatMap(folder -> search.filesIn(folder, pattern).stream())
                .distinct()
                .toList();
    }

    public List<ConfigFiles.Document> documents(Resource file, List<String> profilesOfFile) {
        List<ConfigFiles.Document> documents = new ArrayList<>();
        for (PropertySource<?> source : Faults.<List<PropertySource<?>>>orElse(List.of(), () -> load(file))) {
            PropertyReader document = readerOf(source);
            List<String> own = texts(document, ON_PROFILE);
            documents.add(new ConfigFiles.Document(
                    String.valueOf(file.getFilename()), own.isEmpty() ? profilesOfFile : own, document));
        }
        return documents;
    }

    public PropertyReader readerOf(PropertySource<?> source) {
        return new PropertyReader(OverriddenEnvironment.of(source), state);
    }

    private static List<String> texts(PropertyReader properties, String key) {
        return Faults.orElse(
                List.of(), () -> properties.elements(PropertyName.of(key)).texts());
    }
}
