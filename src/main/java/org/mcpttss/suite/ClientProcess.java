package org.mcpttss.suite;

import java.io.IOException;
import java.io.Reader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mcpttss.input.Durations;
import org.mcpttss.message.Text;
import org.mcpttss.port.ServedWire;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.Tester;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.ClientLog;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Verdict;
import org.mcpttss.server.web.Services;

/** The client that {@code ue.start} runs, with what it writes. */
final class ClientProcess implements AutoCloseable {
    private static final int MOST_CHARACTERS = 256 * 1024;
    private static final int POLL_MILLIS = 25;
    private static final int END_SECONDS = 3;

    /** A client that shows no sign of life gets this long before its first case. */
    private static final Duration HEAD_START = Duration.ofSeconds(2);

    private final Profile profile;
    private final Process process;
    private final Thread reader;
    private final StringBuilder output = new StringBuilder();
    private boolean cut;

    /** The command has only launched the client, and has ended well before the first case. */
    private volatile boolean launcher;

    private volatile boolean closed;

    private ClientProcess(Profile profile, Process process) {
        this.profile = profile;
        this.process = process;
        reader = new Thread(this::readAll, "client-output");
        reader.setDaemon(true);
        reader.start();
    }

    /** The client learns the SS's address from its environment, so that the SS can pick free ports. */
    static ClientProcess start(Profile profile, ServedWire wire) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(profile.ue().start()).redirectErrorStream(true);
        builder.environment()
                .put("MCPTT_SS_PROXY", wire.advertised(profile.ue().transport()).toString());
        builder.environment().put("MCPTT_SS_TRANSPORT", profile.ue().transport());
        Services.web(wire.core().orElseThrow().services())
                .ifPresent(web -> builder.environment()
                        .put(
                                "MCPTT_SS_CONFIGURATION",
                                web.initialConfiguration().toString()));
        try {
            return new ClientProcess(profile, builder.start());
        } catch (IOException e) {
            // Its message has the command line, which may hold a secret.
            String cause = e.getCause() == null ? "" : " (" + e.getCause().getMessage() + ")";
            throw new IOException("The command under ue.start cannot be run" + cause + ".", e);
        }
    }

    private void readAll() {
        char[] buffer = new char[8192];
        try (Reader text = process.inputReader(StandardCharsets.UTF_8)) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                keep(buffer, count);
            }
        } catch (IOException e) {
            // The process has been ended, and its pipe with it.
        }
    }

    private synchronized void keep(char[] buffer, int count) {
        output.append(buffer, 0, count);
        cut |= output.length() > MOST_CHARACTERS;
        output.delete(0, Math.max(0, output.length() - MOST_CHARACTERS));
    }

    /** What has been written since the last call, without the profile's secrets. */
    private synchronized String take() {
        String text = (cut ? "[earlier output is left out]\n" : "") + output;
        output.setLength(0);
        cut = false;
        for (String secret : profile.secrets()) {
            text = text.replace(secret, "***");
        }
        return text;
    }

    /** The exit code, once the client has ended. */
    OptionalInt exit() {
        return process.isAlive() || launcher ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
    }

    /** Returns when the client's adapter or SIP port listens; if the profile names neither, at its first request. */
    void awaitReady(ServedWire wire) throws IOException {
        Instant began = Instant.now();
        Duration limit = profile.timers().signIn();
        try {
            while (!isReady(wire, began)) {
                launcher = !process.isAlive() && process.exitValue() == 0;
                if (exit().isPresent() || closed) {
                    throw failure("ended with exit code " + process.waitFor() + " before it was ready");
                } else if (Instant.now().isAfter(began.plus(limit))) {
                    throw failure("did not listen within " + Durations.text(limit) + " (timers.sign-in)");
                }
                Thread.sleep(POLL_MILLIS);
            }
            launcher = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The run was interrupted while the client started.", e);
        }
    }

    private boolean isReady(ServedWire wire, Instant began) {
        Endpoint address = profile.ue().address();
        if (profile.tester() instanceof Tester.Http http) {
            int usual = http.url().getScheme().equalsIgnoreCase("https") ? 443 : 80;
            return accepts(new InetSocketAddress(
                    http.url().getHost(),
                    http.url().getPort() < 0 ? usual : http.url().getPort()));
        } else if (!wire.core().orElseThrow().silent()) {
            return true;
        } else if (address == null || profile.ue().transport().equals("tls")) {
            return Instant.now().isAfter(began.plus(HEAD_START));
        }
        return profile.ue().transport().equals("udp") ? !wire.refuses(address) : accepts(address.socketAddress());
    }

    private static boolean accepts(InetSocketAddress address) {
        try (Socket probe = new Socket()) {
            probe.connect(address, 1000);
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    private IOException failure(String what) throws InterruptedException {
        launcher = false;
        close();
        reader.join(POLL_MILLIS * 10L);
        String last = take().strip().lines().reduce("", (earlier, later) -> later);
        return new IOException("The client under ue.start " + what + "."
                + (last.isEmpty() ? "" : " Its last line: " + Text.quoted(last) + "."));
    }

    /** A client that has ended passes nothing. Nobody knows why it ended, so that is no FAIL by itself. */
    CaseResult reviewed(CaseResult result) {
        try {
            // A case that a crash has ended may be over before the process is.
            if (process.waitFor(result.verdict() == Verdict.PASS ? 0 : POLL_MILLIS * 10L, TimeUnit.MILLISECONDS)) {
                reader.join(POLL_MILLIS * 10L);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        CaseResult logged = result.withClient(new ClientLog(profile.name(), take()));
        if (exit().isEmpty() || closed) {
            return logged;
        }
        String crash = "The client's process ended with exit code " + exit().getAsInt() + ".";
        return result.verdict() == Verdict.FAIL
                ? logged.overruled(Verdict.FAIL, result.reason() + " " + crash)
                : logged.overruled(Verdict.INCONC, crash);
    }

    /** Asks the process and its children to end, and kills those that do not. */
    @Override
    public void close() {
        closed = true;
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroy);
        try {
            Instant end = Instant.now().plusSeconds(END_SECONDS);
            while (all.stream().anyMatch(ClientProcess::runs) && Instant.now().isBefore(end)) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        all.forEach(ProcessHandle::destroyForcibly);
    }

    /** An orphan that nobody has reaped is alive, but has no command any more. */
    private static boolean runs(ProcessHandle handle) {
        return handle.isAlive() && handle.info().command().isPresent();
    }
}
