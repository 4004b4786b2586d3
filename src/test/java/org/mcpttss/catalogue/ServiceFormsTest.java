package org.mcpttss.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.mcpttss.Bench;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.result.Bytes;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Step;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The legal forms of the services' messages that the reference UE does not use. */
public class ServiceFormsTest {
    private static final String GROUP_B =
            "<mcptt-request-uri><mcpttURI>sip:group-b@mcptt.example.org</mcpttURI></mcptt-request-uri>";
    private static final String SELECT = "<request-type>group-selection-change-request</request-type>";
    private static final String USER_B = """
            --part
            Content-Type: application/resource-lists+xml

            <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list><entry uri="sip:user-b@mcptt.example.org"/></list></resource-lists>
            """;

    /** A case, its step, the children of mcptt-Params, a further part, and the findings as level and field. */
    @DataProvider
    Object[][] forms() {
        String cancel =
                GROUP_B.replace("group-b", "group-a") + "<alert-ind><mcpttBoolean>false</mcpttBoolean></alert-ind>";
        String userA = GROUP_B.replace("group-b", "user-a");
        String noAlias = """
                --part
                Content-Type: application/pidf+xml

                <presence xmlns="urn:ietf:params:xml:ns:pidf" entity="sip:user-a@mcptt.example.org"><tuple id="a"><status/></tuple></presence>
                """;
        return new Object[][] {
            {"group-selection/remote-requester", "2", GROUP_B + SELECT, USER_B, List.of("advice mcptt-info")},
            {"group-selection/remote-requester", "2", GROUP_B, USER_B, List.of("must mcptt-info/anyExt/request-type")},
            {"alert/own", "4.2", cancel, "", List.of("advice mcptt-info/mcptt-client-id")},
            {"affiliation/own", "12.1", userA, "", List.of("strict pidf")},
            {"5.8", "4", userA, noAlias, List.of()},
        };
    }

    @Test(dataProvider = "forms")
    public void eachFormGetsOnlyTheFindingsItDeserves(
            String id, String label, String info, String more, List<String> found) {
        MessageTable table = Bench.plan(id, BuiltInUe.profile(List.of(), Map.of())).steps().stream()
                .filter(step -> step.label().equals(label))
                .map(step -> ((Step.Expect) step).table())
                .findFirst()
                .orElseThrow();
        String text = """
                %1$s sip:participating@mcptt.example.org SIP/2.0
                Via: SIP/2.0/UDP 127.0.0.1;branch=z9hG4bK1
                Max-Forwards: 70
                From: <sip:user-a@ims.example.org>;tag=1
                To: <sip:participating@mcptt.example.org>
                Call-ID: 1
                CSeq: 1 %1$s
                Event: presence
                Expires: 0
                Accept: application/pidf+xml
                P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
                Accept-Contact: *;+g.3gpp.icsi-ref="urn%%3Aurn-7%%3A3gpp-service.ims.icsi.mcptt";require;explicit
                Content-Type: multipart/mixed;boundary=part

                --part
                Content-Type: application/vnd.3gpp.mcptt-info+xml

                <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>%2$s</mcptt-Params></mcpttinfo>
                %3$s--part--
                """.formatted(table.method(), info, more);

        assertThat(table.check(
                        SipDecoder.decode(Bytes.utf8(text.replace("\n", "\r\n")))
                                .message(),
                        Values.NONE))
                .map(deviation -> deviation.level().word() + " " + deviation.field())
                .isEqualTo(found);
    }
}
