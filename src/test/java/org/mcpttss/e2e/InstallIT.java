package org.mcpttss.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.mcpttss.Peers;
import org.mcpttss.report.RunFolder;
import org.mcpttss.suite.Version;
import org.testng.SkipException;
import org.testng.annotations.AfterSuite;
import org.testng.annotations.BeforeSuite;
import org.testng.annotations.Test;

/** The main job from each form in which a user gets the product. It needs what mvn package makes. */
public class InstallIT {
    private static final String JOB = "--time-scale 0.02 --set timers.reply=60s --set timers.upper-tester=60s 6.2.12";
    private static final Path TARGET = Folders.HOME.resolve("target");
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Launch clone;

    /** The clone's build takes a while, so it gets the time in which the other tests wait. */
    @BeforeSuite
    void startTheClone() throws IOException {
        if (Files.exists(Folders.HOME.resolve(".git"))) {
            String script =
                    "git -c safe.directory='*' clone -q \"$0\" 'a clone' && exec nice -n 10 'a clone/run-suite.sh' \"$@\"";
            clone = new Launch()
                    .program("sh", "-c", script, Folders.HOME.toUri().toString())
                    .run("--out out " + JOB);
        }
    }

    @AfterSuite(alwaysRun = true)
    void endTheClone() {
        if (clone != null) {
            clone.close();
        }
    }

    private static void assertPassedIn(Path run) throws IOException {
        assertThatCase(RunFolder.read(run).cases().get(0)).passedClean();
        assertThat(run.resolve("index.html")).content().contains("Private call call-back");
        assertThat(run.resolve("allure-results")).isNotEmptyDirectory();
    }

    @Test(priority = Integer.MAX_VALUE)
    public void aCloneBuildsItselfAndRuns() throws Exception {
        if (clone == null) {
            throw new SkipException("this is no git checkout");
        }

        assertThat(clone.exits(0).err()).contains("Building mcptt-ss");
        assertPassedIn(clone.folder.resolve("out"));
    }

    @Test
    public void theArchiveRunsReadOnlyUnderAPathWithSpacesAndWithNoMaven() throws Exception {
        Launch launch = new Launch();
        Path place = Files.createDirectory(Folders.fresh().resolve("test tools"));
        String name = "mcptt-ss-" + Version.get();
        launch.program(
                        "tar",
                        "-C",
                        place.toString(),
                        "-xzf",
                        TARGET.resolve(name + ".tar.gz").toString())
                .run("")
                .exits(0);
        Path bin = Files.createDirectory(launch.folder.resolve("bin"));
        for (Path tool : List.of(Peers.require("bash"), Peers.require("sed"), JAVA)) {
            Files.createSymbolicLink(bin.resolve(tool.getFileName()), tool);
        }
        // Permissions do not bind root, so the listing shows too that nothing was written.
        List<String> before = listing(place);
        try {
            launch.program("chmod", "-R", "a-w", place.toString()).run("").exits(0);
            launch.env("PATH", bin.toString())
                    .env("JAVA_HOME", "")
                    .program(place.resolve(name + "/run-suite.sh").toString())
                    .run(JOB)
                    .exits(0);
        } finally {
            new Launch().program("chmod", "-R", "u+w", place.toString()).run("").exits(0);
        }

        assertPassedIn(launch.folder.resolve("reports/run-0001"));
        assertThat(listing(place)).isEqualTo(before);
        assertThat(place.resolve(name + "/profiles/my-client.yaml")).exists();
        assertThat(place.resolve(name + "/examples/sipp-ue/run.sh")).isExecutable();
    }

    private static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.map(path -> path + " " + path.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    public void theJarRunsAloneAndLeavesNoTemporaryFile() throws Exception {
        Launch launch = new Launch();
        Path jar = Files.copy(TARGET.resolve("mcptt-ss.jar"), Folders.fresh().resolve("the harness.jar"));
        Path temporary = Folders.fresh();
        launch.program(
                        JAVA.toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + temporary,
                        "-jar",
                        jar.toString())
                .run(JOB)
                .exits(0);

        assertPassedIn(launch.folder.resolve("reports/run-0001"));
        assertThat(launch.err()).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }
}
