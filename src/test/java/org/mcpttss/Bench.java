package org.mcpttss;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcpttss.profile.Profile;
import org.mcpttss.referenceue.Fault;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.result.CaseResult;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.TestCase;

/** Runs catalogue cases against the built-in reference UE, over real sockets, with the tables' waits shortened. */
public final class Bench {
    public static final Path TESTCASES = Path.of("testcases").toAbsolutePath();
    public static final Catalogue CATALOGUE = new Catalogue(TESTCASES, TESTCASES);

    private final List<String> settings = new ArrayList<>();
    private final Set<Fault> faults = new HashSet<>();
    private final Set<Habit> habits = new HashSet<>();
    private final Map<String, Duration> delays = new HashMap<>();
    private boolean strict;

    private Bench() {}

    public static Bench referenceUe() {
        return new Bench();
    }

    public Bench withFault(String id) {
        faults.add(Fault.all().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow());
        return this;
    }

    public Bench withHabit(String id) {
        habits.add(Arrays.stream(Habit.values())
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow());
        return this;
    }

    /** For a test of what comes before a cue: on a busy machine the UE may need longer than the usual pause. */
    public Bench withLongPauses() {
        return set("timers.ringing=1500ms");
    }

    /** As {@code --set} takes it. */
    public Bench set(String setting) {
        settings.add(setting);
        return this;
    }

    /** The user does what this step asks only after a while. */
    public Bench slowAt(String step, Duration delay) {
        delays.put(step, delay);
        return this;
    }

    public Bench strict() {
        strict = true;
        return this;
    }

    public CaseResult run(String id) {
        Profile profile = BuiltInUe.profile(settings, Map.of());
        Suite.Options options = new Suite.Options(strict, 0.2);
        Target ue = new BuiltInUe(profile, faults, habits);
        return new Suite(delays.isEmpty() ? ue : new SlowUser(ue, delays), profile, options, Suite.Listener.NONE)
                .runOne(plan(id, profile));
    }

    /** A case by its id or its file. */
    public static TestCase plan(String id, Profile profile) {
        List<CaseFile> known =
                CATALOGUE.all().stream().filter(file -> file.id().equals(id)).toList();
        return CATALOGUE
                .plan(known.isEmpty() ? CATALOGUE.select(List.of(id)) : known, profile)
                .get(0);
    }
}
