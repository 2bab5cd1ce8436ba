package dev.conditions.diagnostics.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.Explanation;
import java.util.List;

/**
 * What a dry run has found.
 *
 * @param uncertain what only creating a bean would tell, as sentences without a full stop
 */
public record DryRunResult(List<Explanation> problems, List<String> uncertain, int points, int beans) {}
