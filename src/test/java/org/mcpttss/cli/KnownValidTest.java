package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.mcpttss.Bench;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;
import org.testng.annotations.Test;

/** What {@code validate} may leave out. */
public class KnownValidTest {
    private static List<String> toCheck(Path folder) {
        Catalogue catalogue = new Catalogue(folder, Bench.TESTCASES);
        KnownValid known = new KnownValid(folder.resolve("valid"), catalogue);
        List<String> ids =
                known.others(catalogue.all()).stream().map(CaseFile::id).toList();
        known.keep();
        return ids;
    }

    @Test
    public void aCaseIsCheckedAgainWhenItOrAnySharedFileChanges() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "valid");
        for (String name : List.of("6.2.3.yaml", "6.2.4.yaml")) {
            Files.copy(Bench.TESTCASES.resolve("private-call").resolve(name), folder.resolve(name));
        }

        assertThat(toCheck(folder)).containsExactly("6.2.3", "6.2.4");
        assertThat(toCheck(folder)).isEmpty();
        Files.writeString(folder.resolve("6.2.4.yaml"), "# more\n", StandardOpenOption.APPEND);
        assertThat(toCheck(folder)).containsExactly("6.2.4");
        Files.writeString(
                Files.createDirectories(folder.resolve("common/messages")).resolve("ue.yaml"), "format: 1\n");
        assertThat(toCheck(folder)).containsExactly("6.2.3", "6.2.4");
    }
}
