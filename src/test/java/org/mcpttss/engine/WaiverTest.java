package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.testng.annotations.Test;

/** A rule that the profile waives. */
public class WaiverTest {
    private static final String PING = """
            steps:
              - {st: 1, user: end-call}
              - {st: 2, expect: ping, tp: 1, verdict: P, fields: {Date: {absent: true}}}
              - {st: 3, send: 200}
            """;

    private static CaseResult run(String setting, String... headers) {
        Puppet ue = new Puppet()
                .set("waivers.1.field=Privacy")
                .set("waivers.1.reason=Mended in 2.1")
                .set(setting);
        return ue.sendsAt("1", ue.message("ping", headers)).run(PING);
    }

    @Test
    public void theCaseGoesOnAndTheFindingStays() {
        CaseResult result = run("waivers.1.clause=RFC 3428", "Privacy: id");

        assertThatCase(result).passed();
        assertThat(result.reason()).endsWith("with 1 deviation waived.");
        assertThat(result.findings())
                .extracting(Finding::field, Finding::waiver)
                .containsExactly(tuple("Privacy", "Mended in 2.1"));
    }

    @Test
    public void itCoversNoOtherFieldClauseOrCase() {
        assertThatCase(run("waivers.1.case=t", "Privacy: id", "Date: now")).failedAt("2");
        assertThatCase(run("waivers.1.clause=RFC 3261", "Privacy: id")).failedAt("2");
        assertThatCase(run("waivers.1.case=other", "Privacy: id")).failedAt("2");
    }
}
