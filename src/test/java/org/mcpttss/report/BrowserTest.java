package org.mcpttss.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.report.Results.failed;
import static org.mcpttss.report.Results.passed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.Chromium;
import org.mcpttss.Peers;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.ClientLog;
import org.mcpttss.result.Finding;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Seal;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.testng.annotations.AfterClass;
import org.testng.annotations.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The page as Chromium shows it, and our Allure results as their generator reads them. */
public class BrowserTest {
    private final Scratch scratch = new Scratch();
    private ChromeDriver browser;

    @AfterClass(alwaysRun = true)
    public void tidy() throws IOException {
        if (browser != null) {
            browser.quit();
        }
        scratch.close();
    }

    private void open(Path page, String fragment) {
        if (browser == null) {
            browser = Chromium.start();
        }
        browser.manage().logs().get(LogType.BROWSER);
        browser.get(page.toUri() + fragment);
    }

    private void open(RunResult result, String fragment) throws IOException {
        open(scratch.finished(result).resolve("index.html"), fragment);
    }

    private static RunResult mixed() {
        List<CaseResult> cases = List.of(
                passed("6.2.3"),
                Results.notRun("6.20", Verdict.SKIPPED),
                failed("6.2.12"),
                Results.warned("forwarding/immediate"));
        return Results.run(0.2, List.of(), cases);
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private List<String> shown(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }

    private boolean onScreen(String selector) {
        String script = "const box = arguments[0].getBoundingClientRect();"
                + " return arguments[0].checkVisibility() && box.top >= 0 && box.bottom <= innerHeight";
        return Boolean.TRUE.equals(browser.executeScript(script, find(selector)));
    }

    @Test
    public void theFirstScreenSaysWhetherWhyAndHowFarToTrustIt() throws IOException {
        open(mixed(), "");

        assertThat(find("header").getText())
                .contains(
                        "FAIL",
                        "4 cases: 1 failed, 2 passed, 1 skipped",
                        "bench-phone",
                        "mcptt-ss 1.0.0",
                        "2026-03-02 14:05 UTC")
                .contains("Waits were shortened to 0.2", "Not checked: Radio steps.", "A PASS is not a certification.");
        assertThat(shown(".id")).containsExactly("6.2.12", "forwarding/immediate", "6.2.3", "6.20");
        assertThat(shown(".case[open] .id")).containsExactly("6.2.12");
        assertThat(find(".finding.fault").getText())
                .contains("urgency-ind", Results.CLAUSE, "one of low, normal, high", "\"urgent\"");
        assertThat(find(".finding.fault mark").getText()).isEqualTo("urgent");
        assertThat(onScreen(".finding.fault mark")).isTrue();
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    @Test
    public void filtersAndSearchNarrowTheList() throws IOException {
        open(mixed(), "");

        find("button[data-verdict=PASS]").click();
        assertThat(shown(".id")).containsExactly("forwarding/immediate", "6.2.3");
        find("button[data-verdict='']").click();
        find("input").sendKeys("p-preferred URGENT");
        assertThat(shown(".id")).containsExactly("6.2.12");
        assertThat(find(".showing").getText()).contains("1 of the 4 cases");
    }

    @Test
    public void aFaultOfTwentyCasesIsShownOnceWithItsCountAndLeadsToEach() throws IOException {
        RunResult run = Results.run(
                1,
                List.of(),
                IntStream.range(0, 20).mapToObj(i -> failed("c" + i)).toList());
        open(run.with(run.run().declaring(Map.of("call-back", true, "transfer", false))), "");

        assertThat(shown(".tally[open] tbody th")).containsExactly("20", "20");
        assertThat(shown(".tally[open] b")).containsExactly("mcptt-info/anyExt/urgency-ind", "P-Preferred-Service");
        assertThat(shown(".case[open] .id")).containsExactly("c0");
        assertThat(find(".capabilities").getText()).contains("1 supported; not: transfer");
        find(".places a[href='#c17/2']").click();
        assertThat(onScreen("[id=c17] .finding.fault mark")).isTrue();
    }

    @Test
    public void standingsWaiversAndTheClientsLogAreShownAndFiltered() throws IOException {
        Finding waived =
                new Finding(Level.MUST, "2", "Accept", "a", "b", "", false, null, null, "Agreed <b>in ticket 7");
        List<KnownFailure> baseline = Stream.concat(
                        failed("known").faults().stream()
                                .map(fault -> new KnownFailure("known", "2", fault.field(), "ticket 12")),
                        Stream.of(new KnownFailure("mended", "2", "Accept", "ticket 13")))
                .toList();
        RunResult run = Results.run(
                failed("known"),
                passed("mended"),
                passed("flaky"),
                failed("flaky").withClient(new ClientLog("bench-2", "starting\n\033[31m<crash>\n")),
                passing("waived", waived));
        open(run.with(run.run().against(baseline).repeated(2)), "");

        assertThat(find("h1").getText()).contains("FAIL", "1 flaky", "1 mended", "1 failed as known", "1 waived fault");
        assertThat(shown(".line .badge")).containsExactly("FLAKY", "FLAKY", "MENDED", "KNOWN", "PASS");
        assertThat(find("#mended").getText()).contains("No longer fails", "ticket 13");
        find(".log summary").click();
        assertThat(find(".log pre").getText()).contains("starting\n\\x1B[31m<crash>");
        find("#waived summary").click();
        assertThat(find("#waived").getText()).contains("Waived by the profile: Agreed <b>in ticket 7");
        find("button[data-verdict=KNOWN]").click();
        find("#known summary").click();
        assertThat(shown(".id")).containsExactly("known");
        assertThat(find("#known").getText()).contains("Known failure", "ticket 12");
    }

    @Test
    public void floorAndHttpMessagesOpenToTheirFieldsAndAProtectedOneToBothItsForms() throws IOException {
        // A Floor Request with the priority 7.
        Bytes floor = Bytes.of(HexFormat.of().parseHex("80cc0003000000014d43505400020700"));
        Seal seal = new Seal(
                Bytes.of(HexFormat.of().parseHex("80cc0003deadbeef")),
                List.of("SRTCP, under the CSK."),
                List.of(),
                null);
        Bytes http = Bytes.utf8("GET /authorize?state=a%20b HTTP/1.1\r\nHost: idms.example.org\r\n\r\n");
        List<TraceEntry> trace = List.of(
                Results.entry(1000, new Packet("rtcp", "udp", Results.UE, Results.SS, floor, seal)),
                Results.entry(2000, new Packet("http", "tls", Results.UE, Results.SS, http)));
        open(Results.run(passed("a", trace)), "#a/message-0");

        assertThat(find(":target .fields").getText())
                .containsPattern("type\\s+request")
                .containsPattern("priority\\s+7");
        assertThat(find(":target").getText())
                .containsSubsequence(
                        "UDP, 8 bytes", "under the CSK", "Decrypted", "MCPT", "On the wire", "de ad be ef");
        find(".ladder summary").click();
        find(".arrow.http a").click();
        assertThat(find(":target .fields").getText()).containsPattern("state\\s+a b");
    }

    private static CaseResult passing(String id, Finding finding) {
        CaseResult plain = passed(id);
        return new CaseResult(
                id,
                plain.title(),
                plain.origin(),
                Verdict.PASS,
                null,
                plain.reason(),
                Map.of(),
                Map.of(),
                List.of(finding),
                List.of(),
                plain.started(),
                1,
                plain.steps(),
                List.of());
    }

    @Test
    public void linksUnfoldWhatTheyPointAt() throws IOException {
        open(mixed(), "#forwarding/immediate/2A");
        assertThat(onScreen("tr[id='forwarding/immediate/2A']")).isTrue();

        open(mixed(), "#6.2.12/2");
        assertThat(onScreen(".finding.fault mark")).isTrue();
        find(".finding.fault a").click();
        assertThat(find(":target pre").getText().strip())
                .isEqualTo(
                        Results.request("urgent").toString().replace("\r", "").strip());
        assertThat(shown(":target mark")).containsExactly("69", "urgent");
        assertThat(shown(":target mark.warning")).containsExactly("69");
    }

    @Test
    public void aLinkFindsItsStepFarDownALongList() throws IOException {
        List<CaseResult> cases =
                IntStream.range(0, 150).mapToObj(i -> passed("call-" + i)).toList();

        open(Results.run(1, List.of(), cases), "#call-110/2");

        assertThat(onScreen("tr[id='call-110/2']")).isTrue();
    }

    @Test
    public void theLadderShowsUserActionsNotesAndFoldedSpeech() throws IOException {
        open(Results.run(failed("a")), "");

        find(".ladder summary").click();

        assertThat(shown(".arrow"))
                .containsExactly(
                        "request-call-back",
                        "MESSAGE (private-call-call-back-request) 2 faults 1 warning",
                        "done",
                        "200 OK",
                        "MESSAGE (private-call-call-back-request) retransmission",
                        "RTP, 100 packets until 2.580 s",
                        "RTP, 100 packets until 2.590 s");
        assertThat(find(".rung.fault").getText()).startsWith("0.012");
    }

    @Test
    public void markupAndControlsFromAUeStayText() throws IOException {
        RunResult odd = Results.everywhere(Results.ODD_TEXT);
        String link = new ConsoleReport(false).summary(odd, "").replaceFirst("(?s).*Report: ", "");
        open(odd, link);

        assertThat(browser.executeScript("return document.images.length + ' ' + document.scripts.length"))
                .isEqualTo("0 1");
        assertThat(find(":target").getText()).contains(Visible.text(Results.ODD_TEXT));
        assertThat(find(".message pre").getDomProperty("textContent"))
                .contains("<img src=x", "\\x00\\x01", "\\xFE\\xFF");
        assertThat(find("meta[http-equiv]").getDomAttribute("content")).startsWith("default-src 'none';");
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    @Test
    public void printOpensWhatIsFolded() throws Exception {
        String pdftotext = Peers.require("pdftotext").toString();
        open(Results.run(passed("a")), "");
        Path pdf = scratch.folder().resolve("report.pdf");
        Files.write(
                pdf,
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()));

        assertThat(scratch.output(new ProcessBuilder(pdftotext, pdf.toString(), "-")))
                .contains(
                        "PASS",
                        "Does the UE send",
                        "retransmission",
                        "<urgency-ind>low</urgency-ind>",
                        "not a certification")
                .doesNotContain("Search");
    }

    @Test
    public void allureShowsEachAttemptAsATestWithStepsAndAttachments() throws Exception {
        String allure = Peers.require("allure").toString();
        RunResult odd = Results.everywhere(Results.ODD_TEXT);
        Path run = scratch.finished(Results.run(
                0.2,
                List.of("Interrupted."),
                List.of(failed("a"), passed("a"), passed("b"), odd.cases().get(0))));
        Path site = run.resolve("site");
        ProcessBuilder generate = new ProcessBuilder(
                allure,
                "generate",
                "-o",
                site.toString(),
                run.resolve("allure-results").toString());
        generate.environment().put("ALLURE_NO_ANALYTICS", "true");
        scratch.output(generate);

        List<JsonNode> tests = new ArrayList<>();
        for (String name : Scratch.names(site.resolve("data/test-cases"))) {
            tests.add(new JsonMapper().readTree(site.resolve("data/test-cases").resolve(name)));
        }
        assertThat(tests)
                .extracting(
                        test -> test.get("name").stringValue().replace(" " + Results.TITLE, ""),
                        test -> test.get("status").stringValue())
                .hasSize(5)
                .contains(
                        tuple("a", "failed"),
                        tuple("a (attempt 2)", "passed"),
                        tuple("b", "passed"),
                        tuple("The run is complete", "broken"));
        assertThat(tests)
                .noneMatch(test -> test.get("retry").booleanValue()
                        || test.path("descriptionHtml").asString("").contains("<img"));
        assertThat(tests)
                .map(test -> test.path("statusMessage").asString(""))
                .anyMatch(message -> message.contains("\\x1B\\x5B31m"));
        JsonNode failure = tests.stream()
                .filter(test -> test.get("fullName").stringValue().equals("a"))
                .findFirst()
                .orElseThrow();
        assertThat(failure.get("descriptionHtml").stringValue()).contains("Waits were shortened");
        assertThat(failure.at("/testStage/steps/2/status").stringValue()).isEqualTo("failed");
        Path attachments = site.resolve("data/attachments");
        assertThat(attachments.resolve(
                        failure.at("/testStage/steps/2/attachments/0/source").stringValue()))
                .content()
                .contains("<urgency-ind>urgent");
        assertThat(attachments.resolve(
                        failure.at("/testStage/attachments/1/source").stringValue()))
                .hasSameBinaryContentAs(run.resolve("a.pcap"));
    }
}
