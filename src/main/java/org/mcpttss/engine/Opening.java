package org.mcpttss.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcpttss.input.Position;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Level;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Phase;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** The steps that come before those of every case: they bring the client into the state that the case starts from. */
final class Opening {
    static final String RESET = "reset";

    /** A client may do these by itself, so the case goes on if the upper tester cannot. */
    static final Set<String> DISPENSABLE = Set.of(RESET, "sign-in", "sign-out");

    private Opening() {}

    /**
     * The steps for one case.
     *
     * @param foreign a capture starts where it starts
     */
    static Flow.Series of(TestCase testCase, Profile profile, boolean foreign) {
        Step reset = step(
                RESET,
                "Bring the client to rest: no calls, call-backs or emergency, the button let go, still signed in.",
                false);
        if (testCase.file().isOffNetwork()) {
            String text = "Take the client off the network, with "
                    + profile.identities().get("groups.a") + " selected, and let it join group calls unasked.";
            return new Flow.Series(List.of(reset, step("go-off-network", text, false)));
        } else if (foreign || !profile.supports("registration")) {
            return new Flow.Series(List.of(reset));
        } else if (testCase.file().startsSignedOut()) {
            return new Flow.Series(List.of(
                    reset,
                    step("sign-out", "Sign the client out, or switch it off.", false),
                    step("detach", "Wait until the client is no longer registered.", true)));
        }
        String state = profile.supports("sign-in")
                ? "has signed in, is registered and authorised, and has its documents"
                : profile.supports("authorisation") ? "is registered and authorised" : "is registered";
        return new Flow.Series(List.of(
                reset,
                step("sign-in", "Switch the client on and sign it in.", false),
                step("attach", "Wait until the client " + state + ".", true)));
    }

    private static Step step(String action, String text, boolean toNetwork) {
        Step.Head head =
                new Step.Head(action, Phase.PREAMBLE, null, "", Level.MUST, "", Duration.ZERO, Position.of("built in"));
        return new Step.User(head, text, action, Map.of(), "done", true, null, toNetwork);
    }
}
