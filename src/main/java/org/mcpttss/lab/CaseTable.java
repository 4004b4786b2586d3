package org.mcpttss.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Row;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** A case as its table, with every procedure and default resolved, for the page to draw. */
final class CaseTable {
    private final List<Map<String, Object>> lines = new ArrayList<>();

    private CaseTable() {}

    static Map<String, Object> of(TestCase testCase) {
        CaseTable table = new CaseTable();
        table.add(testCase.all(), 0);
        CaseFile file = testCase.file();
        return Map.of(
                "origin",
                file.origin().kind() + ", from " + file.origin().from(),
                "purposes",
                file.purposes().entrySet().stream()
                        .map(one -> List.of(one.getKey(), one.getValue()))
                        .toList(),
                "notChecked",
                file.notChecked(),
                "lines",
                table.lines);
    }

    private void add(Flow flow, int depth) {
        if (flow instanceof Step step) {
            lines.add(line(step, depth));
            return;
        }
        for (int i = 0; i < flow.parts().size(); i++) {
            String heading = flow.heading(i == 0);
            if (!heading.isEmpty()) {
                lines.add(Map.of("depth", depth, "text", heading));
            }
            add(flow.parts().get(i), heading.isEmpty() ? depth : depth + 1);
        }
    }

    private static Map<String, Object> line(Step step, int depth) {
        Step.Head head = step.head();
        Optional<MessageTable> table =
                step instanceof Step.Exchange exchange ? Optional.of(exchange.table()) : Optional.empty();
        boolean checked = step instanceof Step.Expect;
        return Map.of(
                "depth", depth,
                "label", step.label(),
                "text", step.text(),
                "phase", head.phase().word(),
                "direction", checked ? "-->" : step instanceof Step.Send ? "<--" : "-",
                "message", table.map(MessageTable::kind).orElse(""),
                "purpose", Objects.requireNonNullElse(head.purpose(), ""),
                "column", head.column(),
                "rows",
                        table.stream()
                                .flatMap(one -> one.rows().stream())
                                .map(row -> row(row, checked))
                                .toList());
    }

    private static List<Object> row(Row row, boolean checked) {
        return List.of(
                row.path(), row.expectation(Values.NONE), checked ? row.level().word() + ", " + row.clause() : "");
    }
}
