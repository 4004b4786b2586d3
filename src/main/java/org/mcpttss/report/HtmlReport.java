package org.mcpttss.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standings;
import org.mcpttss.result.Verdict;

/** index.html: one file that needs no network, and reads the same without its script. */
final class HtmlReport {
    static final int CASES_IN_DETAIL = 200;
    static final int CASES_LISTED = 2000;

    /** Past so many characters, further cases get a line only. */
    private static final int DETAIL_BUDGET = 8_000_000;

    /** Each {@link Remarks#label}, in the order in which a reader wants them. */
    private static final List<String> LABELS =
            List.of("FAIL", "FLAKY", "MENDED", "ERROR", "INCONC", "NONE", "KNOWN", "PASS", "SKIPPED");

    private final RunResult result;
    private final List<Attempt> ranked;
    private final Standings standings;
    private final Html html = new Html();

    private HtmlReport(RunResult result, List<Attempt> ranked) {
        this.result = result;
        this.ranked = ranked;
        this.standings = result.standings();
    }

    /**
     * Writes the page.
     *
     * @param byVerdict every case, worst first
     * @param pcaps file names by anchor
     */
    static void write(RunResult result, List<Attempt> byVerdict, Map<String, String> pcaps, OutputStream out)
            throws IOException {
        Standings standings = result.standings();
        List<Attempt> ranked = byVerdict.stream()
                .collect(Collectors.groupingBy(
                        one -> LABELS.indexOf(Remarks.label(one.result(), standings.of(one.result()))),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
        DeviationsHtml deviations = new DeviationsHtml(ranked);
        List<Attempt> listed = ranked.subList(0, Math.min(ranked.size(), CASES_LISTED));
        Set<String> anchors = new HashSet<>(listed.stream().map(Attempt::anchor).toList());
        // The cases are drawn first, since the top of the page says how many fitted.
        List<byte[]> cases = new ArrayList<>();
        int detailed = 0;
        long size = 0;
        for (Attempt attempt : listed) {
            CaseHtml drawing =
                    new CaseHtml(attempt, standings.of(attempt.result()), pcaps.get(attempt.anchor()), anchors);
            boolean inDetail = detailed < CASES_IN_DETAIL && size < DETAIL_BUDGET;
            String markup = inDetail ? drawing.inDetail(deviations.failsLike(attempt)) : drawing.inBrief();
            detailed += inDetail ? 1 : 0;
            size += markup.length();
            cases.add((markup + "\n").getBytes(UTF_8));
        }
        String style = resource("report.css");
        String script = resource("report.js");
        String top = "<!DOCTYPE html>\n<html lang=\"en\"><head>" + head(result, style, script) + "<style>" + style
                + "</style></head>\n<body>" + new HtmlReport(result, ranked).top(detailed, deviations) + "\n<main>\n";
        out.write(top.getBytes(UTF_8));
        for (byte[] markup : cases) {
            out.write(markup);
        }
        String footer = new HtmlReport(result, ranked).footer();
        out.write(("</main>" + footer + "\n<script>" + script + "</script></body></html>\n").getBytes(UTF_8));
    }

    private static Html head(RunResult result, String style, String script) {
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src '" + hash(style)
                + "'; script-src '" + hash(script) + "'";
        return new Html()
                .open("meta", "", "charset", "utf-8")
                .open("meta", "", "http-equiv", "Content-Security-Policy", "content", policy)
                .open("meta", "", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", "", result.outcome() + " - " + result.run().profile() + " - mcptt-ss");
    }

    private String top(int detailed, DeviationsHtml deviations) {
        RunInfo run = result.run();
        Verdict outcome = result.outcome();
        html.open("header", outcome.name()).open("h1", "").badge(outcome).open("span", "");
        html.text(" " + Remarks.counts(result)).element("span", "aside", Remarks.tolerated(result));
        html.close("span").close("h1").open("p", "facts");
        html.element("b", "", run.profile());
        for (String fact : List.of(
                run.source(),
                "mcptt-ss " + run.harness(),
                Words.minute(run.started()),
                Words.duration(run.durationMillis()))) {
            html.text(" ").element("span", "", fact);
        }
        html.close("p");
        for (String problem : Words.problems(result)) {
            html.open("p", "problem")
                    .element("b", "", "Incomplete run. ")
                    .text(problem)
                    .close("p");
        }
        html.open("p", "trust");
        if (outcome != result.verdict()) {
            html.element("b", "condition", "Without its baseline this run is " + result.verdict() + ". ");
        }
        Remarks.conditions(run)
                .forEach(sentence -> html.element("b", "condition", sentence).text(" "));
        html.text(Words.NO_CERTIFICATION + " ");
        if (!run.notChecked().isEmpty()) {
            html.element("b", "", "Not checked: ");
            run.notChecked().forEach(sentence -> html.text(sentence + (sentence.endsWith(".") ? " " : ". ")));
        }
        html.close("p");
        if (detailed < ranked.size()) {
            caps(detailed);
        }
        capabilities();
        html.close("header");
        deviations.draw(html, detailed < ranked.size());
        filters();
        return html.toString();
    }

    private void caps(int detailed) {
        String text = "This run is large. Failures first, the page draws " + Words.number(detailed) + " of its "
                + Words.count(ranked.size(), "case") + " in detail, and "
                + Words.number(Math.min(ranked.size(), CASES_LISTED) - detailed) + " more as a line each.";
        if (ranked.size() > RunFolder.CASES_WITH_FILES) {
            text += " At most " + Words.number(RunFolder.CASES_WITH_FILES) + " have a pcap and an Allure result.";
        }
        html.element("p", "capped", text + " results.json and junit.xml hold every case.");
    }

    private void capabilities() {
        Map<String, Boolean> declared = new TreeMap<>(result.run().capabilities());
        if (declared.isEmpty()) {
            return;
        }
        List<String> lacking = named(declared, false);
        List<String> present = named(declared, true);
        html.fold(
                "capabilities",
                "Declared capabilities",
                present.size() + " supported" + (lacking.isEmpty() ? "" : "; not: " + String.join(", ", lacking)));
        html.open("p", "chips");
        present.forEach(name -> html.element("span", "PASS", name + ": yes").text(" "));
        lacking.forEach(name -> html.element("span", "SKIPPED", name + ": no").text(" "));
        html.close("p").element("p", "aside", "A service that the profile does not name counts as supported.");
        html.close("details");
    }

    private static List<String> named(Map<String, Boolean> declared, boolean supported) {
        return declared.entrySet().stream()
                .filter(entry -> entry.getValue() == supported)
                .map(Map.Entry::getKey)
                .toList();
    }

    private void filters() {
        html.open("nav", "", "hidden", "");
        filter("", "All", ranked.size());
        Map<String, Long> counts = ranked.stream()
                .collect(Collectors.groupingBy(
                        attempt -> Remarks.label(attempt.result(), standings.of(attempt.result())),
                        Collectors.counting()));
        for (String label : LABELS) {
            if (counts.containsKey(label)) {
                String word = Arrays.stream(Verdict.values())
                        .filter(verdict -> verdict.name().equals(label))
                        .map(Words::outcome)
                        .findFirst()
                        .orElse(label.toLowerCase(Locale.ROOT));
                filter(label, Character.toUpperCase(word.charAt(0)) + word.substring(1), counts.get(label));
            }
        }
        html.open(
                "input",
                "",
                "type",
                "search",
                "placeholder",
                "Search cases, findings, messages",
                "aria-label",
                "Search");
        html.close("nav").open("p", "showing", "role", "status").close("p");
    }

    private void filter(String verdict, String label, long count) {
        html.open("button", "", "data-verdict", verdict, "aria-pressed", Boolean.toString(verdict.isEmpty()));
        html.text(label + " ").element("b", "", Words.number(count)).close("button");
    }

    private String footer() {
        html.open("footer", "").fold("settings", "Settings of this run", "").open("table", "");
        Words.facts(result.run())
                .forEach((key, value) -> html.open("tr", "")
                        .element("th", "", key)
                        .element("td", "mono", value)
                        .close("tr"));
        html.close("table").close("details");
        html.element(
                "p",
                "",
                "FAIL: the UE deviated in the test body. INCONC: it deviated outside the body, or something that the"
                        + " verdict needs could not be done. ERROR: a fault of the harness or its set-up, never of the"
                        + " UE. NONE: not reached or not run. SKIPPED: ruled out by the profile. KNOWN: a failure that the"
                        + " baseline lists. MENDED: one that it lists, and that is gone. FLAKY: the attempts differ.");
        html.open("p", "").text("Drawn by mcptt-ss from ").link("results.json", "results.json");
        return html.text(". " + Words.NO_CERTIFICATION)
                .close("p")
                .close("footer")
                .toString();
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            // A browser drops carriage returns before it checks the hash.
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        }
    }

    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
