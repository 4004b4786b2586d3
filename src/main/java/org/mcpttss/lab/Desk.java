package org.mcpttss.lab;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.mcpttss.engine.UserRequest;
import org.mcpttss.input.Durations;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.suite.Suite;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.WebOperator;

/** What is before the operator now: the running case, and the question that it asks. */
final class Desk implements Suite.Listener {
    static final int LONGEST_NOTE = 2000;

    final Changes changes = new Changes();
    final WebOperator operator = new WebOperator(changes::signal);

    /** In the order in which they began. */
    private final List<LiveCase> cases = new CopyOnWriteArrayList<>();

    @Override
    public void caseBegan(TestCase testCase, Endpoint ss) {
        if (running(testCase.id()).isEmpty()) {
            begin(testCase);
        }
    }

    LiveCase begin(TestCase testCase) {
        LiveCase live = new LiveCase(testCase);
        cases.add(live);
        changes.signal();
        return live;
    }

    @Override
    public void stepEnded(String caseId, StepResult step) {
        update(caseId, live -> live.stepEnded(step));
    }

    @Override
    public void waiting(String caseId, String step, Duration time) {
        update(caseId, live -> live.waiting(step, time));
    }

    @Override
    public void traced(String caseId, int index, TraceEntry entry) {
        update(caseId, live -> live.traced(index, entry));
    }

    @Override
    public void tookEffect(String caseId, String step) {
        operator.tookEffect(caseId, step);
    }

    @Override
    public void caseEnded(CaseResult result) {
        update(result.id(), live -> live.ended(result));
    }

    private void update(String caseId, Consumer<LiveCase> change) {
        running(caseId).ifPresent(change);
        changes.signal();
    }

    private Optional<LiveCase> running(String caseId) {
        return cases.stream()
                .filter(live -> live.id().equals(caseId) && !live.isOver())
                .findFirst();
    }

    Optional<LiveCase> find(String key) {
        return cases.stream().filter(live -> live.key().equals(key)).findFirst();
    }

    List<LiveCase> cases() {
        return cases;
    }

    /** Drops the cases that have ended. */
    void clear() {
        cases.removeIf(LiveCase::isOver);
    }

    static String note(Parameters form) {
        String text = form.one("text").strip().replaceAll("\\s+", " ");
        if (text.isEmpty() || text.length() > LONGEST_NOTE) {
            throw Refusal.bad("A note has 1 to " + LONGEST_NOTE + " characters.");
        }
        return text;
    }

    Map<String, Object> json() {
        Map<String, Object> json = new HashMap<>();
        Optional<WebOperator.Question> question = operator.question();
        question.ifPresent(open -> {
            UserRequest request = open.request();
            Duration silence = request.silence();
            json.put(
                    "question",
                    Map.of(
                            "id", open.id(),
                            "step", request.step(),
                            "text", request.text(),
                            "args", request.isCheck() ? Map.of() : request.args(),
                            "answers", open.answers(),
                            "silence", silence == null ? "" : Durations.text(silence),
                            "settle", operator.settling().toMillis()));
        });
        question.flatMap(open -> running(open.request().caseId()))
                .or(() -> cases.stream().reduce((earlier, later) -> later))
                .ifPresent(live -> json.put("live", live.json()));
        return json;
    }
}
