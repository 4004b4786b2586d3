package org.mcpttss.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mcpttss.Chromium;
import org.mcpttss.cli.Serving;
import org.mcpttss.e2e.Folders;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.testng.annotations.AfterClass;
import org.testng.annotations.Test;

/** An operator with a handset runs 6.2.12 from the page. */
public class LabBrowserTest {
    private static final Map<String, Object> USER_B = Map.of("target", "sip:user-b@mcptt.example.org");
    private static final String NOTE = "Firmware 2.4 <img src=x> & a weak battery";

    private ChromeDriver browser;
    private Handset handset;

    @AfterClass(alwaysRun = true)
    public void tidy() {
        if (browser != null) {
            browser.quit();
            handset.close();
        }
    }

    @Test
    public void aManualRunPassesThenFailsAndTheCampaignKeepsBoth() throws IOException {
        browser = Chromium.start();
        handset = new Handset();
        Path folder = Folders.fresh();
        String scale = System.getenv("SCREENSHOTS") == null ? "0.4" : "1";
        List<String> words = List.of(
                "lab",
                "--profile=" + handset.profile(folder),
                "--out=" + folder.resolve("reports"),
                "--listen=127.0.0.1:" + Handset.freePort(),
                "--time-scale=" + scale);
        try (Serving lab = new Serving(Map.of(), words)) {
            browser.get(lab.page().toString());
            readTheTable();
            pass();
            fail();
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        }
        await("#offline", "does not answer");
        try (Serving again = new Serving(Map.of(), words)) {
            browser.get(again.page() + "#case=6.2.12");
            assertThat(await("#tabs", "Attempt 2").getText())
                    .containsSubsequence("Attempt 1", "PASS", "Attempt 2", "FAIL");
            assertThat(await("#cases [aria-current]", "6.2.12").getText()).contains("FAIL");
            browser.get(await("#report", "").getDomProperty("href"));
            assertThat(await(".case[open]", "6.2.12").getText())
                    .contains("urgency-ind", "This is attempt 2. Before it: PASS.", NOTE);
            assertThat(await("h1", "FAIL").getText()).contains("1 failed", "not run", "skipped");
        }
    }

    private void readTheTable() throws IOException {
        await("#cases", "6.2.12");
        type("/");
        type("call-back 6.2.12" + Keys.ENTER);
        await(".plan", "Either:");
        assertThat(browser.findElements(By.cssSelector("#cases li"))).hasSize(1);
        Chromium.screenshot(browser, "table");
        await(".plan button", "MESSAGE").click();
        await("dialog", "one of low, normal, high");
        type(Keys.ESCAPE + "/" + Keys.BACK_SPACE.toString().repeat(16) + Keys.ESCAPE);
    }

    private void pass() throws IOException {
        type("r");
        asked("reset");
        answer(handset.press("reset", Map.of()));

        // Where a message follows, the operator only acts on the handset.
        asked("1");
        browser.navigate().refresh();
        asked("1");
        handset.press("request-call-back", USER_B);
        asked("4");
        handset.press("cancel-call-back", USER_B);
        asked("7");
        String address = browser.getCurrentUrl();
        browser.switchTo().newWindow(WindowType.TAB).get(address);
        Chromium.resize(browser, 1280, 720);
        asked("7");
        await("#detail", "is watched for");
        await(".ladder", "private-call-call-back-cancel-response");
        await("#answers [value=done]:enabled", "");
        Chromium.screenshot(browser, "lab");
        answer(handset.press("cancel-call-back", USER_B));
        await("#countdown", " s");
        Chromium.screenshot(browser, "countdown");
        asked("9");
        handset.press("request-call-back", USER_B);
        asked("13.4A");
        Chromium.resize(browser, 800, 1150);
        await("#answers [value=yes]:enabled", "");
        Chromium.screenshot(browser, "tablet");
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        await("#answers [value=" + handset.press("check", Map.of("shown", "incoming-call")) + "]:enabled", "")
                .click();
        Chromium.resize(browser, 1280, 720);
        asked("13.5");
        handset.press("accept-call", Map.of());
        asked("19");
        answer(handset.press("cancel-call-back", USER_B));
        await("#instruction", "PASS");
        await("#cases [aria-current]", "PASS");
        Chromium.screenshot(browser, "passed");
    }

    private void fail() throws IOException {
        handset.restartWith("unknown-urgency");
        await("#run", "Run again").click();
        asked("reset");
        answer("done");
        asked("1");
        handset.press("request-call-back", USER_B);
        await("#instruction", "FAIL");
        await("#attempt-report", "Report");
        assertThat(await(".finding.fault", "urgency-ind").getText())
                .contains("step 2", "one of low, normal, high", "\"urgent\"");
        type("m");
        type(NOTE + Keys.ENTER);
        await(".remarked", NOTE);
        Chromium.screenshot(browser, "failed");
        await(".rung.fault a", "MESSAGE").click();
        assertThat(await("dialog .fields .fault", "urgent").getText()).contains("urgency-ind");
        await("dialog mark", "urgent");
        Chromium.screenshot(browser, "message");
        type(Keys.ESCAPE.toString());
    }

    private void asked(String step) {
        await("#desk.asking #where", "step " + step);
    }

    private void answer(String result) {
        type(await("#answers [value=" + result + "]:enabled", "")
                .getDomAttribute("data-key")
                .toLowerCase(Locale.ROOT));
    }

    private void type(String keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    /** The first such element, once it is shown with this text. The page does the waiting, which costs far less. */
    private WebElement await(String selector, String text) {
        Object found = browser.executeAsyncScript("""
                const [selector, text, done] = arguments, end = Date.now() + 25000;
                (function look() {
                  const found = document.querySelector(selector);
                  if (found?.checkVisibility() && found.textContent.includes(text)) done(found);
                  else if (Date.now() > end) done(document.querySelector("#alerts").innerText + document.querySelector("main").innerText);
                  else setTimeout(look, 50);
                })()""", selector, text);
        assertThat(found).as("%s with \"%s\"", selector, text).isInstanceOf(WebElement.class);
        return (WebElement) found;
    }
}
