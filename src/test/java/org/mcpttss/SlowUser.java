package org.mcpttss;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.mcpttss.profile.Profile;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.UpperTester;

/** A client whose user takes a while over some steps, by their labels. */
record SlowUser(Target client, Map<String, Duration> delays) implements Target {
    @Override
    public Lease lease(TestCase testCase) throws IOException {
        Lease own = client.lease(testCase);
        UpperTester slow = request -> new CompletableFuture<Void>()
                .completeOnTimeout(
                        null, delays.getOrDefault(request.step(), Duration.ZERO).toMillis(), TimeUnit.MILLISECONDS)
                .thenCompose(waited -> own.tester().ask(request));
        return new Lease(own.profile(), own.wire(), slow, own.release());
    }

    @Override
    public Lease lease() throws IOException {
        return client.lease();
    }

    @Override
    public Profile profileFor(TestCase testCase) {
        return client.profileFor(testCase);
    }

    @Override
    public Profile profile() {
        return client.profile();
    }

    @Override
    public String description() {
        return client.description();
    }

    @Override
    public boolean manyAtOnce() {
        return client.manyAtOnce();
    }
}
