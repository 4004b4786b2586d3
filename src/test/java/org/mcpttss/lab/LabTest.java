package org.mcpttss.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mcpttss.cli.Serving;
import org.mcpttss.e2e.Folders;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;
import tools.jackson.databind.JsonNode;

/** Queues, campaigns and the operator's answers, without a browser. */
public class LabTest {
    private static final String CASE = """
            format: 1
            id: %s
            title: Asks the operator
            origin: {kind: derived, from: RFC 3261}
            purposes: {1: Tells the user.}
            requires: [%s]
            steps:
              - %s
            """;
    private static final String CHECK = "{st: 1, check: call-established, tp: 1, verdict: P}";

    private Path folder;
    private Path campaign;
    private Handset handset;

    @BeforeMethod
    public void writeFiles() throws IOException {
        folder = Folders.fresh();
        campaign = folder.resolve("reports/campaigns/bench-phone/main");
        handset = new Handset();
        Path cases = Files.createDirectory(folder.resolve("cases"));
        Files.writeString(cases.resolve("a.yaml"), CASE.formatted("a", "", CHECK));
        Files.writeString(cases.resolve("b.yaml"), CASE.formatted("b", "", "{st: 1, wait: 300s, tp: 1, verdict: P}"));
        Files.writeString(cases.resolve("c.yaml"), CASE.formatted("c", "transfer", CHECK));
    }

    @AfterMethod(alwaysRun = true)
    public void switchOff() {
        handset.close();
    }

    private Serving serve(String command, String... more) throws IOException {
        Stream<String> words = Stream.of(
                command,
                "--profile=" + handset.profile(folder),
                "--testcases=" + folder.resolve("cases"),
                "--out=" + folder.resolve("reports"));
        return new Serving(Map.of(), Stream.concat(words, Stream.of(more)).toList());
    }

    private static JsonNode runA(Page page, String answer) throws IOException {
        page.act("run", "id", "a");
        page.answer("reset", "done");
        page.answer("1", answer);
        return page.await("/busy", "false");
    }

    @Test
    public void anAbortKeepsTheRunningCaseAsInconclusiveWithItsNoteAndDropsTheQueue() throws IOException {
        try (Serving lab = serve("lab")) {
            Page page = new Page(lab.page());
            page.act("run", "id", "b", "id", "a");
            page.answer("reset", "done");
            JsonNode waiting = page.await("/live/countdown/of", "300000");
            assertThat(waiting.get("queue").toString()).isEqualTo("[\"a\"]");
            assertThat(page.post("profile", "name", "built-in reference UE").status())
                    .isEqualTo(409);
            page.act("note", "key", waiting.at("/live/key").asString(), "text", "The battery\nran out");
            page.act("abort");

            JsonNode after = page.await("/busy", "false");
            assertThat(after.get("cases")
                            .valueStream()
                            .map(one -> one.get("verdict").asString() + " " + one.get("left")))
                    .containsExactly("NONE true", "INCONC true", "SKIPPED false");
            assertThat(RunFolder.read(campaign.resolve("run-0001"))
                            .cases()
                            .get(0)
                            .notes())
                    .containsExactly("The battery ran out");
            assertThat(runA(page, "yes").at("/cases/0/verdict").asString()).isEqualTo("PASS");
        }
    }

    @Test
    public void anAnswerCountsOnlyForItsOwnQuestion() throws IOException {
        try (Serving lab = serve("lab")) {
            Page page = new Page(lab.page());
            page.act("run", "id", "a");
            String reset =
                    page.await("/question/step", "reset").at("/question/id").asString();
            page.answer("reset", "done");
            String check = page.await("/question/step", "1").at("/question/id").asString();

            assertThat(page.post("answer", "question", reset, "result", "yes").status())
                    .isEqualTo(409);
            assertThat(page.post("answer", "question", check, "result", "done").status())
                    .isEqualTo(409);
            page.answer("1", "no");
            assertThat(page.await("/busy", "false").at("/cases/0/verdict").asString())
                    .isEqualTo("FAIL");
        }
    }

    @Test
    public void aDamagedOrUnfinishedAttemptIsNeverTakenForThePassBeforeIt() throws IOException {
        try (Serving lab = serve("lab")) {
            runA(new Page(lab.page()), "yes");
            runA(new Page(lab.page()), "no");
        }
        RunResult first = RunFolder.read(campaign.resolve("run-0001"));
        Files.writeString(campaign.resolve("run-0002/results.json"), "{");
        CaseResult unrun = first.cases().get(0).overruled(Verdict.NONE, "Not run.");
        RunFolder.createUnder(campaign).begin(new RunResult(first.run(), List.of(unrun)));

        try (Serving lab = serve("lab")) {
            JsonNode state = new Page(lab.page()).json("state");
            assertThat(state.at("/cases/0/verdict").asString()).isEqualTo("NONE");
            assertThat(state.at("/problems/0").asString()).contains("run-0002 cannot be read");
        }
        assertThat(RunFolder.read(campaign.resolve("report")).run().problems())
                .anyMatch(one -> one.contains("run-0002"));
    }

    @Test
    public void eachCampaignAndEachProfileHasVerdictsOfItsOwn() throws IOException {
        Files.writeString(folder.resolve("typo.yaml"), "format: 1\nnmae: x\n");
        Files.writeString(
                folder.resolve("other.yaml"),
                "format: 1\nname: ../other\nss: {sip-port: 0}\nue: {preamble: register}\n");
        try (Serving lab = serve("lab")) {
            Page page = new Page(lab.page());
            runA(page, "yes");
            page.act("campaign", "name", "firmware-2");
            assertThat(page.json("state").at("/cases/0/verdict").asString()).isEqualTo("NONE");
            page.act("campaign", "name", "main");
            assertThat(page.post("campaign", "name", "../up").status()).isEqualTo(422);
            assertThat(page.post("profile", "name", "typo.yaml").body()).contains("typo.yaml:2:1", "nmae");
            assertThat(page.post("profile", "name", "cases/a.yaml").status()).isEqualTo(404);
            assertThat(page.post("run", "id", "c").body()).contains("lacks transfer");
            assertThat(page.json("state").at("/cases/0/verdict").asString()).isEqualTo("PASS");

            page.act("profile", "name", "other.yaml");
            JsonNode other = page.json("state");
            assertThat(other.at("/cases/0/verdict").asString()).isEqualTo("NONE");
            assertThat(other.at("/client/text").asString()).contains("not registered");
            assertThat(other.get("folder").asString()).startsWith("reports/campaigns/p___other-");
        }
    }

    @Test
    public void aPlainRunAsksAtThePageAndTheLabListsItAfterwards() throws IOException {
        Path earlier = folder.resolve("earlier");
        try (Serving run = serve("run", "a")) {
            Page page = new Page(run.page());
            page.answer("reset", "done");
            page.act(
                    "note",
                    "key",
                    page.await("/question/step", "1").at("/live/key").asString(),
                    "text",
                    "A dim screen");
            assertThat(page.get("reports/index.html").status()).isEqualTo(404);
            page.answer("1", "no");
            assertThat(run.exitCode()).as(run.output()).isEqualTo(1);
        }
        Files.move(folder.resolve("reports"), earlier);
        Files.move(earlier, Files.createDirectory(folder.resolve("reports")).resolve("monday"));

        try (Serving lab = serve("lab")) {
            Page page = new Page(lab.page());
            JsonNode listed = page.json("runs").get(0);
            assertThat(listed.get("verdict").asString() + " "
                            + listed.get("text").asString())
                    .isEqualTo("FAIL bench-phone: 1 case: 1 failed");
            assertThat(page.get("reports/monday/index.html").body()).contains("A dim screen");
        }
    }

    @Test
    public void aPortInUseIsTheSetUpsFault() throws IOException {
        try (Serving first = serve("lab");
                Serving second = serve("lab", "--listen=" + first.page().getAuthority())) {
            assertThat(second.exitCode()).isEqualTo(3);
            assertThat(second.output())
                    .contains("The page cannot listen on " + first.page().getAuthority());
        }
    }
}
