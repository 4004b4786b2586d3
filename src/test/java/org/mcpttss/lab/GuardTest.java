package org.mcpttss.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mcpttss.cli.Serving;
import org.mcpttss.e2e.Folders;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** What the page refuses. */
public class GuardTest {
    private static final String TOKEN = "a-token-for-the-test";
    private static final String ROOT = "/" + TOKEN + "/";

    private Serving lab;
    private Page page;
    private Path folder;

    @BeforeClass
    public void serve() throws IOException {
        folder = Folders.fresh();
        Path reports =
                Files.createDirectories(folder.resolve("reports/run-0001")).getParent();
        Files.writeString(folder.resolve("secret.json"), "outside");
        Files.writeString(reports.resolve("run-0001/results.json"), "inside");
        Files.writeString(reports.resolve("ca.key"), "no report");
        Files.writeString(reports.resolve(".hidden.json"), "no report");
        Files.createSymbolicLink(
                reports.resolve("link.json"), folder.resolve("secret.json").toAbsolutePath());
        Files.createSymbolicLink(reports.resolve("up"), folder.toAbsolutePath());
        lab = new Serving(
                Map.of(Guard.TOKEN_VARIABLE, TOKEN),
                List.of(
                        "lab",
                        "--listen=127.0.0.1:0",
                        "--out=" + reports,
                        "--testcases=src/test/resources/org/mcpttss/e2e"));
        page = new Page(lab.page());
    }

    @AfterClass(alwaysRun = true)
    public void stop() {
        lab.close();
    }

    @Test
    public void anyAddressButLoopbackGetsATokenOfItsOwn() throws IOException {
        InetAddress all = InetAddress.getByAddress(new byte[4]);

        assertThat(Guard.of(InetAddress.getLoopbackAddress(), Map.of()).root()).isEqualTo("/");
        assertThat(Guard.of(all, Map.of()).root())
                .matches("/\\p{XDigit}{24}/")
                .isNotEqualTo(Guard.of(all, Map.of()).root());
        assertThatThrownBy(() -> Guard.of(all, Map.of(Guard.TOKEN_VARIABLE, "short")))
                .hasMessageContaining("16 to 200");
    }

    @Test
    public void nothingIsServedWithoutTheWholeToken() throws IOException {
        assertThat(page.address().getPath()).isEqualTo(ROOT);
        for (String path :
                List.of("/", "/api/state", "/reports/run-0001/results.json", "/a-token/", "/" + TOKEN + "x/")) {
            assertThat(page.raw("GET", path, "", page.host()).status()).as(path).isEqualTo(403);
        }
        assertThat(page.get("").head()).contains(" 200 ", "frame-ancestors 'none'", "default-src 'self'");
    }

    @Test
    public void anotherHostNameIsRefused() throws IOException {
        assertThat(page.raw("GET", ROOT, "", "Host: localhost:1234").status()).isEqualTo(200);
        assertThat(page.raw("GET", ROOT, "").status()).isEqualTo(403);
        for (String host :
                List.of("lab.example", "127.0.0.1.example", "localhost.example:80", "127.0.0.1:1@lab.example")) {
            assertThat(page.raw("GET", ROOT, "", "Host: " + host).status())
                    .as(host)
                    .isEqualTo(403);
        }
    }

    @Test
    public void anotherOriginCanNeitherActNorRead() throws IOException {
        String abort = ROOT + "api/abort";
        String own = "Origin: http://" + page.address().getAuthority();

        assertThat(page.raw("POST", abort, "", page.host(), "X-Lab: 1", own).status())
                .isEqualTo(200);
        assertThat(page.raw("POST", abort, "", page.host(), own).status()).isEqualTo(403);
        assertThat(page.raw("GET", abort, "", page.host()).status()).isEqualTo(404);
        for (String foreign :
                List.of("Origin: http://lab.example", "Origin: null", own + "0", "Sec-Fetch-Site: same-site")) {
            assertThat(page.raw("POST", abort, "", page.host(), "X-Lab: 1", foreign)
                            .status())
                    .as(foreign)
                    .isEqualTo(403);
            assertThat(page.raw("GET", ROOT + "api/state", "", page.host(), foreign)
                            .status())
                    .as(foreign)
                    .isEqualTo(403);
        }
    }

    @Test
    public void onlyReportsAreServed() throws IOException {
        assertThat(page.get("reports/run-0001/results.json").body()).isEqualTo("inside");
        String absolute = folder.resolve("secret.json").toUri().getRawPath();
        for (String name : List.of(
                "../secret.json",
                "%2e%2e%2fsecret.json",
                absolute,
                "link.json",
                "up/secret.json",
                "ca.key",
                ".hidden.json",
                "run-0001",
                "a%00.json")) {
            assertThat(page.get("reports/" + name).status()).as(name).isEqualTo(404);
        }
        assertThat(page.get("api/attempt?key=../../../run-0001").status()).isEqualTo(404);
        assertThat(page.get("Lab.class").status()).isEqualTo(404);
    }

    @Test
    public void aBadRequestIsToldWhy() throws IOException {
        assertThat(page.post("note", "key", "x", "text", "x".repeat(2001)).body())
                .contains("1 to 2000 characters");
        assertThat(page.post("answer").body()).contains("needs one \"question\"");
        assertThat(page.raw("POST", ROOT + "api/run", "id=%z", page.host(), "X-Lab: 1")
                        .status())
                .isEqualTo(400);
        assertThat(page.post("run", "id", "x".repeat(256 * 1024)).status()).isEqualTo(413);
    }
}
