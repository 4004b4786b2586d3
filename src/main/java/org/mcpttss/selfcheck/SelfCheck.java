package org.mcpttss.selfcheck;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Notes;
import org.mcpttss.engine.Setup;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.protection.Protection;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.TestCase;

/** Replays the passing runs of one case with one change at a time. */
public final class SelfCheck {
    private final TestCase declared;
    private final TestCase judged;
    private final Tally tally;
    private boolean legalTried;
    private @Nullable Profile keys;

    public SelfCheck(TestCase testCase) {
        this(testCase, testCase);
    }

    /**
     * Checks a judge that differs from the case, so that a test can see a broken one noticed.
     *
     * @param declared what the changes are made from
     * @param judged what the engine runs
     */
    SelfCheck(TestCase declared, TestCase judged) {
        this.declared = declared;
        this.judged = judged;
        this.tally = new Tally(declared.id());
    }

    /** Names the profile of the runs. Its master secret lets the checks of protection be tried too. */
    public SelfCheck keysOf(Profile profile) {
        keys = profile;
        return this;
    }

    /** Takes a run that passed. A further run adds the checks that the earlier ones did not reach. */
    public SelfCheck with(CaseResult run) {
        Notes.Start start = run.trace().stream()
                .flatMap(entry -> Stream.ofNullable(entry.data()))
                .flatMap(data -> Notes.readStart(data).stream())
                .findFirst()
                .orElseThrow();
        Profile profile = ProfileLoader.defaults("recorded", start.settings(), Map.of());
        Replays replays = new Replays(
                judged, new Setup(profile, start.strict(), start.timeScale(), start.leftovers()), run, tally);
        if (replays.baseline.verdict() != Verdict.PASS
                || !replays.baseline.findings().equals(run.findings())) {
            tally.fault("the unchanged recording gives " + replays.baseline.verdict() + ", not what the run gave: "
                    + replays.baseline.reason());
            return this;
        }
        new BreakingChanges(declared, replays).tryAll();
        if (keys != null && profile.supports("security")) {
            try {
                new SealChanges(declared, replays, Recording.of(run), Protection.again(profile, keys)).tryAll();
            } catch (IOException e) {
                tally.fault(String.valueOf(e.getMessage()));
            }
        }
        if (!legalTried) {
            legalTried = true;
            new LegalChanges(declared, replays).tryAll();
        }
        return this;
    }

    public Tally tally() {
        return tally;
    }
}
