package org.mcpttss.lab;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.RunResult;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.uppertester.UpperTester;

/** The page for a run that a command drives: its questions, its cases as they run, notes and abort. */
public final class OperatorPage implements AutoCloseable {
    /** How long an open page gets to fetch the last verdict. */
    private static final Duration FAREWELL = Duration.ofSeconds(1);

    private final Desk desk = new Desk();
    private final String profile;
    private final CountDownLatch lastDrawn = new CountDownLatch(1);
    private final PageServer server;
    private volatile Runnable abort = () -> {};
    private volatile Supplier<Target.Status> status = () -> new Target.Status(false, "starting");
    private volatile boolean watched;
    private volatile boolean over;

    /** Starts serving, or throws an exception whose message says why not. */
    public OperatorPage(String profile, Endpoint listen, Map<String, String> environment) throws IOException {
        this.profile = profile;
        server = new PageServer(listen, environment, desk, new Panel());
    }

    public List<URI> addresses() throws IOException {
        return server.addresses();
    }

    public UpperTester tester() {
        return desk.operator.tester();
    }

    /** It must be told all that the run's own listener is. */
    public Suite.Listener listener() {
        return desk;
    }

    public void show(Supplier<Target.Status> client) {
        status = client;
    }

    public void onAbort(Runnable action) {
        abort = action;
    }

    /** The run with the operator's notes. No more are taken. */
    public synchronized RunResult finish(RunResult run) {
        over = true;
        desk.changes.signal();
        List<CaseResult> cases = new ArrayList<>(run.cases());
        desk.cases().forEach(live -> cases.replaceAll(live::noted));
        return new RunResult(run.run(), List.copyOf(cases));
    }

    private synchronized void note(String key, String text) {
        if (over) {
            throw Refusal.notNow("The run is over, and its report is written.");
        }
        live(key).note(text);
    }

    private LiveCase live(String key) {
        return desk.find(key).orElseThrow(() -> Refusal.notFound("attempt"));
    }

    @Override
    public void close() {
        try {
            if (watched && over && lastDrawn.await(FAREWELL.toMillis(), TimeUnit.MILLISECONDS)) {
                // The reply to that request is still being written.
                Thread.sleep(200);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            server.close();
        }
    }

    private final class Panel implements Controls {
        @Override
        public Map<String, Object> state() {
            watched = true;
            Target.Status client = status.get();
            return Map.of(
                    "profile",
                    profile,
                    "client",
                    Map.of("ready", client.registered(), "text", client.text()),
                    "busy",
                    !over,
                    "over",
                    over,
                    "ran",
                    desk.cases().stream().map(LiveCase::json).toList());
        }

        @Override
        public CaseResult attempt(String key) {
            if (over) {
                lastDrawn.countDown();
            }
            return live(key).result();
        }

        @Override
        public void act(String action, Parameters form) {
            switch (action) {
                case "abort" -> abort.run();
                case "note" -> note(form.one("key"), Desk.note(form));
                default -> throw Refusal.notFound("action");
            }
        }
    }
}
