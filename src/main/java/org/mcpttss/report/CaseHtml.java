package org.mcpttss.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.ClientLog;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Span;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Verdict;

/** One case on the page: why it ended as it did, then its steps and its trace, folded. */
final class CaseHtml {
    static final int STEPS_SHOWN = 500;

    private static final int SENTENCES_SHOWN = 50;
    private static final int LOG_SHOWN = 64_000;

    private final Html html = new Html();
    private final Attempt attempt;
    private final CaseResult result;
    private final Standing standing;
    private final String label;
    private final @Nullable String pcap;
    private final Set<String> anchors;

    /** Of a case by itself, with no baseline and no other attempt. */
    CaseHtml(Attempt attempt, @Nullable String pcap, Set<String> anchors) {
        this(attempt, Standing.PLAIN, pcap, anchors);
    }

    /** {@code anchors} holds those that the page has given out, and gains this case's. */
    CaseHtml(Attempt attempt, Standing standing, @Nullable String pcap, Set<String> anchors) {
        this.pcap = pcap;
        this.attempt = attempt;
        this.result = attempt.result();
        this.standing = standing;
        this.label = Remarks.label(result, standing);
        this.anchors = anchors;
    }

    String inBrief() {
        html.open("div", "case brief " + label, "id", attempt.anchor());
        line("div", null);
        if (!label.equals(Verdict.PASS.name())) {
            html.element("p", "why", Visible.clipped(Remarks.headline(result, standing), 300));
        }
        return html.close("div").toString();
    }

    String inDetail() {
        return inDetail(null);
    }

    /** {@code like} is a case further up that has the same faults. */
    String inDetail(@Nullable Attempt like) {
        String classes = "case " + label;
        boolean news = standing.kind() == Standing.Kind.NEW || standing.kind() == Standing.Kind.MENDED;
        if (like == null && standing.kind() != Standing.Kind.KNOWN && (attempt.troubled() || news)) {
            html.open("details", classes, "id", attempt.anchor(), "open", "");
        } else {
            html.open("details", classes, "id", attempt.anchor());
        }
        line("summary", like);
        html.open("div", "body");
        outcome();
        purposes();
        notChecked();
        List<Ladder.Rung> rungs = Ladder.of(result);
        new StepsHtml(html, attempt, rungs, anchors).draw(false);
        TraceHtml trace = new TraceHtml(html, attempt, rungs);
        trace.ladder(false);
        trace.messages();
        log();
        html.open("p", "source").text("Origin: " + Words.origin(result) + ".");
        ClientLog client = result.client();
        if (client != null) {
            html.text(" Client: " + client.name() + ".");
        }
        if (pcap != null) {
            html.text(" Packets: ").link(pcap, pcap);
        }
        return html.close("p").close("div").close("details").toString();
    }

    /** For the lab's page: the steps beside the ladder, and no messages. The verdict is NONE while the case runs. */
    String unfolded() {
        if (result.verdict() == Verdict.NONE) {
            notes();
        } else {
            outcome();
        }
        List<Ladder.Rung> rungs = Ladder.of(result);
        html.open("div", "panes");
        new StepsHtml(html, attempt, rungs, anchors).draw(true);
        new TraceHtml(html, attempt, rungs).ladder(true);
        html.close("div");
        log();
        return html.toString();
    }

    private void outcome() {
        reason();
        Remarks.of(standing).stream()
                .limit(SENTENCES_SHOWN)
                .forEach(sentence -> html.element("p", "standing", sentence));
        notes();
        findings("fault", Words.faults(result));
        List<Finding> warnings = Words.warnings(result);
        if (!warnings.isEmpty()) {
            html.open("h3", "")
                    .text(
                            warnings.stream().anyMatch(one -> one.waiver() != null)
                                    ? "Warnings and waived faults "
                                    : "Warnings ")
                    .element("span", "aside", "they do not change the verdict")
                    .close("h3");
            findings("warning", warnings);
        }
    }

    private void notes() {
        result.notes()
                .forEach(note -> html.open("p", "remarked")
                        .element("b", "", "Note ")
                        .text(note)
                        .close("p"));
    }

    /** Of a long log the end is shown, where a crash would be. */
    private void log() {
        ClientLog client = result.client();
        if (client == null || client.output().isEmpty()) {
            return;
        }
        String output = client.output();
        int cut = Math.max(0, output.length() - LOG_SHOWN);
        html.fold("log", "The client's log", Words.count(output.lines().count(), "line"));
        html.leftOut(cut, "character");
        html.open("pre", "").open("code", "").lines(output.substring(cut));
        html.close("code").close("pre").close("details");
    }

    private void line(String tag, @Nullable Attempt like) {
        html.open(tag, "line")
                .badge(label)
                .text(" ")
                .element("b", "id", attempt.name())
                .text(" ");
        html.open("span", "title").text(Visible.clipped(result.title(), 300));
        boolean ran = result.verdict() != Verdict.NONE && result.verdict() != Verdict.SKIPPED;
        if (!ran && tag.equals("summary")) {
            html.text(" ").element("span", "aside", Visible.clipped(Words.reason(result), 120));
        }
        if (like != null) {
            html.text(" ").element("span", "aside", "(the same faults as " + like.name() + ")");
        }
        html.close("span");
        long waived = Words.warnings(result).stream()
                .filter(one -> one.waiver() != null)
                .count();
        long warnings = Words.warnings(result).size() - waived;
        tag(!label.equals(result.verdict().name()), "note", result.verdict().name());
        tag(standing.kind() == Standing.Kind.NEW, "faulted", "new failure");
        tag(warnings > 0, "warned", Words.count(warnings, "warning"));
        tag(waived > 0, "warned", Words.count(waived, "waived fault"));
        tag(!result.notes().isEmpty(), "note", Words.count(result.notes().size(), "note"));
        html.text(" ").element("span", "aside", result.origin().kind()).text(" ");
        html.element("span", "aside time", ran ? Words.duration(result.durationMillis()) : "")
                .close(tag);
    }

    private void tag(boolean shown, String classes, String text) {
        if (shown) {
            html.text(" ").element("span", classes, text);
        }
    }

    /** A link to the deciding step lands here, above its findings, and not in the step table. */
    private void reason() {
        String step = result.step();
        if (step != null && anchors.add(attempt.anchor(step))) {
            html.open("div", "reason", "id", attempt.anchor(step));
        } else {
            html.open("div", "reason");
        }
        html.element("p", "", Words.reason(result));
        if (attempt.troubled()) {
            html.open("p", "chips");
            result.purposes()
                    .forEach((name, verdict) -> html.element("span", verdict.name(), "TP" + name + " " + verdict)
                            .text(" "));
            html.close("p");
        }
        html.close("div");
    }

    private void findings(String kind, List<Finding> findings) {
        findings.stream().limit(Ladder.FINDINGS_SHOWN).forEach(finding -> finding(kind, finding));
        html.leftOut(findings.size() - Ladder.FINDINGS_SHOWN, kind);
    }

    private void finding(String kind, Finding finding) {
        Optional<Packet> packet = Words.packet(result, finding);
        html.open("div", "finding " + kind)
                .open("p", "what")
                .element("b", "mono", finding.field())
                .text(" ");
        html.element("span", "ground", Words.ground(finding)).text(" ").open("span", "where");
        html.text("step " + finding.step() + " ");
        Integer message = finding.message();
        if (message != null && packet.isPresent()) {
            html.link(Attempt.fragment(TraceHtml.anchor(attempt, message)), "Whole message");
        }
        html.close("span").close("p").open("dl", "");
        html.open("div", "")
                .element("dt", "", "Expected")
                .element("dd", "mono", finding.expected())
                .close("div");
        html.open("div", "").element("dt", "", "Actual");
        html.element("dd", "mono", Words.actual(result, finding)).close("div").close("dl");
        if (finding.waiver() != null) {
            html.open("p", "waiver").element("b", "", "Waived by the profile: ");
            html.text(finding.waiver()).close("p");
        }
        Span span = finding.span();
        if (span != null && packet.isPresent()) {
            html.open("pre", "").open("code", "");
            new Wire(packet.get()).excerpt(span, finding.fails(), html.pen());
            html.close("code").close("pre");
        }
        html.close("div");
    }

    private void purposes() {
        if (result.purposes().isEmpty()) {
            return;
        }
        html.element("h3", "", "Test purposes").open("table", "purposes");
        result.purposes().forEach((name, verdict) -> {
            html.open("tr", "")
                    .element("th", "", "TP" + name)
                    .open("td", "")
                    .badge(verdict)
                    .close("td");
            html.element("td", "", result.purposeTexts().getOrDefault(name, "")).close("tr");
        });
        html.close("table");
    }

    private void notChecked() {
        if (!result.notChecked().isEmpty()) {
            html.element("h3", "", "Not checked").open("ul", "");
            result.notChecked().stream().limit(SENTENCES_SHOWN).forEach(sentence -> html.element("li", "", sentence));
            html.close("ul");
            html.leftOut(result.notChecked().size() - SENTENCES_SHOWN, "item");
        }
    }
}
