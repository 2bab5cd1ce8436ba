package dev.conditions.cli;

import dev.conditions.deployment.internal.request.BadInputException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry of {@code conditions.jar}. Whatever goes wrong is one line and status 1. */
@Command(
        name = "java -jar conditions.jar",
        subcommands = CheckCommand.class,
        mixinStandardHelpOptions = true,
        description =
                "Checks a Spring Boot application against its deployment, before a rollout and without any server.")
public final class ConditionsCommand {

    private ConditionsCommand() {}

    public static void main(String[] arguments) {
        var command = new CommandLine(new ConditionsCommand())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(120)
                .setParameterExceptionHandler((wrong, all) -> refuse(wrong.getCommandLine(), usageError(wrong)))
                .setExecutionExceptionHandler((failure, line, parsed) -> refuse(line, describe(failure)));
        command.getCommandSpec()
                .version("Conditions " + ConditionsCommand.class.getPackage().getImplementationVersion());
        // All that follows the two dashes is the application's, whatever it looks like.
        List<String> words = List.of(arguments);
        int end = words.contains("--") ? words.indexOf("--") : words.size();
        Objects.requireNonNull(command.getSubcommands().get("check"))
                .<CheckCommand>getCommand()
                .arguments
                .addAll(words.subList(Math.min(end + 1, words.size()), words.size()));
        System.exit(command.execute(words.subList(0, end).toArray(String[]::new)));
    }

    /** An argument that is in the wrong place may hold a secret, so it is named without its value. */
    private static String usageError(CommandLine.ParameterException wrong) {
        if (!(wrong instanceof CommandLine.UnmatchedArgumentException unmatched)) {
            return wrong.getMessage() + ". See --help.";
        }
        String name = unmatched.getUnmatched().get(0).split("=", 2)[0];
        return "Unknown argument " + name + ". "
                + (name.contains(".") && name.startsWith("--")
                        ? "The application's own arguments follow a lone --."
                        : unmatched.getSuggestions().isEmpty()
                                ? "See --help."
                                : "Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }

    private static String describe(Exception failure) {
        return failure instanceof BadInputException
                ? String.valueOf(failure.getMessage())
                : failure instanceof FileSystemException file
                        ? file.getFile() + ": " + BadInputException.reasonOf(file) + "."
                        : "The check could not be made: " + failure.getClass().getName();
    }

    private static int refuse(CommandLine command, String line) {
        command.getErr().println(line.replaceAll("[\\p{Cc}\\p{Cf}]", "?"));
        return 1;
    }
}
