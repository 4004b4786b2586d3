package org.mcpttss.server;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.security.ca.TestCa;

/** The network of one client, as its services see it. Any thread may call it, holding any lock. */
public interface Core {
    Profile profile();

    /** Where the SS takes SIP over UDP and TCP. */
    Endpoint local();

    /** The test CA of the profile's state folder. It reads or makes its keys when they are first needed. */
    TestCa ca();

    /** Shows a packet to the running case, if there is one. Call it before an answer is written. */
    void show(Packet packet, boolean fromSs);

    /**
     * A service's milestones or documents have changed. Whoever waits looks again, and each subscription is asked for
     * its news.
     */
    void changed();

    /**
     * Notes a likely cause for the verdict of a sign-in that stalls.
     *
     * @param sentence such as "A TLS handshake on port 8443 failed: the client does not trust the test CA."
     */
    void trouble(String sentence);

    /**
     * Waits for a condition, which is tested now and after each change.
     *
     * @param missing nothing once it holds; else a sentence on what the client has not done
     * @return "done", or the last such sentence when the time is over
     */
    CompletableFuture<String> await(Duration limit, Supplier<Optional<String>> missing);
}
