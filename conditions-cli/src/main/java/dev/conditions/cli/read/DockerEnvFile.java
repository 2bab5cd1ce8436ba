package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads variables as {@code docker run} does: all that follows the {@code =} is the value, quotes and comments included. */
public final class DockerEnvFile {

    private DockerEnvFile() {}

    public static List<DeploymentSetting> read(Path file, Map<String, String> shell) {
        List<DeploymentSetting> variables = new ArrayList<>();
        String[] lines = TextFiles.read(file, TextFiles.MEGABYTES_OF_VARIABLES).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].stripLeading();
            if (!line.isEmpty() && !line.startsWith("#")) {
                parse(line, new Place(file.toString(), i + 1, ""), shell).ifPresent(variables::add);
            }
        }
        return variables;
    }

    /** A name alone passes on the shell's variable, if there is one. */
    public static Optional<DeploymentSetting> parse(String line, Place place, Map<String, String> shell) {
        String[] pair = line.split("=", 2);
        if (!pair[0].matches("\\S++")) {
            throw new BadInputException(place + ": write NAME=VALUE, with no space in or after the name.");
        }
        return Optional.ofNullable(pair.length > 1 ? pair[1] : shell.get(pair[0]))
                .map(value -> new DeploymentSetting(
                        pair[0], value, place, Secrecy.PLAIN, DeploymentSetting.Audience.APPLICATION));
    }
}
