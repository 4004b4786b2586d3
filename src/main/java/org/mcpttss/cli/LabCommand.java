package org.mcpttss.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Position;
import org.mcpttss.lab.Lab;
import org.mcpttss.lab.Workshop;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.profile.Tester;
import org.mcpttss.report.Visible;
import org.mcpttss.result.Endpoint;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.suite.ProfileUe;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.UpperTester;

/** Serves the operator's page. */
final class LabCommand implements Command {
    private static final String BUILT_IN = "built-in reference UE";
    private static final Flag LISTEN =
            new Flag("listen", "HOST:PORT", "where the page listens; without it, the profile's or 127.0.0.1:8700");
    private static final Flag PROFILES = new Flag(
            "profiles", "DIR", "the folder of profiles to choose from; without it, that of --profile or profiles/");
    private static final Flag CAMPAIGN =
            new Flag("campaign", "NAME", "opens or starts this campaign; without it, the profile's latest");
    private static final Flag REPORTS =
            new Flag("out", "DIR", "the folder of campaigns and earlier runs; without it, reports/");

    @Override
    public Usage usage() {
        return new Usage(
                "lab",
                "",
                "serves the operator's page, until Ctrl-C",
                List.of(
                        Flag.PROFILE,
                        PROFILES,
                        Flag.SET,
                        Flag.TESTCASES,
                        LISTEN,
                        CAMPAIGN,
                        REPORTS,
                        Flag.STRICT,
                        Flag.TIME_SCALE,
                        Flag.FAULT,
                        Flag.HABIT));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        if (!arguments.operands().isEmpty()) {
            throw Arguments.PROGRAM.error("lab takes no case; choose cases on its page");
        }
        if (arguments.has(Flag.PROFILE) && (arguments.has(Flag.FAULT) || arguments.has(Flag.HABIT))) {
            throw Arguments.PROGRAM.error(
                    "--fault and --habit are for the built-in client, so they do not go with --profile");
        }
        Options workshop = new Options(
                arguments,
                host,
                profiles(arguments, host),
                new Suite.Options(arguments.has(Flag.STRICT), arguments.timeScale()),
                arguments.one(REPORTS).map(Path::of).orElseGet(host::reports));
        CompletableFuture<Exit> stopped = new CompletableFuture<>();
        try (Lab lab = new Lab(
                workshop,
                arguments.one(CAMPAIGN).orElse(null),
                listen(arguments, host),
                host.environment(),
                result -> host.out()
                        .println(Visible.text(result.verdict() + "  " + result.id() + "  " + result.title())))) {
            host.onInterrupt().accept(() -> stopped.complete(Exit.PASSED));
            for (URI address : lab.addresses()) {
                host.out().println("The lab page is at " + address);
            }
            host.out()
                    .println(Visible.text(
                            "Campaigns are kept under " + Host.shown(workshop.reports()) + ". Ctrl-C ends it."));
            return stopped.join();
        } catch (IOException e) {
            host.err().println("ERROR  " + Visible.text(String.valueOf(e.getMessage())));
            return Exit.UNDECIDED;
        }
    }

    /** Read as the profile's key is, so that it takes the same forms and has the same default. */
    private static Endpoint listen(Arguments arguments, Host host) {
        Optional<String> named = arguments.one(LISTEN);
        if (named.isEmpty() && arguments.profile().tester() instanceof Tester.Web web) {
            return web.listen();
        }
        String setting = named.map(address -> "upper-tester.listen=" + address).orElse("upper-tester.kind=web");
        try {
            return ((Tester.Web) ProfileLoader.defaults("lab", List.of(setting), host.environment())
                            .tester())
                    .listen();
        } catch (InputException e) {
            throw Arguments.PROGRAM.error("--listen: " + e.problems().get(0).cause());
        }
    }

    /** By the name that the page shows. The built-in client has no file. */
    private static Map<String, Optional<Path>> profiles(Arguments arguments, Host host) {
        Map<String, Optional<Path>> profiles = new LinkedHashMap<>();
        Optional<Path> given = arguments.one(Flag.PROFILE).map(Path::of);
        given.ifPresent(file -> profiles.put(String.valueOf(file.getFileName()), given));
        profiles.put(BUILT_IN, Optional.empty());
        Path folder = arguments
                .one(PROFILES)
                .map(Path::of)
                .or(() -> given.map(file -> file.toAbsolutePath().getParent()))
                .orElse(host.home().resolve("profiles"));
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().matches(".*\\.ya?ml") && Files.isRegularFile(file))
                    .sorted()
                    .forEach(file -> profiles.putIfAbsent(String.valueOf(file.getFileName()), Optional.of(file)));
        } catch (IOException e) {
            if (arguments.has(PROFILES)) {
                throw Position.of(folder.toString()).error(Failures.describe(e));
            }
        }
        return profiles;
    }

    private record Options(
            Arguments arguments, Host host, Map<String, Optional<Path>> files, Suite.Options options, Path reports)
            implements Workshop {

        @Override
        public List<String> profiles() {
            return List.copyOf(files.keySet());
        }

        @Override
        public Target target(String name, Supplier<UpperTester> operator) {
            List<String> settings = arguments.all(Flag.SET);
            Optional<Path> file = files.getOrDefault(name, Optional.empty());
            if (file.isEmpty()) {
                return arguments.referenceUe(BuiltInUe.profile(settings, host.environment()));
            }
            Profile profile = ProfileLoader.load(file.get(), settings, host.environment());
            if (profile.clients().size() > 1) {
                throw Position.of(name).error("the lab tests one client at a time, and this profile lists several");
            }
            return ProfileUe.of(profile.clients().get(0), operator);
        }

        @Override
        public List<TestCase> cases(Target target) {
            Catalogue catalogue = arguments.catalogue();
            return catalogue.plan(catalogue.all(), target.profile());
        }
    }
}
