package org.mcpttss;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A headless browser that reaches nothing but loopback. */
public final class Chromium {
    private Chromium() {}

    public static ChromeDriver start() {
        ChromeOptions options =
                new ChromeOptions().setBinary(Peers.require("chromium").toFile());
        options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync");
        options.addArguments(
                "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage");
        options.addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        Path driver = Peers.require("chromedriver");
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.toFile())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        resize(browser, 1280, 720);
        return browser;
    }

    public static void resize(ChromeDriver browser, int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Saves a picture if the variable SCREENSHOTS names a folder. */
    public static void screenshot(ChromeDriver browser, String name) throws IOException {
        String folder = System.getenv("SCREENSHOTS");
        if (folder != null) {
            Files.write(
                    Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
                    browser.getScreenshotAs(OutputType.BYTES));
        }
    }
}
