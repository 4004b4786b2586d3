package org.mcpttss.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mcpttss.Bench;
import org.mcpttss.Crowd;
import org.mcpttss.engine.Engine;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.xml.XmlSchema;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Level;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.testcase.TestCase;
import org.testng.ITestContext;
import org.testng.annotations.BeforeSuite;
import org.testng.annotations.BeforeTest;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Every case against the reference UE, over real sockets. */
public class CatalogueTest {

    @BeforeSuite
    void startTheSlowCase() {
        Runs.startSlow();
    }

    @BeforeTest
    void recordWhileTheMachineIsQuiet(ITestContext context) {
        if (Crowd.goesFirst(context)) {
            Runs.record();
        }
    }

    @DataProvider
    Object[] cases() {
        return Runs.ids().toArray();
    }

    @Test(dataProvider = "cases")
    public void theReferenceUePassesEveryPurposeWithNoWarning(String id) {
        assertThatCase(Runs.plain(id)).passedClean();
        assertThat(Runs.plain(id).purposes().values()).containsOnly(Verdict.PASS);
    }

    @Test(dataProvider = "cases")
    public void everyLegalHabitAtOncePassesOverTcp(String id) {
        assertThatCase(Runs.withHabits(id)).passedClean();
    }

    @Test(dataProvider = "cases")
    public void whatTheSsSendsIsWellFormedAndValid(String id) {
        List<SipMessage> sent = messages(Runs.plain(id), TraceEntry.Kind.TO_UE);

        // A sign-in may end at the identity server.
        assertThat(Runs.plain(id).trace()).anyMatch(entry -> entry.kind() == TraceEntry.Kind.TO_UE);
        assertThat(sent).allSatisfy(message -> {
            assertThat(message.message().defects()).isEmpty();
            message.root()
                    .first("mcptt-info")
                    .ifPresent(info -> assertThat(
                                    XmlSchema.of(PartType.MCPTT_INFO.xml().orElseThrow())
                                            .orElseThrow()
                                            .validate(info.xml()))
                            .isEmpty());
        });
    }

    private static List<SipMessage> messages(CaseResult result, TraceEntry.Kind kind) {
        return result.trace().stream()
                .filter(entry ->
                        entry.kind() == kind && entry.packet().protocol().equals("sip"))
                .map(entry -> SipDecoder.decode(entry.packet().bytes()))
                .toList();
    }

    /** A habit, a case that it changes, and two steps whose messages it puts in this order. */
    @DataProvider(parallel = true)
    Object[][] orders() {
        return new Object[][] {
            {"", "private-call/cancel-called-user", "2.2", "2.3"},
            {"cancel-487-first", "private-call/cancel-called-user", "2.3", "2.2"},
            {"", "forwarding/manual-forwarding-user", "2.4", "2.2"},
            {"forward-message-first", "forwarding/manual-forwarding-user", "2.3", "2.4"},
            {"", "forwarding/immediate-caller", "3.2", "3.4"},
            {"result-after-final", "forwarding/immediate-caller", "3.4", "3.2"},
            {"", "transfer/unannounced-transferring-user", "3.2.1", "3.3"},
            {"release-early", "transfer/unannounced-transferring-user", "3.3", "3.2.1"},
            {"reliable-ringing", "6.2.8", "1.4b1", "1.4b3"},
        };
    }

    @Test(dataProvider = "orders")
    public void eachAllowedOrderPasses(String habit, String id, String first, String second) {
        CaseResult result = (habit.isEmpty()
                        ? Bench.referenceUe()
                        : Bench.referenceUe().withHabit(habit))
                .withLongPauses()
                .run(id);

        assertThatCase(result).passedClean();
        assertThat(result.trace().stream().map(TraceEntry::step)).containsSubsequence(first, second);
    }

    /** A case, and what the UE writes in it only by habit. */
    @DataProvider
    Object[][] spellings() {
        return new Object[][] {
            {"forwarding/immediate-caller", "forwarding-private-call-response"},
            {"forwarding/immediate-caller", "Priv-Answer-Mode: Manual"},
            {"6.2.3", "call-forwarding-ind>false"},
            {"transfer/announced-transferring-user", "a=inactive"},
            {"private-call/refresh-by-client", "UPDATE sip:"},
        };
    }

    @Test(dataProvider = "spellings")
    public void eachAllowedSpellingIsAmongThePassingRuns(String id, String spelling) {
        Predicate<SipMessage> hasIt =
                message -> message.message().bytes().latin1().contains(spelling);

        assertThat(messages(Runs.withHabits(id), TraceEntry.Kind.FROM_UE)).anyMatch(hasIt);
        assertThat(messages(Runs.plain(id), TraceEntry.Kind.FROM_UE)).noneMatch(hasIt);
    }

    @Test
    public void bothFormsOfTheAnswerPass() {
        Function<CaseResult, String> type = result -> messages(result, TraceEntry.Kind.FROM_UE).stream()
                .filter(message -> message.sdp().isPresent())
                .findFirst()
                .orElseThrow()
                .value("Content-Type");

        assertThat(type.apply(Runs.plain("6.2.12"))).isEqualTo("multipart/mixed");
        assertThat(type.apply(Runs.withHabits("6.2.12"))).isEqualTo("application/sdp");
    }

    @Test
    public void speechFlowsFromTheSsWhileACallIsUpAndNotAfter() {
        List<TraceEntry> trace = Runs.plain("private-call/media").trace();
        Function<String, Long> timeOf = step -> trace.stream()
                .filter(entry -> step.equals(entry.step()))
                .findFirst()
                .orElseThrow()
                .micros();
        List<TraceEntry> speech = trace.stream()
                .filter(entry -> entry.kind() == TraceEntry.Kind.TO_UE
                        && entry.packet().protocol().equals("rtp"))
                .toList();

        assertThat(speech)
                .allSatisfy(entry -> assertThat(
                                RtpCodec.decode(entry.packet().bytes(), false).defects())
                        .isEmpty());
        assertThat(speech).anyMatch(entry -> entry.micros() < timeOf.apply("3.2"));
        assertThat(speech).anyMatch(entry -> entry.micros() > timeOf.apply("5.7"));
        assertThat(speech)
                .noneMatch(entry -> entry.micros() > timeOf.apply("3.3") && entry.micros() < timeOf.apply("5.2"));
    }

    @Test
    public void aMutedClientFailsOnlyTheCasesAboutSpeech() {
        List<String> ids = List.of(
                "private-call/media",
                "floor/voice",
                "6.2.3",
                "6.2.8",
                "6.2.12",
                "6.2.1",
                "6.1.1.21",
                "forwarding/immediate-caller");

        Map<String, CompletableFuture<CaseResult>> runs =
                Crowd.start(ids, 30, id -> Bench.referenceUe().withFault("mute").run(id));

        assertThat(ids.stream().filter(id -> runs.get(id).join().verdict() != Verdict.PASS))
                .containsExactly("private-call/media", "floor/voice");
    }

    @DataProvider(parallel = true)
    Object[] listeners() {
        return new Object[] {"6.2.14", "6.2.17"};
    }

    @Test(dataProvider = "listeners")
    public void aListenerWhoSpeaksFails(String id) {
        CaseResult result =
                Bench.referenceUe().withFault("talk-while-listening").run(id);

        assertThatCase(result).hasVerdict(Verdict.FAIL).hasPurpose("1", Verdict.FAIL);
        assertThat(result.faults()).extracting(Finding::field).containsExactly("rtp");
    }

    @Test
    public void aClientThatTellsTheUserNothingIsWarnedAndFailsOnlyAStrictRun() {
        CaseResult lenient = Bench.referenceUe().withFault("tell-nothing").run("forwarding/immediate-caller");

        assertThatCase(lenient).passed();
        assertThat(lenient.findings())
                .extracting(Finding::step, Finding::level)
                .containsExactly(tuple("2.7", Level.ADVICE), tuple("4.2.5", Level.STRICT));
        assertThatCase(Bench.referenceUe().withFault("tell-nothing").strict().run("forwarding/immediate-caller"))
                .failedAt("4.2.5");
    }

    @Test
    public void aClientThatTakesOneCallSkipsTheSimultaneousCases() {
        BuiltInUe client = new BuiltInUe(BuiltInUe.profile(List.of("ue.max-calls=1"), Map.of()), Set.of(), Set.of());

        assertThat(Bench.CATALOGUE.plan(Bench.CATALOGUE.all(), client.profile()))
                .filteredOn(one -> Engine.skipped(one, client.profileFor(one)).isPresent())
                .extracting(TestCase::id)
                .containsExactlyElementsOf(Runs.ids().stream()
                        .filter(id -> id.startsWith("simultaneous/"))
                        .toList());
    }
}
