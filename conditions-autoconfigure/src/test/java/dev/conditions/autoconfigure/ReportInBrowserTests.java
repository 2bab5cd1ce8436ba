package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.mail.MailApplication;
import dev.conditions.autoconfigure.support.Starter;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.util.HtmlUtils;

/** Shows the report in headless Chromium, in a frame as narrow as a phone, and lets a script use it. */
@Tag("no-mutants")
class ReportInBrowserTests {

    private static final String MARKUP = "</p><img id=planted src=x><script>parent.planted=1</script>&amp;";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"1, false", "0, true"})
    void reportIsReadableSearchableAndTakesValuesAsText(int colourScheme, boolean dark) throws Exception {
        Path chromium = chromium();
        Path report = directory.resolve("report.html");
        Starter.with(MailApplication.class, ReportTests.Faulty.class, Marked.class)
                .args(
                        "conditions.report.file=" + report,
                        "spring.profiles.active=sandbox",
                        "mail.provider=" + MARKUP,
                        "mail.note=a")
                .run()
                .started();

        Properties seen = inspect(chromium, report, colourScheme);

        assertThat(seen)
                .containsEntry("dark", String.valueOf(dark))
                .containsEntry("scrollsSideways", "false")
                .containsEntry("markupTookEffect", "false")
                .containsEntry(
                        "shownAtFirst", ReportTests.Faulty.class.getName() + " Mailer ReportInBrowserTests.Marked")
                .containsEntry("shownForSandbox", "Mailer")
                .containsEntry("shownForConditionExplainer", "ConditionExplainer")
                .containsEntry(
                        "shownWhenCleared", ReportTests.Faulty.class.getName() + " Mailer ReportInBrowserTests.Marked");
        assertThat(seen.getProperty("focusable")).startsWith("INPUT SUMMARY");
        assertThat(seen.getProperty("shownByALink")).contains("ConditionAudit");
        assertThat(seen.getProperty("statusForNonsense")).startsWith("0 of ");
        assertThat(seen.getProperty("text")).contains(MARKUP);
        assertThat(Double.parseDouble(seen.getProperty("lowestContrast"))).isGreaterThanOrEqualTo(4.5);
    }

    @ConditionalOnProperty(name = "mail.note", havingValue = MARKUP)
    static class Marked {}

    private static Path chromium() {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(
                found.isPresent() || Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS")),
                "chromium is not on PATH");
        return found.orElseThrow();
    }

    private Properties inspect(Path chromium, Path report, int colourScheme) throws Exception {
        Path frame = Files.writeString(
                directory.resolve("frame.html"),
                new ClassPathResource("inspect-report.html")
                        .getContentAsString(StandardCharsets.UTF_8)
                        .replace("REPORT", HtmlUtils.htmlEscape(Files.readString(report))));
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createDirectory(directory.resolve("profile")),
                "--blink-settings=preferredColorScheme=" + colourScheme,
                "--dump-dom",
                frame.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            command.add(1, "--no-sandbox");
        }
        Path dom = directory.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        Matcher result = Pattern.compile("(?s)<pre id=\"result\">(.+?)</pre>").matcher(Files.readString(dom));
        assertThat(result.find()).isTrue();
        var seen = new Properties();
        seen.load(new java.io.StringReader(HtmlUtils.htmlUnescape(result.group(1))));
        return seen;
    }
}
