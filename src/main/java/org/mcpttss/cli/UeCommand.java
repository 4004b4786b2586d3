package org.mcpttss.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.mcpttss.input.Position;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.profile.Tester;
import org.mcpttss.referenceue.Fault;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.referenceue.ReferenceUe;
import org.mcpttss.referenceue.Settings;
import org.mcpttss.report.Visible;
import org.mcpttss.result.Endpoint;

/** Runs the reference UE alone, as the client that a profile describes. */
final class UeCommand implements Command {
    private static final int SIP_PORT = 5062;

    @Override
    public Usage usage() {
        return new Usage(
                "ue",
                "",
                "runs the reference UE alone, until Ctrl-C",
                List.of(Flag.PROFILE, Flag.SET, Flag.FAULT, Flag.HABIT));
    }

    @Override
    public String notes() {
        return "\nIt listens where the profile (by default profiles/reference-ue.yaml) expects the client.\n\nFaults:\n"
                + Fault.all().stream()
                        .map(fault -> line(fault.id(), fault.description()))
                        .collect(Collectors.joining())
                + "\nHabits, all legal:\n"
                + Arrays.stream(Habit.values())
                        .map(habit -> line(habit.id(), habit.description()))
                        .collect(Collectors.joining());
    }

    private static String line(String id, String description) {
        return String.format("  %-30s %s\n", id, description);
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        if (!arguments.operands().isEmpty()) {
            throw Arguments.PROGRAM.error("ue takes no case; to run one against it: run-suite.sh --profile FILE "
                    + arguments.operands().get(0));
        }
        Path file = arguments.one(Flag.PROFILE).map(Path::of).orElse(host.home().resolve("profiles/reference-ue.yaml"));
        Profile profile = ProfileLoader.load(file, arguments.all(Flag.SET), host.environment());
        Endpoint ss = profile.ss().sip();
        if (ss.port() == 0 || !(profile.tester() instanceof Tester.Http http)) {
            throw Position.of(Host.shown(file))
                    .error("the reference UE needs a fixed ss.sip-port and an upper tester of the kind http");
        }
        Endpoint sip = Objects.requireNonNullElse(profile.ue().address(), new Endpoint(ss.host(), SIP_PORT));
        Settings settings = arguments
                .referenceUe(profile)
                .settings(ss, sip, http.url().getPort() < 0 ? 80 : http.url().getPort());
        ReferenceUe.warmUp();
        CompletableFuture<Exit> stopped = new CompletableFuture<>();
        try (ReferenceUe ue = ReferenceUe.start(settings)) {
            host.onInterrupt().accept(() -> stopped.complete(Exit.PASSED));
            host.out()
                    .println("The reference UE is ready: SIP on " + sip + ", upper tester at " + ue.upperTester()
                            + ", server at " + ss + ".");
            host.out().println(Visible.text("Test it with: run-suite.sh --profile " + Host.shown(file) + " 6.2.12"));
            return stopped.join();
        } catch (IOException e) {
            host.err().println("ERROR  " + Visible.text(String.valueOf(e.getMessage())));
            return Exit.UNDECIDED;
        }
    }
}
