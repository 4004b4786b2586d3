package org.mcpttss.cli;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.lab.OperatorPage;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.Tester;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.UpperTester;

/** The person who acts on the client during a run: at the terminal, or at a page if the profile says so. */
final class Operator implements AutoCloseable {
    private final Host host;
    private final Progress progress;
    private final @Nullable OperatorPage page;

    /** Throws an exception whose message says why the page cannot be served. */
    Operator(Profile profile, Host host, Progress progress) throws IOException {
        this.host = host;
        this.progress = progress;
        Optional<Tester.Web> web = profile.clients().stream()
                .map(Profile::tester)
                .filter(Tester.Web.class::isInstance)
                .map(Tester.Web.class::cast)
                .findFirst();
        page = web.isEmpty() ? null : new OperatorPage(profile.name(), web.get().listen(), host.environment());
    }

    UpperTester tester() {
        return page != null ? page.tester() : RunCommand.operator(host, progress);
    }

    /** The run's own listener, and the page's if there is one. */
    Suite.Listener beside(Suite.Listener own) {
        return page == null ? own : new Both(page.listener(), own);
    }

    /** Says where the page is, and lets it abort the run. */
    void follow(Suite suite) throws IOException {
        if (page != null) {
            page.onAbort(suite::interrupt);
            for (URI address : page.addresses()) {
                host.out().println("The operator's page is at " + address);
            }
        }
    }

    /** Returns the target, whose status the page now shows if its user is the operator. */
    Target watching(Target target) {
        if (page != null && target.profile().tester().operator()) {
            page.show(target::status);
        }
        return target;
    }

    RunResult withNotes(RunResult result) {
        return page == null ? result : page.finish(result);
    }

    @Override
    public void close() {
        if (page != null) {
            page.close();
        }
    }

    private record Both(Suite.Listener first, Suite.Listener second) implements Suite.Listener {
        private void tell(Consumer<Suite.Listener> news) {
            news.accept(first);
            news.accept(second);
        }

        @Override
        public void caseBegan(TestCase testCase, Endpoint ss) {
            tell(one -> one.caseBegan(testCase, ss));
        }

        @Override
        public void stepEnded(String caseId, StepResult step) {
            tell(one -> one.stepEnded(caseId, step));
        }

        @Override
        public void waiting(String caseId, String step, Duration time) {
            tell(one -> one.waiting(caseId, step, time));
        }

        @Override
        public void tookEffect(String caseId, String step) {
            tell(one -> one.tookEffect(caseId, step));
        }

        @Override
        public void traced(String caseId, int index, TraceEntry entry) {
            tell(one -> one.traced(caseId, index, entry));
        }

        @Override
        public void caseEnded(CaseResult result) {
            tell(one -> one.caseEnded(result));
        }
    }
}
