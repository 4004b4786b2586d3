package org.mcpttss.suite;

import java.util.List;
import java.util.function.Function;
import org.mcpttss.profile.Profile;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.TestCase;

/** The clients that a profile lists, ready for a run. Closing it ends whatever was started for them. */
public final class Clients implements AutoCloseable {
    private final List<Client> all;

    private Clients(List<Client> all) {
        this.all = all;
    }

    public static Clients of(Target target) {
        return new Clients(List.of(new Client(target)));
    }

    /**
     * Binds and starts nothing yet.
     *
     * @param planner plans the run's cases for one client's profile, which may have identities and timers of its own
     */
    public static Clients of(
            Profile profile, Function<Profile, List<TestCase>> planner, Function<Profile, Target> targets) {
        List<Profile> profiles = profile.clients();
        if (profiles.equals(List.of(profile))) {
            return of(targets.apply(profile));
        }
        return new Clients(Catalogue.each(profiles, own -> {
            List<TestCase> cases = planner.apply(own);
            return new Client(targets.apply(own), cases);
        }));
    }

    public List<Client> all() {
        return all;
    }

    /** Whether the capabilities of at least one allow the case. */
    public boolean canRun(TestCase testCase) {
        return all.stream().anyMatch(client -> client.skipped(testCase).isEmpty());
    }

    public boolean sideBySide() {
        return all.size() > 1 || all.get(0).target().manyAtOnce();
    }

    @Override
    public void close() {
        all.forEach(client -> client.target().close());
    }
}
