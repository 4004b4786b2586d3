package org.mcpttss.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.InputException;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.TestCase;

/** The chosen client: its cases, its ports and its campaign. */
final class Station implements AutoCloseable {
    final String choice;
    final Target target;
    final Map<String, TestCase> cases = new LinkedHashMap<>();
    final RunResult planned;
    private final Path campaigns;
    private volatile Campaign campaign;
    private volatile List<String> names;
    private volatile @Nullable String trouble;
    private volatile boolean closed;

    /** Binds nothing yet, since the station before it may hold the same ports. */
    Station(Workshop workshop, String choice, @Nullable String campaignName, Desk desk) throws IOException {
        this.choice = choice;
        target = workshop.target(choice, desk.operator::tester);
        List<TestCase> all = workshop.cases(target);
        all.forEach(testCase -> cases.put(testCase.id(), testCase));
        planned = new Suite(target, target.profile(), workshop.options(), desk).plan(all);
        campaigns = Campaign.home(workshop.reports(), target.profile().name());
        campaign = Campaign.open(campaigns, campaignName);
        names = Campaign.names(campaigns);
    }

    /** Returns why the SS cannot serve the client, if it cannot. It may be tried again. */
    Optional<String> open() {
        try {
            target.open();
            trouble = null;
        } catch (IOException | InputException e) {
            trouble = e.getMessage();
        }
        if (closed) {
            target.close();
        }
        return Optional.ofNullable(trouble);
    }

    Campaign campaign() {
        return campaign;
    }

    void switchTo(String name) throws IOException {
        campaign = Campaign.open(campaigns, name);
        names = Campaign.names(campaigns);
    }

    TestCase find(String id) {
        return Optional.ofNullable(cases.get(id)).orElseThrow(() -> Refusal.notFound("case"));
    }

    Map<String, Object> json() {
        String broken = trouble;
        Target.Status status = broken == null ? target.status() : new Target.Status(false, broken);
        Map<String, List<Campaign.Entry>> attempts = campaign.attempts();
        return Map.of(
                "profile", choice,
                "client", Map.of("ready", status.registered(), "broken", broken != null, "text", status.text()),
                "campaign", campaign.name(),
                "campaigns", names,
                "cases",
                        planned.cases().stream()
                                .map(one -> json(one, attempts.getOrDefault(one.id(), List.of())))
                                .toList());
    }

    private Map<String, Object> json(CaseResult unrun, List<Campaign.Entry> attempts) {
        CaseFile file = find(unrun.id()).file();
        Verdict latest = attempts.isEmpty()
                ? unrun.verdict()
                : attempts.get(attempts.size() - 1).verdict();
        boolean skipped = unrun.verdict() == Verdict.SKIPPED;
        return Map.of(
                "id",
                file.id(),
                "title",
                file.title(),
                "words",
                String.join(" ", file.tags()) + " " + file.origin().kind() + " " + String.join(" ", file.covers()),
                "verdict",
                latest,
                "left",
                !skipped && latest != Verdict.PASS && latest != Verdict.FAIL,
                "skipped",
                skipped ? unrun.reason() : "",
                "attempts",
                attempts.stream().map(Campaign.Entry::json).toList());
    }

    @Override
    public void close() {
        closed = true;
        target.close();
    }
}
