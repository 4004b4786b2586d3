package org.mcpttss.port;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcpttss.engine.Timeline;
import org.mcpttss.engine.UserRequest;
import org.mcpttss.server.SipCore;
import org.mcpttss.uppertester.UpperTester;

/** Takes each request of a step to the upper tester or to the network, and spares the user a needless sign-in. */
final class Requests {
    private static final String SIGN_IN = "sign-in";
    private static final String SIGN_OUT = "sign-out";

    /** A client that was told to sign in has shown some sign of it by then. */
    private static final Duration FIRST_SIGN = Duration.ofSeconds(3);

    private final Optional<SipCore> core;
    private final UpperTester tester;
    private final Timeline timeline;

    Requests(Optional<SipCore> core, UpperTester tester, Timeline timeline) {
        this.core = core;
        this.tester = tester;
        this.timeline = timeline;
    }

    CompletableFuture<String> ask(UserRequest request) {
        SipCore network = core.orElse(null);
        if (network == null) {
            return request.toNetwork()
                    ? CompletableFuture.failedFuture(
                            new IOException("These ports have no network for " + request.action() + "."))
                    : tester.ask(request);
        } else if (request.toNetwork()) {
            return network.act(request.action(), request.args());
        } else if ((opens(request, SIGN_IN) && network.attached())
                || (opens(request, SIGN_OUT) && network.signedOut())) {
            return CompletableFuture.completedFuture("not-needed");
        }
        CompletableFuture<String> reply = tester.ask(request);
        if (opens(request, SIGN_IN) && !network.profile().tester().operator()) {
            var unused = reply.thenAccept(result -> {
                if (result.equals("done")) {
                    timeline.post(() -> timeline.after(FIRST_SIGN, () -> restartIfSilent(network, request)));
                }
            });
        }
        return reply;
    }

    /** The steps before a case are labelled with their actions. */
    private static boolean opens(UserRequest request, String action) {
        return request.action().equals(action) && request.step().equals(action);
    }

    /** A client that is still signed in from an earlier run sees no reason to do it again. */
    private void restartIfSilent(SipCore network, UserRequest signIn) {
        if (network.silent() && network.mayRestart()) {
            UserRequest signOut =
                    new UserRequest(SIGN_OUT, Map.of(), signIn.caseId(), signIn.step(), "Sign the client out.", null);
            // If either fails, the wait for the client says what is missing.
            var unused = tester.ask(signOut)
                    .thenCompose(result ->
                            result.equals("done") ? tester.ask(signIn) : CompletableFuture.completedFuture(result));
        }
    }
}
