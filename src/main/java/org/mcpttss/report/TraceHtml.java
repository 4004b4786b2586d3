package org.mcpttss.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Seal;
import org.mcpttss.result.TraceEntry;

/** A case's ladder diagram, and the messages that its arrows lead to. */
final class TraceHtml {
    private static final int LABEL_LENGTH = 160;

    private final Html html;
    private final Attempt attempt;
    private final List<Ladder.Rung> rungs;
    private final Map<Integer, List<Finding>> findings;

    /** The steps that ask the SS's own network, and not the user. */
    private final Set<String> networkSteps;

    TraceHtml(Html html, Attempt attempt, List<Ladder.Rung> rungs) {
        this.html = html;
        this.attempt = attempt;
        this.rungs = rungs;
        this.networkSteps = rungs.stream()
                .map(Ladder.Rung::entry)
                .filter(entry -> entry.kind() == TraceEntry.Kind.ASK
                        && String.valueOf(entry.data()).contains("\"network\":true"))
                .map(entry -> String.valueOf(entry.step()))
                .collect(Collectors.toSet());
        this.findings = attempt.result().findings().stream()
                .collect(Collectors.groupingBy(finding -> Objects.requireNonNullElse(finding.message(), -1)));
    }

    static String anchor(Attempt attempt, int index) {
        return attempt.anchor("message-" + index);
    }

    void ladder(boolean open) {
        if (rungs.isEmpty()) {
            return;
        }
        html.fold(open, "ladder", "Ladder", Words.count(attempt.result().trace().size(), "event"));
        html.open("div", "rung heads").element("span", "", "Time (s)").element("span", "", "Step");
        html.open("div", "lanes")
                .element("b", "", "User")
                .element("b", "", "UE")
                .element("b", "", "SS");
        html.close("div").close("div");
        rungs.forEach(this::rung);
        html.close("details");
    }

    void messages() {
        List<Ladder.Rung> messages =
                rungs.stream().filter(rung -> rung.entry().packet() != null).toList();
        if (!messages.isEmpty()) {
            html.fold("messages", "Messages", "as on the wire; a plain line break is CR LF");
            messages.forEach(
                    rung -> message(rung, Objects.requireNonNull(rung.entry().packet())));
            html.close("details");
        }
    }

    private void rung(Ladder.Rung rung) {
        if (rung.leftOutBefore() > 0) {
            html.element(
                    "p",
                    "capped",
                    Words.count(rung.leftOutBefore(), "event") + " left out here; results.json has them.");
        }
        TraceEntry entry = rung.entry();
        Packet packet = entry.packet();
        boolean ofNetwork = packet == null && entry.step() != null && networkSteps.contains(entry.step());
        String shape = switch (ofNetwork ? TraceEntry.Kind.HARNESS : entry.kind()) {
            case FROM_UE -> "arrow net right";
            case TO_UE -> "arrow net left";
            case STRANGER -> "arrow stranger right";
            case ASK -> "arrow user right";
            case ANSWER -> "arrow user left";
            case HARNESS -> "remark";
        };
        html.open("div", "rung" + tone(rung)).element("span", "", Words.seconds(entry.micros()));
        html.element("span", "", Objects.requireNonNullElse(entry.step(), ""));
        html.open("div", "lanes").open("div", shape + look(rung));
        if (packet == null) {
            html.element("span", "", (ofNetwork ? "network: " : "") + label(rung));
        } else {
            html.link(Attempt.fragment(anchor(attempt, rung.index())), label(rung));
        }
        if (packet != null && entry.kind() == TraceEntry.Kind.STRANGER) {
            html.element("span", "aside", " from " + packet.from());
        }
        remarks(rung);
        html.close("div").close("div").close("div");
    }

    private static String look(Ladder.Rung rung) {
        Packet packet = rung.entry().packet();
        if (packet == null || rung.count() > 1) {
            return packet == null ? "" : " media";
        }
        return switch (Ladder.protocol(packet)) {
            case "rtcp" -> " floor";
            case "http" -> " http";
            default -> "";
        };
    }

    private static String label(Ladder.Rung rung) {
        return rung.count() == 1
                ? Visible.clipped(rung.entry().summary(), LABEL_LENGTH)
                : "RTP, " + Words.count(rung.count(), "packet") + " until " + Words.seconds(rung.lastMicros()) + " s";
    }

    private List<Finding> findings(Ladder.Rung rung) {
        return findings.getOrDefault(rung.index(), List.of());
    }

    private String tone(Ladder.Rung rung) {
        if (findings(rung).isEmpty()) {
            return rung.entry().note().isEmpty() ? "" : " incidental";
        }
        return findings(rung).stream().anyMatch(Finding::fails) ? " fault" : " warning";
    }

    /** In words as well as in colour. */
    private void remarks(Ladder.Rung rung) {
        if (!rung.entry().note().isEmpty()) {
            html.text(" ").element("span", "note", Visible.clipped(rung.entry().note(), LABEL_LENGTH));
        }
        Packet packet = rung.entry().packet();
        if (packet != null && packet.seal() != null && !packet.onWire().equals(packet.bytes())) {
            html.text(" ").element("span", "note", "protected");
        }
        long faults = findings(rung).stream().filter(Finding::fails).count();
        long warnings = findings(rung).size() - faults;
        if (faults > 0) {
            html.text(" ").element("span", "faulted", Words.count(faults, "fault"));
        }
        if (warnings > 0) {
            html.text(" ").element("span", "warned", Words.count(warnings, "warning"));
        }
    }

    private void message(Ladder.Rung rung, Packet packet) {
        TraceEntry entry = rung.entry();
        String id = anchor(attempt, rung.index());
        if (findings(rung).isEmpty()) {
            html.open("details", "message", "id", id);
        } else {
            html.open("details", "message" + tone(rung), "id", id, "open", "");
        }
        String direction = switch (entry.kind()) {
            case FROM_UE -> "UE to SS";
            case TO_UE -> "SS to UE";
            default -> "not the UE";
        };
        html.open("summary", "")
                .element("span", "at", Words.seconds(entry.micros()))
                .text(" ");
        html.element("span", "way", direction).text(" ").element("b", "", label(rung));
        remarks(rung);
        String step = entry.step() == null ? "" : "step " + entry.step() + ", ";
        html.text(" ").element("span", "aside", (rung.count() > 1 ? "the first: " : step) + Words.route(packet));
        html.close("summary");
        // SIP reads as it is, and its fields would double the page.
        contents(rung, packet, !packet.protocol().equals("sip"));
        html.close("details");
    }

    /** One message by itself, with its fields whatever its protocol. */
    void alone(Ladder.Rung rung, Packet packet) {
        html.open("h2", "").text(label(rung));
        remarks(rung);
        html.close("h2").element("p", "aside", Words.seconds(rung.entry().micros()) + " s, " + Words.route(packet));
        contents(rung, packet, true);
    }

    private void contents(Ladder.Rung rung, Packet packet, boolean withFields) {
        Seal seal = packet.seal();
        if (seal != null) {
            protection(seal, rung.entry().kind() == TraceEntry.Kind.TO_UE);
        }
        boolean opened = seal != null && !seal.wire().equals(packet.bytes());
        html.open("div", "contents");
        if (withFields) {
            new FieldsHtml(html, findings(rung)).draw(packet);
        }
        html.open("div", "");
        if (opened) {
            html.element("h3", "", "Decrypted");
        }
        html.open("pre", "").open("code", "");
        List<Finding> marked = findings(rung).stream()
                .sorted(Comparator.comparing(finding -> !finding.fails()))
                .limit(2L * Ladder.FINDINGS_SHOWN)
                .toList();
        new Wire(packet).whole(marked, html.length(), html.pen());
        html.close("code").close("pre").close("div");
        if (opened) {
            Packet sealed =
                    new Packet(packet.protocol(), packet.transport(), packet.from(), packet.to(), packet.onWire());
            html.open("div", "sealed")
                    .element("h3", "", "On the wire")
                    .open("pre", "")
                    .open("code", "");
            new Wire(sealed).whole(List.of(), html.length(), html.pen());
            html.close("code").close("pre").close("div");
        }
        html.close("div");
    }

    /** The flaws of a UE's message are findings, and are shown as such. */
    private void protection(Seal seal, boolean fromSs) {
        html.open("ul", "seal");
        seal.notes().forEach(note -> html.element("li", "", note));
        if (seal.unopened() != null) {
            html.element("li", "condition", "Not opened: " + seal.unopened());
        }
        if (fromSs) {
            seal.flaws()
                    .forEach(flaw -> html.element(
                            "li",
                            "condition",
                            "Flawed as sent: " + flaw.field() + " is " + flaw.actual() + ", in place of "
                                    + flaw.expected() + "."));
        }
        html.close("ul");
    }
}
