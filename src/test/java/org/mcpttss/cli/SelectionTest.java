package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mcpttss.e2e.Folders;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Which cases the options pick. */
public class SelectionTest {
    private Call call;

    @BeforeClass
    void writeCases() throws IOException {
        call = new Call();
        write("calls/a1", "transcribed", "tags: [smoke]");
        write("calls/a2", "derived", "tags: [smoke, slow]");
        write("alerts/b1", "modelled", "requires: [emergency-call]");
    }

    private void write(String path, String origin, String more) throws IOException {
        String text = Files.readString(Folders.CASES.resolve("screen.yaml"))
                .replace("id: screen", "id: " + Path.of(path).getFileName() + "\n" + more)
                .replace("derived", origin);
        call.file("cases/" + path + ".yaml", text);
    }

    @DataProvider
    Object[][] selections() {
        return new Object[][] {
            {"--tag smoke", "a1 a2"},
            {"--tag slow,emergency-call", "a2 b1"},
            {"--tag alerts", "b1"},
            {"--tag smoke --exclude-tag slow", "a1"},
            {"--origin derived --origin modelled", "a2 b1"},
            {"--exclude a?", "b1"},
            {"calls/* --exclude a1 --exclude b1", "a2"},
            {"*1 --origin transcribed", "a1"},
        };
    }

    @Test(dataProvider = "selections")
    public void optionsNarrowTheOperands(String words, String ids) {
        assertThat(call.run("list --testcases @cases " + words).exits(0).out().lines())
                .extracting(line -> line.substring(0, 2))
                .containsExactly(ids.split(" "));
    }

    @DataProvider
    Object[][] slips() {
        return new Object[][] {
            {"--tag smok", "unknown tag \"smok\"\n  Did you mean \"smoke\"?"},
            {"--exclude-tag slwo", "unknown tag \"slwo\""},
            {"--origin modeled", "Did you mean \"modelled\"?"},
            {"--exclude z*", "unknown case \"z*\""},
            {"--tag slow --origin modelled", "the selection leaves no case"},
        };
    }

    @Test(dataProvider = "slips")
    public void aNameThatMatchesNothingIsAnError(String words, String cause) {
        assertThat(call.run("list --testcases @cases " + words).exits(2).err()).contains(cause);
    }
}
