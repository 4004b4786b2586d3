package org.mcpttss.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.mcpttss.input.Durations;
import org.mcpttss.report.Visible;
import org.mcpttss.result.Level;
import org.mcpttss.table.Row;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Phase;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** Prints one case as a table, with every procedure and default resolved. */
final class ShowCommand implements Command {

    @Override
    public Usage usage() {
        return new Usage(
                "show",
                "CASE",
                "shows a case with every default resolved",
                List.of(Flag.PROFILE, Flag.SET, Flag.TESTCASES));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        if (arguments.operands().size() != 1) {
            throw Arguments.PROGRAM.error("show takes one case, such as: show 6.2.12");
        }
        Catalogue catalogue = arguments.catalogue();
        List<String> lines = new ArrayList<>();
        for (TestCase testCase : catalogue.plan(catalogue.select(arguments.operands()), arguments.profile())) {
            head(testCase.file(), lines);
            lines.add(String.format("%-9s %-3s %-3s %-3s %s", "St", "U-S", "TP", "P/F", "Procedure"));
            flow(testCase.all(), "", lines);
            messages(testCase, lines);
        }
        host.out()
                .println(lines.stream()
                        .map(line -> Visible.text(line.stripTrailing()))
                        .collect(Collectors.joining("\n")));
        return Exit.PASSED;
    }

    private static void head(CaseFile file, List<String> lines) {
        lines.add(file.id() + "  " + file.title());
        lines.add("Origin: " + file.origin().kind() + ", from " + file.origin().from());
        if (!file.requires().isEmpty()) {
            lines.add("Requires: " + String.join(", ", file.requires()));
        }
        lines.add("");
        file.purposes().forEach((purpose, text) -> lines.add("Test purpose " + purpose + ": " + text));
        file.notChecked().forEach(sentence -> lines.add("Not checked: " + sentence));
        lines.add("");
    }

    private static void flow(Flow flow, String indent, List<String> lines) {
        if (flow instanceof Step step) {
            String direction = step instanceof Step.Expect ? "-->" : step instanceof Step.Send ? "<--" : "-";
            Step.Head head = step.head();
            String remarks = (head.phase() == Phase.BODY
                            ? ""
                            : " [" + head.phase().word() + "]")
                    + (head.level() == Level.MUST ? "" : " [" + head.level().word() + "]")
                    + (head.delay().isZero() ? "" : " [after a pause of " + Durations.text(head.delay()) + "]")
                    + (step instanceof Step.User user && user.within() != null
                            ? " [within " + Durations.text(user.within()) + "]"
                            : "");
            lines.add(String.format(
                    "%-9s %-3s %-3s %-3s %s",
                    step.label(),
                    direction,
                    Objects.requireNonNullElse(head.purpose(), ""),
                    head.column(),
                    indent + step.text() + remarks));
            return;
        }
        for (int i = 0; i < flow.parts().size(); i++) {
            String heading = flow.heading(i == 0);
            if (!heading.isEmpty()) {
                lines.add(" ".repeat(22) + indent + heading);
            }
            flow(flow.parts().get(i), heading.isEmpty() ? indent : indent + "  ", lines);
        }
    }

    /** Steps with the same contents share one listing. */
    private static void messages(TestCase testCase, List<String> lines) {
        Map<List<String>, List<String>> labels = new LinkedHashMap<>();
        for (Step step : testCase.steps()) {
            if (step instanceof Step.Exchange exchange
                    && !exchange.table().rows().isEmpty()) {
                boolean checked = step instanceof Step.Expect;
                List<String> listing = new ArrayList<>(
                        List.of(exchange.table().title() + (checked ? " from the UE" : " from the SS")));
                exchange.table().rows().forEach(row -> listing.add(row(row, checked)));
                labels.computeIfAbsent(listing, key -> new ArrayList<>()).add(step.label());
            }
        }
        labels.forEach((listing, steps) -> {
            lines.add("");
            lines.add(listing.get(0) + (steps.size() == 1 ? ", step " : ", steps ") + String.join(", ", steps));
            lines.addAll(listing.subList(1, listing.size()));
        });
    }

    private static String row(Row row, boolean checked) {
        String expectation = row.expectation(Values.NONE);
        return checked
                ? String.format("  %-42s %-6s %s  [%s]", row.path(), row.level().word(), expectation, row.clause())
                : String.format("  %-42s %s", row.path(), expectation);
    }
}
