package org.mcpttss.suite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.mcpttss.testcase.TestCase;

/** Hands out a run's clients: each case gets the first free one that can run it, in the order of asking. */
final class Pool {
    private final List<Client> clients;
    private final Set<Client> busy = new HashSet<>();
    private final Deque<Request> waiting = new ArrayDeque<>();

    private record Request(List<Client> able, CompletableFuture<Client> granted) {}

    Pool(List<Client> clients) {
        this.clients = List.copyOf(clients);
    }

    List<Client> clients() {
        return clients;
    }

    boolean several() {
        return clients.size() > 1;
    }

    boolean sideBySide() {
        return several() || clients.get(0).target().manyAtOnce();
    }

    /** Side by side, since a client that the harness starts may take long to come up. */
    void open() {
        clients.stream()
                .map(client -> CompletableFuture.runAsync(client::open, task -> new Thread(task, "open").start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    /** A sentence for each of several clients that could not be opened. A lone one says so in its cases. */
    List<String> problems() {
        return clients.stream()
                .filter(client -> several())
                .flatMap(client ->
                        client.fault().map(fault -> "The client " + client.name() + " took no case: " + fault).stream())
                .toList();
    }

    /** Those whose capabilities allow the case, whether or not they could be opened. */
    List<Client> able(TestCase testCase) {
        return clients.stream()
                .filter(client -> client.skipped(testCase).isEmpty())
                .toList();
    }

    /** Waits until one of these is free. */
    Client take(List<Client> able) {
        Request request = new Request(able, new CompletableFuture<>());
        synchronized (this) {
            waiting.add(request);
            grant();
        }
        return request.granted().join();
    }

    synchronized void giveBack(Client client) {
        busy.remove(client);
        grant();
    }

    private void grant() {
        for (Iterator<Request> requests = waiting.iterator(); requests.hasNext(); ) {
            Request request = requests.next();
            for (Client client : request.able()) {
                if (client.target().manyAtOnce() || busy.add(client)) {
                    requests.remove();
                    request.granted().complete(client);
                    break;
                }
            }
        }
    }
}
