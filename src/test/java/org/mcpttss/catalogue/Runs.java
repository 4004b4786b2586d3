package org.mcpttss.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.mcpttss.Bench;
import org.mcpttss.Crowd;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.result.CaseResult;
import org.mcpttss.testcase.CaseFile;

/** A passing run of every case, made once for all the tests that need one. */
public final class Runs {
    /** It takes 45 s of the UE's own time, so it is started ahead of all tests. */
    static final String SLOW = "private-call/refresh-by-client";

    private static final Map<String, CompletableFuture<CaseResult>> STARTED = new ConcurrentHashMap<>();

    private Runs() {}

    public static List<String> ids() {
        return Bench.CATALOGUE.all().stream().map(CaseFile::id).toList();
    }

    /** Strict, over UDP. */
    public static CaseResult plain(String id) {
        return get(id, "plain", Runs::plainBench);
    }

    /** Over TCP, with every legal habit of the reference UE at once. */
    public static CaseResult withHabits(String id) {
        return get(id, "habits", Runs::habitBench);
    }

    static void startSlow() {
        start(List.of(SLOW), "plain", Runs::plainBench);
        start(List.of(SLOW), "habits", Runs::habitBench);
    }

    /** Returns when all but the slow case have ended. */
    static void record() {
        // A JVM's first message, handshake and pairing are slow, and a crowd should not wait for them together.
        List.of("6.2.12", "5.1", "5.6").forEach(id -> plainBench().run(id));
        List<String> quick = ids().stream().filter(id -> !id.equals(SLOW)).toList();
        quick.forEach(Runs::plain);
        quick.forEach(Runs::withHabits);
    }

    private static Bench plainBench() {
        return Bench.referenceUe().strict();
    }

    private static Bench habitBench() {
        Bench bench = Bench.referenceUe().set("ue.transport=tcp");
        Arrays.stream(Habit.values()).forEach(habit -> bench.withHabit(habit.id()));
        return bench;
    }

    private static CaseResult get(String id, String kind, Supplier<Bench> bench) {
        start(ids(), kind, bench);
        return STARTED.get(kind + id).join();
    }

    private static synchronized void start(List<String> ids, String kind, Supplier<Bench> bench) {
        List<String> missing =
                ids.stream().filter(id -> !STARTED.containsKey(kind + id)).toList();
        Crowd.start(missing, 30, id -> bench.get().run(id)).forEach((id, result) -> STARTED.put(kind + id, result));
    }
}
