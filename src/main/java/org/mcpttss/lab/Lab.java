package org.mcpttss.lab;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.report.HtmlParts;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.TestCase;

/** The page with its profiles, catalogue, queue and campaigns. */
public final class Lab implements AutoCloseable {
    private final Workshop workshop;
    private final Consumer<CaseResult> ended;
    private final Desk desk = new Desk();
    private final ReportFiles files;
    private final PageServer server;
    private volatile Chosen chosen;

    private record Chosen(Station station, Runner runner) {}

    /**
     * Starts serving.
     *
     * @param campaign null for the one that the profile used last
     * @param ended is told of each attempt once it is kept
     */
    public Lab(
            Workshop workshop,
            @Nullable String campaign,
            Endpoint listen,
            Map<String, String> environment,
            Consumer<CaseResult> ended)
            throws IOException {
        this.workshop = workshop;
        this.ended = ended;
        files = new ReportFiles(workshop.reports());
        Station first = new Station(workshop, workshop.profiles().get(0), campaign, desk);
        chosen = new Chosen(first, new Runner(first, workshop.options(), desk, ended));
        server = new PageServer(listen, environment, desk, new Panel());
        // A client that the profile starts may take long to come up.
        Thread opening = new Thread(first::open, "lab-open");
        opening.setDaemon(true);
        opening.start();
    }

    public List<URI> addresses() throws IOException {
        return server.addresses();
    }

    private synchronized void choose(String profile) throws IOException {
        requireIdle();
        if (!workshop.profiles().contains(profile)) {
            throw Refusal.notFound("profile");
        }
        Station next = new Station(workshop, profile, null, desk);
        leave();
        chosen.station().close();
        next.open();
        chosen = new Chosen(next, new Runner(next, workshop.options(), desk, ended));
    }

    private synchronized void switchCampaign(String name) throws IOException {
        requireIdle();
        leave();
        chosen.station().switchTo(name);
    }

    private void requireIdle() {
        if (chosen.runner().busy()) {
            throw Refusal.notNow("A case is running. Let it end, or abort it.");
        }
    }

    /** A campaign that is left has its report up to date. */
    private void leave() throws IOException {
        Station station = chosen.station();
        if (!station.campaign().attempts().isEmpty()) {
            station.campaign().report(station.planned);
        }
        desk.clear();
    }

    private synchronized void run(List<String> ids) {
        Station station = chosen.station();
        List<TestCase> cases = ids.stream().map(station::find).toList();
        for (CaseResult unrun : station.planned.cases()) {
            if (unrun.verdict() == Verdict.SKIPPED && ids.contains(unrun.id())) {
                throw Refusal.notNow(unrun.id() + " does not apply. " + unrun.reason());
            }
        }
        Optional<String> trouble = station.open();
        if (trouble.isPresent()) {
            throw Refusal.notNow(trouble.get());
        }
        chosen.runner().add(cases);
    }

    /** A running case ends as INCONC and is kept. */
    @Override
    public synchronized void close() throws IOException {
        server.close();
        try {
            chosen.runner().stop();
            leave();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            chosen.station().close();
        }
    }

    private final class Panel implements Controls {
        @Override
        public Map<String, Object> state() {
            Chosen now = chosen;
            // The runner first: what it says is kept must be in the station's list.
            Map<String, Object> state = new HashMap<>(now.runner().json());
            state.putAll(now.station().json());
            state.put("profiles", workshop.profiles());
            state.put("folder", now.station().campaign().address(workshop.reports()));
            state.put("conditions", HtmlParts.conditions(now.station().planned.run()));
            return state;
        }

        @Override
        public CaseResult attempt(String key) throws IOException {
            return chosen.runner().attempt(key);
        }

        @Override
        public Object read(String what, Parameters query) throws IOException {
            Station station = chosen.station();
            Campaign campaign = station.campaign();
            return switch (what) {
                case "table" -> CaseTable.of(station.find(query.one("id")));
                case "runs" -> files.runs();
                case "report" -> campaign.address(workshop.reports()).resolve(campaign.report(station.planned));
                default -> throw Refusal.notFound("page");
            };
        }

        @Override
        public void act(String action, Parameters form) throws IOException {
            switch (action) {
                case "profile" -> choose(form.one("name"));
                case "campaign" -> switchCampaign(form.one("name"));
                case "run" -> run(form.all("id"));
                case "unqueue" -> chosen.runner().remove(form.all("id"));
                case "abort" -> chosen.runner().abort();
                case "note" -> chosen.runner().note(form.one("key"), Desk.note(form));
                default -> throw Refusal.notFound("action");
            }
        }

        @Override
        public Optional<Path> reports() {
            return Optional.of(workshop.reports());
        }
    }
}
