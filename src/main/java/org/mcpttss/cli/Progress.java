package org.mcpttss.cli;

import java.time.Duration;
import org.mcpttss.report.ConsoleReport;
import org.mcpttss.report.Visible;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Standing;
import org.mcpttss.result.StepResult;
import org.mcpttss.testcase.TestCase;

/** Shows a run as it goes. At a terminal the last line is a live status; piped, there are only plain lines. */
final class Progress implements AutoCloseable {
    private static final long REFRESH_MILLIS = 100;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Host host;
    private final ConsoleReport console;
    private volatile boolean showSteps;
    private int total;
    private int ended;
    private String waitingAt = "";
    private String asking = "";
    private long waitEndsNanos;
    private String status = "";
    private boolean closed;

    /** Shows nothing until it is started. */
    Progress(Host host) {
        this.host = host;
        this.console = host.console();
    }

    /** Starts the display at once. */
    Progress(Host host, int total, boolean showSteps) {
        this(host);
        start(total, showSteps);
    }

    /**
     * Starts the display.
     *
     * @param steps false when cases run side by side, and their steps would be a jumble
     */
    synchronized void start(int cases, boolean steps) {
        total = cases;
        showSteps = steps;
        if (host.animated()) {
            Thread ticker = new Thread(this::tick, "progress");
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    private synchronized void tick() {
        try {
            while (!closed) {
                show(currentStatus());
                wait(REFRESH_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String currentStatus() {
        long left = waitEndsNanos - System.nanoTime();
        if (!showSteps) {
            return "  " + ended + " of " + total + " cases done";
        }
        if (!asking.isEmpty()) {
            // The steps that an action sets off push its question up the screen.
            return ">> Your answer for step " + Visible.text(asking) + ": ";
        }
        return waitingAt.isEmpty() || left <= 0
                ? ""
                : "  step " + Visible.text(waitingAt) + ": " + (left / 1_000_000_000 + 1) + " s left";
    }

    private void show(String next) {
        if (!next.equals(status)) {
            status = next;
            host.out().print(CLEAR_LINE + next);
            host.out().flush();
        }
    }

    synchronized void line(String text) {
        show("");
        host.out().println(text);
    }

    void began(TestCase testCase, Endpoint ss) {
        if (showSteps) {
            line(Visible.text(testCase.id() + "  " + testCase.file().title()) + "  (SS on " + ss + ")");
        }
    }

    synchronized void stepEnded(String caseId, StepResult step) {
        waitingAt = step.label().equals(waitingAt) ? "" : waitingAt;
        if (showSteps && !step.label().equals(asking)) {
            line(console.step(caseId, step));
        }
    }

    /** The step whose question the operator has yet to answer, or an empty text. */
    synchronized void asking(String step) {
        asking = step;
    }

    synchronized void waiting(String step, Duration time) {
        waitingAt = step;
        waitEndsNanos = System.nanoTime() + time.toNanos();
    }

    synchronized void ended(CaseResult result, Standing standing) {
        ended++;
        asking = "";
        waitingAt = "";
        line(console.caseEnded(result, standing));
    }

    @Override
    public synchronized void close() {
        closed = true;
        show("");
        notifyAll();
    }
}
