package org.mcpttss.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mcpttss.Bench;
import org.mcpttss.catalogue.Runs;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.CaseFile;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A capture judged with a case named. */
public class FollowingACaseTest {
    private static final long LONG_QUIET = 60_000_000;

    private static void assertSameAsLive(CaseResult live) throws IOException {
        RunResult judged = Captures.judge(Captures.own(live), List.of(), live.id());

        assertThat(judged.cases())
                .singleElement()
                .extracting(
                        CaseResult::verdict,
                        CaseResult::step,
                        CaseResult::reason,
                        CaseResult::purposes,
                        CaseResult::findings)
                .containsExactly(live.verdict(), live.step(), live.reason(), live.purposes(), live.findings());
    }

    /** A protected capture needs its keys; ProtectedRunTest has those. */
    private static Stream<CaseFile> inTheClear() {
        return Bench.CATALOGUE.all().stream().filter(file -> !file.tags().contains("security"));
    }

    @DataProvider
    Object[] cases() {
        return inTheClear().map(CaseFile::id).toArray();
    }

    /** Off the network only a profile can tell the clients apart; OffNetworkCaptureTest has that. */
    @DataProvider
    Object[] casesWithAServer() {
        return inTheClear()
                .filter(file -> !file.isOffNetwork())
                .map(CaseFile::id)
                .toArray();
    }

    @Test(dataProvider = "cases")
    public void theCaptureOfAPassingRunGivesItsVerdicts(String id) throws IOException {
        assertSameAsLive(Runs.plain(id));
        assertSameAsLive(Runs.withHabits(id));
    }

    @DataProvider(parallel = true)
    Object[][] faults() {
        return new Object[][] {
            {"6.2.12", "unknown-urgency"},
            {"6.2.12", "ill-formed-xml"},
            {"6.2.12", "silent-request"},
            {"6.2.12", "keep-cancelled-call-back"},
            {"6.2.12", "answer-before-accept"},
            {"6.2.12", "hide-incoming-call"},
            {"private-call/media", "wrong-payload-type"},
            {"private-call/media", "media-after-release"},
            {"forwarding/immediate-caller", "early-forwarding-result"},
            {"forwarding/immediate-caller", "tell-nothing"},
        };
    }

    @Test(dataProvider = "faults")
    public void theCaptureOfAFaultyRunGivesItsFindings(String id, String fault) throws IOException {
        CaseResult live = Bench.referenceUe().withFault(fault).run(id);

        assertThat(live.findings()).isNotEmpty();
        assertSameAsLive(live);
    }

    @Test
    public void aRunsCaptureThatIsCutOffDoesNotPass() throws IOException {
        byte[] whole = Files.readAllBytes(Captures.own(Runs.plain("6.2.12")));

        RunResult result = Captures.judge(Captures.file(Arrays.copyOf(whole, whole.length - 20)), List.of(), "6.2.12");

        assertThatCase(result.cases().get(0)).endedAt(Verdict.INCONC, "20").hasPurpose("2", Verdict.PASS);
        assertThat(result.run().problems()).singleElement().asString().contains("cut off");
    }

    @Test
    public void withoutTheUsersActionsSilenceProvesNothing() {
        CaseResult result = Captures.judge(Captures.sniffed(Runs.plain("6.2.12"), LONG_QUIET), "6.2.12")
                .cases()
                .get(0);

        assertThatCase(result).endedAt(Verdict.INCONC, "8");
        assertThat(result.purposes()).isEqualTo(Map.of("1", Verdict.PASS, "2", Verdict.INCONC, "3", Verdict.INCONC));
        assertThat(result.notChecked())
                .anyMatch(
                        sentence -> sentence.startsWith("Step 7 was not made, since a capture does not show the user"));
    }

    @Test(dataProvider = "casesWithAServer")
    public void aSniffedRunOfAGoodClientNeverFails(String id) {
        for (CaseResult live : List.of(Runs.plain(id), Runs.withHabits(id))) {
            Path capture = Captures.file(Captures.sniffed(live, LONG_QUIET).pcap());
            List<String> identities = List.of(
                    "users.b=sip:user-b@mcptt.example.org",
                    "users.c=sip:user-c@mcptt.example.org",
                    "users.d=sip:user-d@mcptt.example.org",
                    "timers.t100=1s",
                    "timers.t101=1s",
                    "timers.t104=1s");

            // A client that may not sign in, for one, sends nothing by which a capture could find it.
            boolean silent = live.trace().stream()
                    .noneMatch(entry -> entry.kind() == TraceEntry.Kind.FROM_UE
                            && !entry.packet().protocol().equals("http"));

            assertThat(Captures.judge(capture, identities, id).cases())
                    .hasSize(silent ? 0 : 1)
                    .flatMap(CaseResult::findings)
                    .noneMatch(Finding::fails);
            assertThat(Captures.judge(capture, List.of()).cases())
                    .flatMap(CaseResult::findings)
                    .noneMatch(Finding::fails);
        }
    }

    @Test
    public void aSniffedCaseThatNeedsNothingOfTheUserPasses() {
        assertThatCase(Captures.judge(Captures.sniffed(Runs.withHabits("6.2.4"), 0), "6.2.4")
                        .cases()
                        .get(0))
                .passed();
    }

    @Test
    public void aSniffedForbiddenMessageStillFails() {
        CaseResult live =
                Bench.referenceUe().withFault("keep-cancelled-call-back").run("6.2.12");

        assertThatCase(Captures.judge(Captures.sniffed(live, 0), "6.2.12")
                        .cases()
                        .get(0))
                .failedAt("8");
    }

    @Test
    public void aMissingAnswerFailsOnlyIfTheCaptureGoesOnLongEnough() {
        CaseResult live = Bench.referenceUe()
                .withFault("ignore-bye")
                .set("timers.reply=3s")
                .run("6.2.4");

        assertThatCase(Captures.judge(Captures.sniffed(live, 0), "6.2.4")
                        .cases()
                        .get(0))
                .endedAt(Verdict.INCONC, "2.2");
        assertThatCase(Captures.judge(Captures.sniffed(live, LONG_QUIET), "6.2.4")
                        .cases()
                        .get(0))
                .failedAt("2.2");
    }

    @Test
    public void aServerThatLeavesTheTableIsNotTheUesFault() {
        CaseResult result = Captures.judge(
                        Captures.sniffed(Runs.plain("private-call/not-authorised"), LONG_QUIET), "6.2.3")
                .cases()
                .get(0);

        assertThatCase(result).hasVerdict(Verdict.INCONC);
        assertThat(result.reason()).contains("sent 403 Forbidden (INVITE), which the table does not have there");
    }
}
