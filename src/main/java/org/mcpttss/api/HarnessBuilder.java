package org.mcpttss.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.Tester;
import org.mcpttss.report.RunFolder;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.suite.Home;
import org.mcpttss.suite.ProfileUe;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.suite.WarmUp;
import org.mcpttss.testcase.Catalogue;

/** What a {@link Harness} is opened with. Each method stands for the command line's option of the same name. */
public final class HarnessBuilder {
    private final Function<List<String>, Profile> loader;
    private final boolean builtIn;
    private final List<String> settings = new ArrayList<>();
    private @Nullable User user;
    private @Nullable Path testcases;
    private @Nullable Path reports;
    private boolean strict;
    private double timeScale = 1;

    HarnessBuilder(Function<List<String>, Profile> loader, boolean builtIn) {
        this.loader = loader;
        this.builtIn = builtIn;
    }

    /** Changes one key of the profile, such as {@code ue.transport}. */
    public HarnessBuilder set(String key, Object value) {
        settings.add(key + "=" + value);
        return this;
    }

    /** Takes the place of the profile's upper tester. */
    public HarnessBuilder user(User upperTester) {
        if (builtIn) {
            throw new IllegalStateException("the reference UE has an upper tester of its own");
        }
        user = upperTester;
        return this;
    }

    /** Takes the cases from this folder. They may use the built-in tables and procedures. */
    public HarnessBuilder testcases(Path folder) {
        testcases = folder;
        return this;
    }

    /** On closing, the reports go into a new folder under this one: {@code run-0001} and so on. */
    public HarnessBuilder reportsUnder(Path folder) {
        reports = folder;
        return this;
    }

    public HarnessBuilder strict() {
        strict = true;
        return this;
    }

    /** Shortens the tables' waits and silences; above 0 and at most 1. */
    public HarnessBuilder timeScale(double scale) {
        if (!(scale > 0 && scale <= 1)) {
            throw new IllegalArgumentException("the time scale must be above 0 and at most 1, not " + scale);
        }
        timeScale = scale;
        return this;
    }

    /**
     * Binds the SS's ports, and starts the client if the profile says how.
     *
     * @throws InputException with file, line and cause, for a mistake in the profile or a setting
     * @throws IOException if a port is in use or the client does not come up
     */
    public Harness open() throws IOException {
        Target target = target(loader.apply(List.copyOf(settings)));
        Home home = Home.find();
        try {
            Path builtInCases = home.path().resolve("testcases");
            Catalogue catalogue = new Catalogue(testcases == null ? builtInCases : testcases, builtInCases);
            // The first case must not be charged with the time that the SS takes to load.
            WarmUp.run(new Catalogue(builtInCases, builtInCases), () -> true);
            target.open();
            return new Harness(
                    home,
                    catalogue,
                    target,
                    new Suite.Options(strict, timeScale),
                    reports == null ? null : RunFolder.createUnder(reports));
        } catch (IOException | RuntimeException e) {
            target.close();
            home.close();
            throw e;
        }
    }

    private Target target(Profile profile) {
        if (builtIn) {
            return new BuiltInUe(profile, Set.of(), Set.of());
        }
        List<Profile> clients = profile.clients();
        if (clients.size() > 1) {
            throw new IllegalArgumentException("the profile lists several clients; open a harness for each");
        }
        Profile client = clients.get(0);
        if (user != null) {
            return new ProfileUe(
                    client.withTester(new Tester.Code()),
                    new UserTester(user, client.timers().upperTester()));
        }
        return ProfileUe.of(client, () -> {
            throw new IllegalStateException(
                    "a test has no operator: call user(...), or give the profile an upper tester of the kind http or exec");
        });
    }
}
