package org.mcpttss.cli;

import java.nio.file.Path;
import java.util.List;
import org.mcpttss.report.Comparison;
import org.mcpttss.result.RunResult;
import org.mcpttss.testcase.Catalogue;

/** Tells what changed between two runs. */
final class CompareCommand implements Command {

    @Override
    public Usage usage() {
        return new Usage("compare", "BEFORE AFTER", "tells what broke and what was mended between two runs", List.of());
    }

    @Override
    public String notes() {
        return "\nExit code: 0 nothing got worse; 1 something did; 3 the later run is incomplete, or left out a pass.\n";
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        if (arguments.operands().size() != 2) {
            throw Arguments.PROGRAM.error(
                    "compare takes the folders of two runs, such as: compare reports/run-0001 reports/run-0002");
        }
        List<RunResult> runs = Catalogue.each(arguments.operands(), name -> Reports.read(Path.of(name)));
        Comparison comparison = new Comparison(runs.get(0), runs.get(1));
        host.out().println(comparison.text());
        return Exit.of(comparison.verdict());
    }
}
