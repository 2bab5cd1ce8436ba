package dev.conditions.maven;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** Checks that the project's packaged jar starts with a deployment's settings. Paths are relative to the project. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends AbstractMojo {

    /** The application. By default it is the project's packaged jar. */
    @Parameter(property = "conditions.jar")
    @Nullable
    File jar;

    /** Kubernetes manifests or Compose files. */
    @Parameter(property = "conditions.from")
    List<String> from = List.of();

    /** The workload or service, where there are several. */
    @Parameter(property = "conditions.name")
    @Nullable
    String name;

    /** Files of variables, as docker run reads them. */
    @Parameter(property = "conditions.envFile")
    List<String> envFile = List.of();

    /** Variables above all others, each as NAME=VALUE. */
    @Parameter(property = "conditions.env")
    List<String> env = List.of();

    /** The application's arguments. */
    @Parameter(property = "conditions.arguments")
    List<String> arguments = List.of();

    /** Files or folders of the image, each as LOCAL:PATH. */
    @Parameter(property = "conditions.mount")
    List<String> mount = List.of();

    /** The container's working directory. */
    @Parameter(property = "conditions.workdir")
    @Nullable
    String workdir;

    /** A checkout that stands in for a Spring Cloud Config server. */
    @Parameter(property = "conditions.configRepo")
    @Nullable
    String configRepo;

    /** Whether to create no bean. */
    @Parameter(property = "conditions.dryRun")
    boolean dryRun;

    /** Whether to rehearse on a kernel without Landlock. */
    @Parameter(property = "conditions.allowWrites")
    boolean allowWrites;

    /** The rules, beans, classes or keys that are not reported. */
    @Parameter(property = "conditions.ignore")
    List<String> ignore = List.of();

    /** Whether findings pass. */
    @Parameter(property = "conditions.warn")
    boolean warn;

    /** Where to write the report for a code host. */
    @Parameter(property = "conditions.sarif")
    @Nullable
    String sarif;

    /** Where to write the report as a page. */
    @Parameter(property = "conditions.html")
    @Nullable
    String html;

    /** Where to write the list of the beans. */
    @Parameter(property = "conditions.snapshot")
    @Nullable
    String snapshot;

    /** Such a list, to compare the beans with. */
    @Parameter(property = "conditions.compare")
    @Nullable
    String compare;

    /** The application's JDK. By default it is the toolchain's, or else Maven's. */
    @Parameter(property = "conditions.java")
    @Nullable
    String java;

    /** The deadline, such as 90s. */
    @Parameter(property = "conditions.timeout")
    @Nullable
    String timeout;

    /** Whether to show the application's log, in which no secret is masked. */
    @Parameter(property = "conditions.debug")
    boolean debug;

    /** Whether to skip the check. */
    @Parameter(property = "conditions.skip")
    boolean skip;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
    List<Artifact> pluginArtifacts = List.of();

    private final MavenProject project;
    private final MavenSession session;
    private final ToolchainManager toolchains;

    @Inject
    public CheckMojo(MavenProject project, MavenSession session, ToolchainManager toolchains) {
        this.project = project;
        this.session = session;
        this.toolchains = toolchains;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || (jar == null && project.getPackaging().equals("pom"))) {
            getLog().info("The check is skipped.");
            return;
        }
        try {
            Process process = new ProcessBuilder(command())
                    .directory(project.getBasedir())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            List<String> report;
            try (BufferedReader console = process.inputReader()) {
                report = console.lines().toList();
            }
            int status = process.waitFor();
            report.forEach(status == 0 ? getLog()::info : getLog()::error);
            if (status != 0) {
                throw new MojoFailureException("The check ended with status " + status + "; its report is above.");
            }
        } catch (IOException failure) {
            throw new MojoExecutionException("The command could not be run.", failure);
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("The check was interrupted.", ended);
        }
    }

    private List<String> command() {
        File command = pluginArtifacts.stream()
                .filter(artifact -> artifact.getArtifactId().equals("conditions-cli"))
                .findFirst()
                .orElseThrow()
                .getFile();
        String launcher =
                Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = new ArrayList<>(List.of(
                launcher, "-jar", command.getPath(), "check", application().getPath()));
        from.forEach(path -> add(words, "--from", path));
        envFile.forEach(path -> add(words, "--env-file", path));
        env.forEach(variable -> add(words, "-e", variable));
        mount.forEach(pair -> add(words, "--mount", pair));
        ignore.forEach(what -> add(words, "--ignore", what));
        add(words, "--name", name);
        add(words, "--workdir", workdir);
        add(words, "--config-repo", configRepo);
        add(words, "--sarif", sarif);
        add(words, "--html", html);
        add(words, "--snapshot", snapshot);
        add(words, "--compare", compare);
        add(words, "--java", java != null ? java : toolchainsHome());
        add(words, "--timeout", timeout);
        add(words, "--dry-run", dryRun);
        add(words, "--allow-writes", allowWrites);
        add(words, "--warn", warn);
        add(words, "--debug", debug);
        words.add("--");
        words.addAll(arguments);
        return words;
    }

    /** Without the phase package in the same run, Maven does not know the jar that an earlier one has left. */
    private File application() {
        File packaged = jar != null ? jar : project.getArtifact().getFile();
        String name = project.getBuild().getFinalName() + "." + project.getPackaging();
        return packaged != null ? packaged : new File(project.getBuild().getDirectory(), name);
    }

    private @Nullable String toolchainsHome() {
        Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", session);
        return jdk != null ? new File(jdk.findTool("java")).getParentFile().getParent() : null;
    }

    private static void add(List<String> words, String option, @Nullable String value) {
        if (value != null) {
            words.add(option + "=" + value);
        }
    }

    private static void add(List<String> words, String option, boolean on) {
        if (on) {
            words.add(option);
        }
    }
}
