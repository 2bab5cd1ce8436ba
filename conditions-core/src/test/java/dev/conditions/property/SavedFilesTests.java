package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.support.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.FileSystemResource;

/** Files as people and platforms save them, loaded by Boot's own loaders. */
class SavedFilesTests {

    @TempDir
    Path folder;

    @ConditionalOnPropertyValue(
            name = "app.city",
            anyOf = {"Bern", "Zürich"})
    @ConditionalOnPropertyContains(
            name = "app.exporters",
            allOf = {"log", "jmx"})
    @ConditionalOnPropertyRange(name = "app.timeout", atLeast = "1s")
    @ConditionalOnFeature("app.beta")
    static class All {}

    @ConditionalOnPropertyValue(
            name = "app.city",
            anyOf = {"Bern", "Zürich"})
    static class City {}

    @ConditionalOnPropertyContains(name = "app.exporters", anyOf = "jmx")
    static class Jmx {}

    @ConditionalOnFeature("app.beta")
    static class Beta {}

    private Scenario saved(String name, String text, String charset) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text, Charset.forName(charset));
        PropertySourceLoader loader =
                name.endsWith(".yml") ? new YamlPropertySourceLoader() : new PropertiesPropertySourceLoader();
        return given().source(loader.load(name, new FileSystemResource(file)).get(0));
    }

    private static String bound(Scenario scenario, String name) {
        return Binder.get(scenario.environment()).bind(name, String.class).get();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", " \t\r\n"})
    void lineEndsSpacesAndCaseChangeNoVerdict(String end) throws IOException {
        String text =
                String.join(end, "app.city: BERN", "app.exporters: log , JMX", "app.timeout: 2S", "app.beta: On", "");
        saved("a.properties", text, "UTF-8").decide(All.class).matches("'BERN' (a.properties:1:11)");
        saved("a.yml", text, "UTF-8").decide(All.class).matches("'BERN' (a.yml:1:11)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void yamlMayHaveAnyByteOrderMark(String charset) throws IOException {
        saved("a.yml", "\ufeffapp.city: Zürich", charset).decide(City.class).matches("'Zürich' (a.yml:1:11)");
    }

    @Test
    void keyWithAByteOrderMarkStillBindsAndTheReasonNamesIt() throws IOException {
        Scenario scenario = saved("a.properties", "\ufeffapp.city=Bern", "UTF-8");
        assertThat(bound(scenario, "app.city")).isEqualTo("Bern");
        scenario.decide(City.class).matches("a byte-order mark has become part of the key");
    }

    @Test
    void byteOrderMarkTurnsACommentIntoASetting() throws IOException {
        Scenario scenario = saved("a.properties", "\ufeff#app.beta=true", "UTF-8");
        assertThat(bound(scenario, "app.beta")).isEqualTo("true");
        scenario.decide(Beta.class).matches("a.properties:1:", "byte-order mark");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void propertiesInUtf16BindAsGarbageAndTheReasonSaysSo(String charset) throws IOException {
        Scenario scenario = saved("a.properties", "\ufeffapp.city=Bern\r\napp.beta=on\r\n", charset);
        assertThat(bound(scenario, "app.city")).contains("B\0e\0r\0n");
        scenario.decide(City.class).isSkipped("'B\\u0000e\\u0000r\\u0000n'", "a UTF-16 file");
        scenario.decide(Beta.class).fails("a UTF-16 file");
    }

    @Test
    void propertiesInUtf8BindAsLatin1AndTheReasonSaysSo() throws IOException {
        Scenario scenario = saved("a.properties", "app.city=Zürich", "UTF-8");
        assertThat(bound(scenario, "app.city")).isEqualTo("ZÃ¼rich");
        scenario.decide(City.class).isSkipped("UTF-8 that was read as ISO 8859-1");
        saved("a.properties", "app.city=Zürich", "ISO-8859-1")
                .decide(City.class)
                .matches()
                .never("UTF-8");
    }

    @Test
    void reasonNamesSyntaxThatAPropertiesFileKeepsInTheValue() {
        given().properties("app.city=\"Bern\"").decide(City.class).isSkipped("the quotes are part of the value");
        given().properties("app.city=Bern # home").decide(City.class).isSkipped("not a comment");
        given().properties("app.beta='true'").decide(Beta.class).fails("the quotes are part of the value");
        given().properties("app.exporters='log,jmx'").decide(Jmx.class).isSkipped("the quotes are part");
        given().properties("app.exporters=log,\"jmx\",x").decide(Jmx.class).isSkipped("the quotes are part");
        given().properties("app.exporters=[log, jmx]").decide(Jmx.class).isSkipped("the brackets are part");
    }

    @Test
    void filesOfAConfigTreeMayEndInANewline() throws IOException {
        Path app = Files.createDirectory(folder.resolve("app"));
        Files.writeString(app.resolve("city"), "Bern\n");
        Files.writeString(app.resolve("exporters"), "log,jmx\r\n");
        Files.writeString(app.resolve("timeout"), "2s\n");
        Files.writeString(folder.resolve("app.beta"), "true\n");
        Files.writeString(folder.resolve("literal"), "${app.city}\n");
        Scenario scenario = given().source(new ConfigTreePropertySource(
                "secrets", folder, ConfigTreePropertySource.Option.AUTO_TRIM_TRAILING_NEW_LINE));

        scenario.decide(All.class).matches("****** (property source secrets)");
        assertThat(scenario.reader().value(PropertyName.of("literal")).text()).isEqualTo(bound(scenario, "literal"));
    }

    @Configuration(proxyBeanMethods = false)
    @org.springframework.context.annotation.PropertySource("file:${folder}/plain.properties")
    static class Plain {

        @Bean
        @ConditionalOnPropertyValue(name = "app.home-city", anyOf = "Bern")
        String home() {
            return "home";
        }

        @Bean
        @ConditionalOnMissingProperty("app.home-city")
        String homeless() {
            return "homeless";
        }
    }

    @Test
    void plainSpringContextReadsItsPropertySources() throws IOException {
        Files.writeString(folder.resolve("plain.properties"), "app.homeCity=${capital}\ncapital=Bern ");
        try (var context = new AnnotationConfigApplicationContext()) {
            context.getEnvironment()
                    .getPropertySources()
                    .addFirst(new MapPropertySource("test", Map.of("folder", folder.toString())));
            context.register(Plain.class);
            context.refresh();

            assertThat(context.getBeanNamesForType(String.class)).containsExactly("home");
        }
    }
}
