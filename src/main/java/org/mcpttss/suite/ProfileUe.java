package org.mcpttss.suite;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpttss.port.socket.Sockets;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.Tester;
import org.mcpttss.result.Endpoint;
import org.mcpttss.uppertester.ExecTester;
import org.mcpttss.uppertester.HttpTester;
import org.mcpttss.uppertester.UpperTester;

/** The one client of a profile. The SS's port stays bound from case to case, and so do the client's connections. */
public final class ProfileUe implements Target {
    private final Profile profile;
    private final UpperTester tester;
    private @Nullable Sockets sockets;

    public ProfileUe(Profile profile, UpperTester tester) {
        this.profile = profile;
        this.tester = tester;
    }

    /**
     * Uses the upper tester that the profile names.
     *
     * @param operator used if that is the console
     */
    public static ProfileUe of(Profile profile, Supplier<UpperTester> operator) {
        Duration limit = profile.timers().upperTester();
        if (profile.tester() instanceof Tester.Http http) {
            return new ProfileUe(profile, new HttpTester(http.url(), limit));
        }
        return new ProfileUe(
                profile,
                profile.tester() instanceof Tester.Exec exec ? new ExecTester(exec.command(), limit) : operator.get());
    }

    @Override
    public Profile profile() {
        return profile;
    }

    @Override
    public String description() {
        Endpoint address = profile.ue().address();
        return "the client" + (address == null ? "" : " at " + address);
    }

    @Override
    public boolean manyAtOnce() {
        return false;
    }

    @Override
    public synchronized void open() throws IOException {
        if (sockets == null) {
            sockets = Sockets.bind(profile.ss().sip());
        }
    }

    @Override
    public synchronized Lease lease() throws IOException {
        open();
        return new Lease(profile, Objects.requireNonNull(sockets), tester, () -> {});
    }

    @Override
    public synchronized void close() {
        if (sockets != null) {
            sockets.close();
        }
    }
}
