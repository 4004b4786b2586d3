package org.mcpttss.suite;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpttss.port.ServedWire;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.Tester;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.security.ca.TestCa;
import org.mcpttss.server.SipCore;
import org.mcpttss.uppertester.ExecTester;
import org.mcpttss.uppertester.HttpTester;
import org.mcpttss.uppertester.UpperTester;

/** The one client of a profile. The SS's port stays bound from case to case, and so do the client's connections. */
public final class ProfileUe implements Target {
    private final Profile profile;
    private final UpperTester tester;
    private volatile @Nullable ServedWire wire;
    private volatile @Nullable ClientProcess process;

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

    /** A client that the profile starts is started again if it has ended. */
    @Override
    public synchronized void open() throws IOException {
        ServedWire bound =
                wire == null ? ServedWire.open(profile, TestCa.in(profile.ss().state())) : wire;
        wire = bound;
        if (process != null && process.exit().isPresent()) {
            process.close();
            process = null;
            bound.core().ifPresent(SipCore::clientEnded);
        }
        if (process == null && !profile.ue().start().isEmpty()) {
            ClientProcess started = ClientProcess.start(profile, bound);
            process = started;
            started.awaitReady(bound);
        }
    }

    @Override
    public Status status() {
        return Optional.ofNullable(wire)
                .flatMap(ServedWire::core)
                .map(core -> new Status(core.binding().isPresent(), core.status()))
                .orElse(new Status(false, "the SS is not listening yet"));
    }

    @Override
    public synchronized Lease lease() throws IOException {
        open();
        ServedWire bound = Objects.requireNonNull(wire);
        return new Lease(bound.profile(), bound, tester, () -> {});
    }

    @Override
    public CaseResult reviewed(CaseResult result) {
        ClientProcess own = process;
        return own == null ? result : own.reviewed(result);
    }

    /** The client goes first, so that it can still de-register. */
    @Override
    public void close() {
        Optional.ofNullable(process).ifPresent(ClientProcess::close);
        Optional.ofNullable(wire).ifPresent(ServedWire::close);
    }
}
