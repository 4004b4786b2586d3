package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.util.ArrayList;
import java.util.List;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.CaseResult;
import org.testng.annotations.Test;

/** Subscriptions that steps serve, beside those that they do not. */
public class SubscriptionTest {
    private static final String WATCHES = """
            steps:
              - {st: 1, user: end-call}
              - {st: 2, expect: watch, dialog: status, tp: 1, verdict: P}
              - {st: 3, send: 200}
              - {st: 4, send: news, dialog: status}
              - {st: 5, expect: any-ok, tp: 1, verdict: P}
            """;

    @Test
    public void theNotificationIsInsideItsDialogAndThePostambleEndsIt() {
        Puppet ue = new Puppet();
        List<SipMessage> notifications = new ArrayList<>();
        ue.on("NOTIFY", notify -> {
            notifications.add(notify);
            ue.send(Puppet.response(200, notify));
        });

        CaseResult result = ue.sendsAt(
                        "1", ue.request("SUBSCRIBE", "Event: reg"), ue.request("SUBSCRIBE", "Event: presence"))
                .run(WATCHES);

        assertThatCase(result).passed();
        assertThat(notifications)
                .extracting(
                        SipMessage::callId,
                        SipMessage::toTag,
                        SipMessage::sequence,
                        notify -> notify.value("Subscription-State"))
                .containsExactly(tuple("call2", "a", 1L, "active"), tuple("call2", "a", 2L, "terminated"));
    }

    @Test
    public void theSameRequestForAnotherServiceIsNotTheSteps() {
        Puppet ue = new Puppet();
        String data = ue.request(
                "SUBSCRIBE", "Event: presence", "P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcdata");

        assertThatCase(ue.sendsAt("1", data).run(WATCHES)).failedAt("2");
    }

    @Test
    public void aRegistrationDuringThePostambleIsNotRefused() {
        Puppet ue = new Puppet();
        ue.on("NOTIFY", notify -> {
            if (notify.sequence() == 2) {
                ue.send(ue.request("REGISTER"));
            }
            ue.in(50, () -> ue.send(Puppet.response(200, notify)));
        });

        CaseResult result =
                ue.sendsAt("1", ue.request("SUBSCRIBE", "Event: presence")).run(WATCHES);

        assertThat(Puppet.sent(result, "200 OK (REGISTER)")).hasSize(1);
    }
}
