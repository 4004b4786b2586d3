package org.mcpttss.server.web;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** How far the client has come and what went wrong. Listeners run on a connection's thread, under no lock of ours. */
final class Progress {
    private final Set<Stage> reached = EnumSet.noneOf(Stage.class);
    private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<String>> problemListeners = new CopyOnWriteArrayList<>();

    private String lastProblem = "";

    /** A sentence, or empty. */
    synchronized String lastProblem() {
        return lastProblem;
    }

    synchronized Set<Stage> reached() {
        return EnumSet.copyOf(reached);
    }

    void onChange(Runnable listener) {
        changeListeners.add(listener);
    }

    /** The listener gets a whole sentence. */
    void onProblem(Consumer<String> listener) {
        problemListeners.add(listener);
    }

    /** For a client that has signed out. */
    synchronized void forget() {
        reached.clear();
        lastProblem = "";
    }

    void reach(Stage stage) {
        synchronized (this) {
            reached.add(stage);
        }
        changeListeners.forEach(Runnable::run);
    }

    void problem(String clause) {
        String sentence = Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
        synchronized (this) {
            lastProblem = sentence;
        }
        problemListeners.forEach(listener -> listener.accept(sentence));
    }
}
