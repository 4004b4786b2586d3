package org.mcpttss.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import org.mcpttss.Bench;
import org.mcpttss.e2e.Rig;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.testng.annotations.Test;

/** The whole sign-in, in the set-ups that the catalogue's own runs leave out. */
public class SignInTest {

    @Test
    public void theReferenceUeSignsInWithASimAndThroughTheProxy() {
        CaseResult result = Bench.referenceUe()
                .set("web.proxy=true")
                .set("ue.auth.scheme=aka")
                .set("ue.auth.k=465b5ce8b199b49faa5f0a2ee238a6bc")
                .set("ue.auth.op=cdc202d5123e20f62b6d676ac72cb318")
                .withHabit("use-http-proxy")
                .strict()
                .run("5.1");

        assertThatCase(result).passedClean();
        assertThat(result.trace().stream().map(TraceEntry::summary))
                .anyMatch(summary -> summary.startsWith("HTTP GET http://xcap.gms.mcptt.example.org/"));
    }

    @Test
    public void aSignedInClientLearnsOfATemporaryGroupFromItsDocument() {
        CaseResult result = Bench.referenceUe().set("ue.preamble=full").run("6.1.1.10");

        assertThatCase(result).passedClean();
        assertThat(result.trace())
                .anyMatch(entry -> entry.packet() != null
                        && entry.packet().bytes().latin1().contains("temporary-MCPTT-group-ID=\"sip:group-t@"));
    }

    @Test
    public void aClientThatNeverReachesTheIdentityServerIsNotFailed() throws Exception {
        try (Rig rig =
                new Rig("ue.preamble=full", "ue.auth.scheme=digest", "ue.auth.password=x", "timers.sign-in=50ms")) {
            CaseResult result = rig.start("testcases/sign-in/5.1.yaml").result();

            assertThatCase(result).hasVerdict(Verdict.INCONC);
            assertThat(result.reason()).contains("no authentication request", "ue-init-config");
        }
    }
}
