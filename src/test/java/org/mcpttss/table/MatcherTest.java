package org.mcpttss.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.message.Samples.BODILESS;
import static org.mcpttss.message.Samples.HEAD;
import static org.mcpttss.message.Samples.INFO;
import static org.mcpttss.message.Samples.INFO_TYPE;
import static org.mcpttss.message.Samples.MULTIPART;
import static org.mcpttss.message.Samples.MULTIPART_TYPE;
import static org.mcpttss.message.Samples.REQUEST;
import static org.mcpttss.message.Samples.change;
import static org.mcpttss.message.Samples.decode;
import static org.mcpttss.message.Samples.part;
import static org.mcpttss.message.Samples.with;
import static org.mcpttss.table.Tables.check;
import static org.mcpttss.table.Tables.row;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class MatcherTest {
    private static final String URGENCY = "mcptt-info/anyExt/urgency-ind: ";
    private static final String TIME = "mcptt-info/anyExt/time-of-request: ";
    private static final String HOPS = "Max-Forwards: 70";
    private static final String TO = "To: <sip:psi@example.org>";

    @Test
    public void aValidBodyExcusesNoOtherThatDiffersOutsideItsExtension() {
        MessageTable valid = row("mcptt-info: {valid: true}");

        assertThat(check(valid, REQUEST)).isEmpty();
        assertThat(check(valid, changed("<anyExt>", "<anyExt><later/>"))).isEmpty();
        assertThat(check(valid, changed("<anyExt>", "<later/><anyExt>"))).hasSize(1);
        assertThat(check(valid, changed("<anyExt>", "<anyExt>text"))).hasSize(1);
    }

    /** The request, changed in its head or its body. */
    private static String changed(String from, String to) {
        return HEAD.contains(from) ? change(REQUEST, from, to) : with(MULTIPART_TYPE, change(MULTIPART, from, to));
    }

    /** A row; a piece of the request; another that the row accepts; one that it refuses; what it then says came. */
    @DataProvider
    Object[][] rows() {
        return Stream.of(plainRows(), typedRows()).flatMap(Arrays::stream).toArray(Object[][]::new);
    }

    private static Object[][] plainRows() {
        return new Object[][] {
            {URGENCY + "high", "high", " high ", "High", "High"},
            {HOPS, HOPS, "Max-Forwards: 070", "Max-Forwards: 7", "7"},
            {"Supported: [timer, 100rel]", "timer, 100rel", "TIMER,100rel", "100rel, timer", "100rel, timer"},
            {"Supported: {equal: [timer, 100rel]}", "100rel", "100REL", "100rel, x", "timer, 100rel, x"},
            {
                "Subject: {equal: '2001:db8::1', optional: true}",
                HOPS,
                "s: 2001:DB8:0:0:0:0:0:1",
                "s: 2001:db8::2",
                "2001:db8::2"
            },
            {"From;tag: f1", "tag=f1", "TAG=f1", "tag=f1;tag=f2", "f1, f2"},
            {URGENCY + "{one-of: [low, high]}", "high", "low", "urgent", "urgent"},
            {URGENCY + "{one-of: [low, high]}", "high", "low", "high</urgency-ind><urgency-ind>low", "high, low"},
            {"Supported: {includes: [100rel, timer]}", "timer", "x, timer", "timers", "timers, 100rel"},
            {"Supported: {not: tdialog}", "timer", "x", "TDialog", "TDialog, 100rel"},
            {"Max-Forwards: {not: 0}", HOPS, "Max-Forwards: 1", "X: 1", "absent"},
            {"Supported: {pattern: '[a-z0-9]+'}", "timer", "x", "timer!", "timer!, 100rel"},
            {"Max-Forwards: {present: true}", HOPS, "max-forwards:", "X-Max-Forwards: 70", "absent"},
            {"Subject: {absent: true}", HOPS, "X-Subject: a", "s: a", "a"},
            {"Subject: {equal: a, optional: true}", HOPS, "s: a", "s: b", "b"},
            {"Supported: {count: 2}", "timer", "x", "a, b", "3 of them"},
            {"Supported: {count: {min: 2, max: 3}}", "timer,", "a, b,", "", "1 of them"},
            {"Max-Forwards: {range: {min: 1, max: 70}}", HOPS, "Max-Forwards: 1", "Max-Forwards: 71", "71"},
            {"Max-Forwards: {range: {min: 1}}", HOPS, "Max-Forwards: 999", "Max-Forwards: 0", "0"},
            {"Max-Forwards: {range: {max: 70}}", HOPS, "Max-Forwards: 0", "Max-Forwards: +7", "+7"},
        };
    }

    private static Object[][] typedRows() {
        return new Object[][] {
            {TIME + "{date-time: true}", "14:05:00", "14:05:00.5+01:00", "14:05", "2026-03-02T14:05"},
            {TIME + "{date-time: true}", "2026-03-02", "2024-02-29", "2026-02-29", "2026-02-29T14:05:00"},
            {TIME + "{date-time: {within: 1min}}", "14:05:00", "15:06:30+01:00", "14:06:31", "2026-03-02T14:06:31"},
            {
                "To: {uri: 'sip:psi@example.org'}",
                TO,
                "t: P <SIP:%70si@EXAMPLE.org;x>",
                "t: sip:Psi@example.org",
                "sip:Psi@example.org"
            },
            {
                "Via: {params: {rport: true, branch: z9hG4bK1}}",
                "rport",
                "x;RPORT",
                "x",
                "SIP/2.0/UDP 192.0.2.1:5062;branch=z9hG4bK1;x"
            },
            {
                "Accept-Contact: {params: {+g.3gpp.icsi-ref: 'urn:two'}}",
                "urn%3Aone,urn%3Atwo",
                "urn%3atwo",
                "urn%3Atwos",
                "*;+g.3gpp.icsi-ref=\"urn%3Atwos\";require"
            },
            {
                "Accept-Contact: {params: {+g.3gpp.icsi-ref: 'urn:one', require: true}}",
                ",urn%3Atwo\";require",
                "\";require, *",
                "\", *;require",
                "*;+g.3gpp.icsi-ref=\"urn%3Aone\", *;require"
            },
            {
                "mcptt-info: {xpath: 'count(//m:anyExt/*) = 2'}",
                "high",
                "low",
                "</urgency-ind><urgency-ind>",
                "XML of which it is false"
            },
            {
                "mcptt-info/mcptt-request-uri: $users.b",
                "sip:b@example",
                "sip:b@EXAMPLE",
                "sip:c@example",
                "sip:c@example.org"
            },
            {"Call-ID: $step.2/Call-ID", "Call-ID: c1", "i: c1", "i: C1", "C1@192.0.2.1"},
            {"CSeq: ${step.2/CSeq/number} MESSAGE", "7 MESSAGE", "07  MESSAGE", "8 MESSAGE", "8 MESSAGE"},
            {"Subject: $step.2/Subject", HOPS, "X: a", "s: a", "a"},
            {
                "Subject: {present: true, if: {Max-Forwards: 1}}",
                HOPS,
                "Max-Forwards: 1\r\ns: a",
                "Max-Forwards: 1",
                "absent"
            },
            {"sdp/audio/AMR-WB;max-red: 0", "max-red=0", "MAX-RED=0", "max-red=220", "220"},
        };
    }

    @Test(dataProvider = "rows")
    public void aRowAcceptsAndRefuses(String row, String piece, String good, String bad, String actual) {
        MessageTable table = row(row);

        assertThat(check(table, REQUEST)).isEmpty();
        assertThat(check(table, changed(piece, good))).isEmpty();
        assertThat(check(table, changed(piece, bad)))
                .extracting(Deviation::field, Deviation::actual)
                .containsExactly(tuple(row.substring(0, row.indexOf(": ")), actual));
    }

    @Test
    public void noCheckPassesOnAFieldThatIsNotThere() {
        for (String check : List.of(
                "a",
                "{one-of: [a]}",
                "{includes: a}",
                "{not: a}",
                "{pattern: '.*'}",
                "{count: 1}",
                "{range: {min: 0}}",
                "{date-time: true}",
                "{params: {a: true}}",
                "{xpath: 'true()'}",
                "{valid: true}")) {
            assertThat(check(row("mcptt-info: " + check), BODILESS))
                    .as(check)
                    .extracting(Deviation::actual)
                    .containsExactly("absent");
        }
    }

    @Test
    public void validLeavesExtensionsAloneAndMarksTheFaultyElement() {
        MessageTable table = row("mcptt-info: {valid: true}");
        String faulty = changed("<anyExt>", "<session-type>private</session-type><anyExt>");

        assertThat(check(table, changed("<anyExt>", "<anyExt><new-thing a='1'/>")))
                .isEmpty();
        assertThat(check(table, faulty))
                .extracting(one -> decode(faulty).bytes().latin1(one.span()))
                .containsExactly("<session-type>private</session-type>");
        assertThat(check(table, with(MULTIPART_TYPE, part(INFO_TYPE, INFO) + MULTIPART)))
                .extracting(Deviation::actual)
                .containsExactly("2 such parts");
    }

    @Test
    public void validNamesEveryElementThatIsOutOfPlace() {
        MessageTable table = row("mcptt-info: {valid: true}");
        String late = "<session-type>private</session-type>";

        assertThat(check(table, changed("</anyExt>", "</anyExt>" + late)))
                .extracting(Deviation::actual)
                .containsExactly("the element session-type where the schema has no place for it");
        assertThat(check(table, changed("</anyExt>", "</anyExt>" + late + "<mc-org>a</mc-org>")))
                .extracting(Deviation::actual)
                .containsExactly("the elements session-type, mc-org where the schema has no place for them");
    }

    @Test
    public void anXmlBooleanHasTwoSpellings() {
        MessageTable table = row(URGENCY + "true");

        assertThat(check(table, changed("high", "1"))).isEmpty();
        assertThat(check(table, changed("high", "TRUE"))).hasSize(1);
        assertThat(check(table, changed("high", "0"))).hasSize(1);
    }

    @Test
    public void aValueThatCannotBeKnownFailsNobody() {
        assertThat(check(row("From: [{equal: $dialog.ue-uri}, {params: {tag: $dialog.ue-tag}}]"), REQUEST))
                .isEmpty();
    }

    @Test
    public void aFindingSaysWhatWasExpectedAndMarksTheWrongValueAlone() {
        Deviation deviation = check(row("Supported: {pattern: '[a-z]+', means: letters, clause: RFC 1}"), REQUEST)
                .get(0);

        assertThat(deviation.expected()).isEqualTo("letters");
        assertThat(deviation.clause()).isEqualTo("RFC 1");
        assertThat(decode(REQUEST).bytes().latin1(deviation.span())).isEqualTo("100rel");
    }
}
