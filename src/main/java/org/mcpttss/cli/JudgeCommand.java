package org.mcpttss.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.mcpttss.judge.CaptureJudge;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;

/** Gives verdicts from a packet capture. */
final class JudgeCommand implements Command {
    /** The report has the rest. */
    private static final int MOST_CASES_PRINTED = 30;

    @Override
    public Usage usage() {
        return new Usage(
                "judge",
                "CAPTURE [CASE...]",
                "gives verdicts from a pcap or pcapng file; call by call if no case is named",
                List.of(Flag.PROFILE, Flag.SET, Flag.TESTCASES, Flag.OUT, Flag.STRICT, Flag.BASELINE, Flag.TIME_SCALE));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        List<String> operands = arguments.operands();
        if (operands.isEmpty()) {
            throw Arguments.PROGRAM.error("judge takes a capture, such as: judge field.pcap 6.2.12");
        }
        // Reading the file keeps only one core busy.
        Preheating.background(RunFolder::warmUp);
        Catalogue catalogue = arguments.catalogue();
        List<CaseFile> cases =
                operands.size() == 1 ? List.of() : catalogue.select(operands.subList(1, operands.size()));
        CaptureJudge.Options options = new CaptureJudge.Options(
                catalogue,
                under -> arguments.profile("from the capture", under),
                arguments.has(Flag.PROFILE),
                cases,
                arguments.has(Flag.STRICT),
                arguments.timeScale());
        var baseline = arguments.baseline();
        RunResult judged = new CaptureJudge(Path.of(operands.get(0)), options).judge();
        RunResult result =
                baseline.map(known -> judged.with(judged.run().against(known))).orElse(judged);
        RunFolder folder = arguments.newFolder();
        Stream<CaseResult> shown = result.cases().size() <= MOST_CASES_PRINTED
                ? result.cases().stream()
                : result.cases().stream()
                        .filter(one -> one.verdict().compareTo(Verdict.PASS) > 0)
                        .limit(MOST_CASES_PRINTED);
        shown.forEach(one -> host.out().println(host.console().caseEnded(one)));
        return Reports.finish(folder, result, host);
    }
}
