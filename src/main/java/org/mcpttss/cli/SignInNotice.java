package org.mcpttss.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.mcpttss.report.Visible;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.suite.Client;

/** Says what a case is waiting for when its client is slow to sign in or out, which would else look like a hang. */
final class SignInNotice {
    private static final long PATIENCE_SECONDS = 2;
    private static final Map<String, String> AWAITED = Map.of("attach", "sign in", "detach", "de-register");

    private final Progress progress;
    private final List<Client> clients;
    private final Map<String, TraceEntry> open = new ConcurrentHashMap<>();

    SignInNotice(Progress progress, List<Client> clients) {
        this.progress = progress;
        this.clients =
                clients.stream().filter(one -> !one.target().manyAtOnce()).toList();
    }

    void traced(String caseId, TraceEntry entry) {
        String awaited = entry.kind() == TraceEntry.Kind.ASK && entry.step() != null ? AWAITED.get(entry.step()) : null;
        if (awaited != null && !clients.isEmpty() && open.putIfAbsent(caseId, entry) == null) {
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> {
                        if (entry.equals(open.get(caseId))) {
                            progress.line(Visible.text("  Waiting for the client to " + awaited + ": " + status()));
                        }
                    });
        }
    }

    void stepEnded(String caseId, StepResult step) {
        if (AWAITED.containsKey(step.label())) {
            open.remove(caseId);
        }
    }

    private String status() {
        return clients.stream()
                .map(Client::target)
                .map(target -> (clients.size() > 1 ? target.profile().name() + ": " : "")
                        + target.status().text())
                .collect(Collectors.joining("; "));
    }
}
