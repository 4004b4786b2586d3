package org.mcpttss.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mcpttss.Bench;
import org.mcpttss.e2e.Folders;
import org.mcpttss.e2e.HandUe;
import org.mcpttss.e2e.Launch;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.uppertester.UpperTester;
import org.testng.annotations.Test;

/** A client that the profile starts. */
public class ClientProcessTest {
    private final Catalogue catalogue = new Catalogue(Folders.CASES, Bench.TESTCASES);

    /** The script is ready at once: its address is that of a socket which the test holds. */
    private static Profile profile(Path folder, String script, String address) throws IOException {
        Files.writeString(folder.resolve("client.sh"), "cd '" + folder + "'\n" + script);
        Path file = Files.writeString(
                folder.resolve("p.yaml"),
                "format: 1\nss: {sip-port: 0}\nue: {start: [sh, client.sh], address: '" + address
                        + "', auth: {password: hunter2}}\n");
        return ProfileLoader.load(file, List.of(), Map.of());
    }

    private CaseResult run(ProfileUe target) {
        Profile profile = target.profile();
        return new Suite(target, profile, new Suite.Options(false, 1), Suite.Listener.NONE)
                .runOne(catalogue
                        .plan(catalogue.select(List.of("screen")), profile)
                        .get(0));
    }

    private static long pid(Path folder) throws Exception {
        Path file = folder.resolve("pid");
        for (int i = 0; i < 3000 && !Files.exists(file); i++) {
            Thread.sleep(10);
        }
        return Long.parseLong(Files.readString(file).strip());
    }

    @Test
    public void aCrashPassesNothingAndTheNextCaseGetsANewClient() throws Exception {
        Path folder = Folders.fresh();
        AtomicBoolean crash = new AtomicBoolean(true);
        UpperTester user = request -> {
            try {
                ProcessHandle client = ProcessHandle.of(pid(folder)).orElse(null);
                if (request.isCheck() && crash.getAndSet(false)) {
                    client.destroyForcibly();
                    client.onExit().get(30, TimeUnit.SECONDS);
                }
                return CompletableFuture.completedFuture(request.isCheck() ? "yes" : "done");
            } catch (Exception e) {
                return CompletableFuture.failedFuture(e);
            }
        };
        try (HandUe address = new HandUe("127.0.0.1");
                ProfileUe target = new ProfileUe(
                        profile(
                                folder,
                                "echo \"hunter2 at $MCPTT_SS_PROXY\"; echo $$ >new; mv new pid; exec sleep 300",
                                address.address()),
                        user)) {
            CaseResult crashed = run(target);
            assertThat(crashed.verdict()).isEqualTo(Verdict.INCONC);
            assertThat(crashed.reason()).contains("exit code 137");
            assertThat(crashed.client().output()).startsWith("*** at 127.0.0.1:");

            Files.delete(folder.resolve("pid"));
            CaseResultAssert.assertThatCase(run(target)).passed();
        }
        assertThat(ProcessHandle.of(pid(folder)).filter(ProcessHandle::isAlive)).isEmpty();
    }

    @Test
    public void aClientThatCannotStartIsAnErrorWithItsLastLine() throws Exception {
        try (ProfileUe target = new ProfileUe(
                profile(Folders.fresh(), "echo no licence; exit 7", Launch.freeHost() + ":5062"), request -> null)) {
            CaseResult result = run(target);

            assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
            assertThat(result.reason()).contains("exit code 7", "no licence");
        }
    }
}
