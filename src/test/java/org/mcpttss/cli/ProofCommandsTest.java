package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.mcpttss.e2e.Launch;
import org.mcpttss.port.capture.CaptureBuilder;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The commands judge and selfcheck. Each also runs as a process, since the launcher has options for them. */
public class ProofCommandsTest {

    @BeforeClass
    public void build() throws Exception {
        Launch.build();
    }

    @Test
    public void aRunsCaptureIsJudgedWithTheRunsExitCodeAndFindings() throws Exception {
        Call live = new Call().run("--fault unknown-urgency --out @out 6.2.12").exits(1);
        String capture = live.folder.resolve("out/6.2.12.pcap").toString();

        Launch followed =
                new Launch().run("judge --out out " + capture + " 6.2.12").exits(1);
        Call callByCall = new Call().run("judge --out @out " + capture).exits(1);

        assertThat(followed.results().cases().get(0).findings())
                .isEqualTo(live.results("out").cases().get(0).findings());
        assertThat(callByCall.out()).contains("FAIL  call-1", "mcptt-info/anyExt/urgency-ind");
        assertThat(callByCall.folder.resolve("out/index.html")).content().contains("urgent");
    }

    @Test
    public void aCaptureWithNothingInItExitsWithThreeAndAFileThatIsNoneWithTwo() throws Exception {
        Call empty = new Call();
        Files.write(empty.folder.resolve("empty.pcap"), new CaptureBuilder().pcap());

        assertThat(empty.run("judge --out @out @empty.pcap").exits(3).out()).contains("Nothing was judged");
        assertThat(new Launch()
                        .file("notes.txt", "This is no capture at all.\n")
                        .run("judge notes.txt")
                        .exits(2)
                        .err())
                .startsWith("notes.txt: ")
                .doesNotContain("\tat ");
    }

    @Test
    public void theSelfCheckPrintsItsCountsAndFailsOnACheckThatCannot() throws Exception {
        String idle = """
                format: 1
                id: idle
                title: A check that cannot fail
                origin: {kind: derived, from: RFC 3428 7}
                purposes: {1: Answers.}
                steps:
                  - {st: 1, send: call-back/response}
                  - {st: 2, expect: 200, tp: 1, verdict: P, fields: {Subject: {pattern: ".*", optional: true}}}
                """;

        assertThat(new Call().run("selfcheck 6.2.4").exits(0).out())
                .containsPattern("\\d\\d checks tripped, 0 that nothing could trip");
        assertThat(new Launch()
                        .file("idle.yaml", idle)
                        .run("selfcheck idle.yaml")
                        .exits(1)
                        .out())
                .containsPattern("nothing could trip: step 2, Subject .*idle.yaml:8");
    }
}
