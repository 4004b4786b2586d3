package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.mcpttss.e2e.Folders;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.Verdict;
import org.mcpttss.suite.Baseline;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Known failures, from the run that finds them to the run that is rid of them. */
public class BaselineTest {
    private static final String RUN = "--set timers.reply=60s " + Folders.CASES.resolve("request.yaml") + " ";
    private static final String KNOWN = """
            format: 1
            known-failures:
              - {case: request, step: 2, field: mcptt-info/anyExt/urgency-ind, reason: TICKET-7}
            """;

    static String allure(Call call, String run) throws IOException {
        StringBuilder all = new StringBuilder();
        for (String name : call.folder.resolve(run + "/allure-results").toFile().list()) {
            all.append(name.endsWith("-result.json") ? call.read(run + "/allure-results/" + name) : "");
        }
        return all.toString();
    }

    @Test
    public void aKnownFailureLeavesExitCodeZeroAndEveryReportShowsIt() throws IOException {
        Call call = new Call().run(RUN + "--fault unknown-urgency --out @first").exits(1);
        assertThat(call.run("baseline --reason TICKET-7 @first @known.yaml")
                        .exits(0)
                        .out())
                .isEqualTo("known.yaml: 1 added, 0 kept, 0 removed\n");

        call.run(RUN + "--fault unknown-urgency --baseline @known.yaml --out @second")
                .exits(0);

        String remark = "Known failure: step 2, mcptt-info/anyExt/urgency-ind (TICKET-7).";
        assertThat(call.out()).contains("KNOWN  request", remark, "1 case: 1 failed as known");
        assertThat(call.results("second").cases().get(0).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(call.read("second/junit.xml")).contains("failures=\"0\"", "<skipped message=\"" + remark);
        assertThat(call.read("second/summary.md")).contains("### Known failures", "| TICKET-7 |");
        assertThat(allure(call, "second")).contains("\"known\":true", remark);
        call.run("report @second").exits(0);
        call.run("report --baseline @known.yaml --out @third @first").exits(0);
    }

    @Test
    public void validateChecksABaseline() throws IOException {
        Call call = new Call().file("known.yaml", KNOWN).file("bad.yaml", KNOWN.replace("reason", "raeson"));

        assertThat(call.run("validate @known.yaml").exits(0).out()).contains("a valid baseline, 1 known");
        assertThat(call.run("validate @bad.yaml").exits(2).err()).contains("Did you mean \"reason\"?");
    }

    @Test
    public void aNewFailureInTheSameStepFailsTheRun() throws IOException {
        Call call = new Call()
                .file("known.yaml", KNOWN)
                .run(RUN + "--fault unknown-urgency --fault no-preferred-service --baseline @known.yaml --out @out")
                .exits(1);

        assertThat(call.out()).contains("FAIL  request  New failure: step 2, P-Preferred-Service.");
        assertThat(call.run("baseline @out @known.yaml").exits(0).out()).endsWith("1 added, 1 kept, 0 removed\n");
        assertThat(call.read("known.yaml")).contains("TICKET-7", "actual absent");
    }

    @Test
    public void aKnownFailureThatPassesFailsTheRunUntilItIsTakenOut() throws IOException {
        Call call = new Call()
                .file("known.yaml", KNOWN + "  - {case: other, step: 1, field: message, reason: not in this run}\n")
                .run(RUN + "--baseline @known.yaml --out @out")
                .exits(1);

        assertThat(call.out()).contains("MENDED  request", "Take it out of the baseline.");
        assertThat(call.read("out/junit.xml")).contains("<failure type=\"MENDED\"");
        assertThat(call.run("baseline @out @known.yaml").exits(0).out()).endsWith("0 added, 1 kept, 1 removed\n");
        assertThat(call.read("known.yaml")).contains("not in this run").doesNotContain("TICKET-7");
    }

    @Test
    public void aWaivedFaultIsInEveryReport() throws IOException {
        String waiver = "--set waivers.1.field=P-Preferred-Service --set waivers.1.reason=TICKET-9 ";
        Call call = new Call()
                .run(RUN + waiver + "--fault no-preferred-service --out @out")
                .exits(0);

        assertThat(List.of(call.out(), call.read("out/junit.xml"), allure(call, "out")))
                .allSatisfy(text -> assertThat(text).contains("waived", "waiver: TICKET-9"));
        assertThat(call.read("out/summary.md")).contains("### Waived by the profile", "| TICKET-9 |");
    }

    @Test
    public void anyTextComesBackFromTheFileUnchanged() throws IOException {
        String odd = "a\"b\\c\n\t\033[0m\u0085\u00A0\u202E\uFFFF: #ü😀";
        List<KnownFailure> entries = List.of(new KnownFailure("6.20", "1.10", odd, "${HOME} " + odd));
        Call call = new Call().file("known.yaml", Baseline.text(entries)).file("none.yaml", Baseline.text(List.of()));

        assertThat(Baseline.read(call.folder.resolve("known.yaml"))).isEqualTo(entries);
        assertThat(Baseline.read(call.folder.resolve("none.yaml"))).isEmpty();
    }

    @DataProvider
    Object[][] mistakes() {
        return new Object[][] {
            {KNOWN.replace(", reason: TICKET-7", ""), "known.yaml:3:5: the key \"reason\" is missing"},
            {KNOWN.replace("TICKET-7", "' '"), "a known failure needs its reason"},
            {KNOWN.replace("field", "feild"), "Did you mean \"field\"?"},
            {KNOWN + KNOWN.substring(KNOWN.indexOf("  - ")), "known.yaml:4:5: this case, step and field are already"},
            {"format: 1\nname: a profile\n", "unknown key \"name\""},
        };
    }

    @Test(dataProvider = "mistakes")
    public void aBadFileIsRefusedBeforeAnyCase(String text, String cause) throws IOException {
        Call call = new Call().file("known.yaml", text).run(RUN + "--baseline @known.yaml --out @out");

        assertThat(call.exits(2).err()).contains(cause);
        assertThat(call.folder.resolve("out")).doesNotExist();
    }
}
