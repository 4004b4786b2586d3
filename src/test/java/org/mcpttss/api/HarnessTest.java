package org.mcpttss.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.mcpttss.e2e.Folders;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The API as a client team calls it. The example project has a client that speaks SIP. */
public class HarnessTest {

    private static HarnessBuilder client(User user) {
        return Harness.forClient("screen")
                .set("ss.sip-port", 0)
                .testcases(Folders.CASES)
                .user(user);
    }

    @Test
    public void theLambdasRepliesDecideAndTheReportsHoldEveryCase() throws IOException {
        Path reports = Folders.fresh();
        List<String> asked = new CopyOnWriteArrayList<>();
        User user = action -> {
            if (!action.name().equals("check")) {
                return Reply.DONE;
            }
            asked.add(action.caseId() + " " + action.step() + " " + action.arg("shown"));
            return Reply.of(asked.size() == 1);
        };

        try (Harness harness = client(user).reportsUnder(reports).open()) {
            assertThat(harness.sipAddress().getPort()).isPositive();
            assertThatCase(harness.run("screen")).passedClean();
            assertThatCase(harness.run("screen")).failedAt("2").hasFaultsIn("user");
        }

        assertThat(asked).containsExactly("screen 2 call-established", "screen 2 call-established");
        assertThat(RunFolder.read(reports.resolve("run-0001")).cases())
                .extracting(CaseResult::verdict)
                .containsExactly(Verdict.PASS, Verdict.FAIL);
    }

    @DataProvider
    Object[][] brokenUsers() {
        return new Object[][] {
            {
                (User) action -> {
                    throw new AssertionError("no such button");
                },
                "60s",
                "threw java.lang.AssertionError: no such button when asked for reset"
            },
            {(User) action -> null, "60s", "it returned null"},
            {
                (User) action -> {
                    new CountDownLatch(1).await();
                    return Reply.DONE;
                },
                "100ms",
                "did not reply within"
            },
        };
    }

    @Test(dataProvider = "brokenUsers")
    public void aBrokenLambdaIsAnErrorAndNoFaultOfTheClient(User user, String limit, String reason) throws IOException {
        try (Harness harness = client(user).set("timers.upper-tester", limit).open()) {
            CaseResult result = harness.run("screen");

            assertThatCase(result).hasVerdict(Verdict.ERROR).hasFaultsIn();
            assertThat(result.reason()).contains(reason);
        }
    }

    @Test
    public void capabilitiesDecideWhichCasesAreListedAndRun() throws IOException {
        try (Harness harness =
                Harness.forReferenceUe().set("pics.call-back", false).open()) {
            assertThat(harness.cases("6.2.12", "6.2.4")).containsExactly("6.2.4");
            assertThatCase(harness.run("6.2.12")).hasVerdict(Verdict.SKIPPED);
            assertThatThrownBy(() -> harness.run("6.2.12x")).hasMessageContaining("Did you mean \"6.2.12\"?");
            assertThatThrownBy(() -> harness.run("call-back/*")).hasMessageContaining("run each of");
        }
    }

    @Test
    public void aClientWithNoUpperTesterIsRefused() {
        assertThatThrownBy(() -> Harness.forClient("phone").open()).hasMessageContaining("call user(...)");
    }
}
