package org.mcpttss.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.mcpttss.Bench;
import org.mcpttss.Crowd;
import org.mcpttss.catalogue.Runs;
import org.mcpttss.profile.Profile;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SelfCheckTest {
    private static final Profile PROFILE = BuiltInUe.profile(List.of(), Map.of());
    private static final String URGENCY = "mcptt-info/anyExt/urgency-ind: {one-of: [low, normal, high]}";

    private Map<String, CompletableFuture<Tally>> tallies;

    @BeforeClass
    void checkTheCatalogue() {
        Runs.ids().forEach(Runs::plain);
        Runs.ids().forEach(Runs::withHabits);
        tallies = Crowd.start(
                Runs.ids(),
                2,
                id -> new SelfCheck(Bench.plan(id, PROFILE))
                        .with(Runs.plain(id))
                        .with(Runs.withHabits(id))
                        .tally());
    }

    @DataProvider
    Object[] cases() {
        return Runs.ids().toArray();
    }

    @Test(dataProvider = "cases")
    public void everyCheckOfTheCatalogueCanFailAndNothingLegalDoes(String id) {
        Tally tally = tallies.get(id).join();

        assertThat(tally.faults()).isEmpty();
        assertThat(tally.untrippable()).isEmpty();
        // A silence is one check, and off the network or in HTTP a client has far fewer choices.
        boolean rich = !id.startsWith("off-network/")
                && Bench.plan(id, PROFILE)
                        .body()
                        .steps()
                        .anyMatch(step -> step instanceof Step.Expect expect
                                && !expect.forbidden()
                                && (expect.table().isSip() || expect.table().isFloor()));
        assertThat(tally.provedChecks()).isGreaterThan(rich ? 5 : 0);
        if (rich) {
            assertThat(tally.legalChanges()).isGreaterThan(5);
        }
    }

    /** Case 6.2.12 with one row of its request written otherwise. */
    private static TestCase withRow(String row) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "cases");
        Path messages = Files.createDirectories(folder.resolve("common/messages"));
        String table = Files.readString(Bench.TESTCASES.resolve("common/messages/call-back.yaml"));
        assertThat(table).contains(URGENCY);
        Files.writeString(messages.resolve("call-back.yaml"), table.replace(URGENCY, row));
        Files.copy(Bench.TESTCASES.resolve("call-back/6.2.12.yaml"), folder.resolve("6.2.12.yaml"));
        Catalogue catalogue = new Catalogue(folder, Bench.TESTCASES);
        return catalogue.plan(catalogue.all(), PROFILE).get(0);
    }

    @Test
    public void aMatcherThatAcceptsAnyValueIsNoticed() throws IOException {
        TestCase broken = withRow("mcptt-info/anyExt/urgency-ind: {present: true}");

        Tally tally = new SelfCheck(Bench.plan("6.2.12", PROFILE), broken)
                .with(Runs.plain("6.2.12"))
                .tally();

        assertThat(tally.isClean()).isFalse();
        assertThat(tally.faults())
                .hasSize(2)
                .allMatch(fault ->
                        fault.matches("step (2|10): mcptt-info/anyExt/urgency-ind changed to .* goes unnoticed.*"));
    }

    @Test
    public void aMatcherThatRefusesLegalVarietyIsNoticed() throws IOException {
        TestCase fussy = withRow("mcptt-info/anyExt: {present: true}\n      Content-Type;boundary: {pattern: '[^ ]+'}");

        assertThat(new SelfCheck(fussy).with(Runs.plain("6.2.12")).tally().faults())
                .anyMatch(fault -> fault.startsWith("step 2: a quoted boundary is legal, but gives FAIL at step 2"));
    }

    @Test
    public void aCheckThatCannotFailIsNamed() throws IOException {
        TestCase idle = withRow("mcptt-info/anyExt/urgency-ind: {pattern: '.*', optional: true}");

        Tally tally = new SelfCheck(idle).with(Runs.plain("6.2.12")).tally();

        assertThat(tally.isClean()).isFalse();
        assertThat(tally.untrippable())
                .hasSize(2)
                .allMatch(check -> check.contains("urgency-ind") && check.contains("call-back.yaml:"));
    }

    @Test
    public void anXpathIsTrippedByGuessing() throws IOException {
        TestCase xpath = withRow("resource-lists: {xpath: 'count(//m:entry) = 1'}");
        TestCase always = withRow("resource-lists: {xpath: 'count(//m:entry) >= 0'}");

        assertThat(new SelfCheck(xpath).with(Runs.plain("6.2.12")).tally().isClean())
                .isTrue();
        assertThat(new SelfCheck(always).with(Runs.plain("6.2.12")).tally().untrippable())
                .hasSize(2);
    }
}
