package com.example.userstore;

import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;

/** Words the verdicts that Boot recorded for this application's own beans. */
final class Choices {

    private Choices() {}

    /** One line for each conditional bean, the chosen ones first. */
    static List<String> in(ConditionEvaluationReport report) {
        return report.getConditionAndOutcomesBySource().entrySet().stream()
                .filter(source -> source.getKey().startsWith(Choices.class.getPackageName()))
                .map(source -> line(source.getKey(), source.getValue()))
                .sorted()
                .toList();
    }

    private static String line(String source, ConditionEvaluationReport.ConditionAndOutcomes outcomes) {
        boolean chosen = outcomes.isFullMatch();
        String reasons = outcomes.stream()
                .map(ConditionEvaluationReport.ConditionAndOutcome::getOutcome)
                .filter(outcome -> outcome.isMatch() == chosen)
                .map(ConditionOutcome::getMessage)
                .collect(Collectors.joining("; "));
        String bean = source.substring(source.indexOf('#') + 1);
        return (chosen ? "Chosen   " : "Skipped  ") + bean + ": " + reasons;
    }
}
