package dev.conditions.autoconfigure.internal;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.result.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.springframework.aop.framework.AopInfrastructureBean;

/** The released interfaces, on top of the {@link Diagnosis}. As infrastructure, they are never proxied. */
public final class DefaultParts {

    private DefaultParts() {}

    public record DefaultAudit(Diagnosis diagnosis) implements ConditionAudit, AopInfrastructureBean {
        @Override
        public List<Finding> findings() {
            synchronized (diagnosis) {
                Output output = diagnosis.output();
                return diagnosis.ownFindings().stream()
                        .map(each -> new Finding(output.text(each.subject()), output.cause(each), output.fix(each)))
                        .toList();
            }
        }
    }

    public record DefaultExplainer(Diagnosis diagnosis) implements ConditionExplainer, AopInfrastructureBean {
        @Override
        public String explain(String beanOrType) {
            return diagnosis.explain(beanOrType, diagnosis.findings());
        }
    }

    public record DefaultReportWriter(Diagnosis diagnosis) implements ConditionReportWriter, AopInfrastructureBean {
        @Override
        public void write(Path file) throws IOException {
            diagnosis.writeReport(file, new Report(Report.Kind.START, diagnosis.findings(), false, null));
        }
    }
}
