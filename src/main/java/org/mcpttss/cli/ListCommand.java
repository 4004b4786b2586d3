package org.mcpttss.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mcpttss.input.Json;
import org.mcpttss.report.Visible;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Coverage;

/** Prints the catalogue. */
final class ListCommand implements Command {

    @Override
    public Usage usage() {
        return new Usage(
                "list", "[CASE...]", "lists the cases", Selection.flagsAfter(Flag.JSON, Flag.COVERAGE, Flag.TESTCASES));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        List<CaseFile> cases = Selection.of(arguments, arguments.catalogue());
        if (arguments.has(Flag.JSON)) {
            host.out().println(cases.stream().map(ListCommand::json).collect(Collectors.joining(",\n", "[\n", "\n]")));
        } else if (arguments.has(Flag.COVERAGE)) {
            host.out().print(Coverage.table(cases));
        } else {
            int width =
                    cases.stream().mapToInt(file -> file.id().length()).max().orElse(1);
            cases.forEach(file -> host.out()
                    .println(Visible.text(String.format(
                            "%-" + width + "s  %-11s  %s",
                            file.id(),
                            file.origin().kind(),
                            file.title()))));
        }
        return Exit.PASSED;
    }

    private static String json(CaseFile file) {
        Map<String, Object> origin = new LinkedHashMap<>();
        origin.put("kind", file.origin().kind());
        origin.put("from", file.origin().from());
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", file.id());
        json.put("title", file.title());
        json.put("origin", origin);
        json.put("requires", file.requires());
        json.put("tags", file.tags());
        json.put("purposes", file.purposes());
        return Json.write(json);
    }
}
