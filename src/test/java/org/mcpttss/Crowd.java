package org.mcpttss;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.testng.ITestContext;

/** Runs many jobs that mostly wait, side by side. */
public final class Crowd {
    private Crowd() {}

    /**
     * Whether test classes run side by side, as they do under Maven. Runs of the whole catalogue are then made before
     * any class starts, since their clients must answer in time.
     */
    public static boolean goesFirst(ITestContext context) {
        return context.getCurrentXmlTest().getParallel().isParallel();
    }

    public static <A, B> Map<A, CompletableFuture<B>> start(List<A> items, int threads, Function<A, B> job) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "crowd");
            thread.setDaemon(true);
            return thread;
        });
        Map<A, CompletableFuture<B>> results = new LinkedHashMap<>();
        items.forEach(item -> results.put(item, CompletableFuture.supplyAsync(() -> job.apply(item), pool)));
        pool.shutdown();
        return results;
    }
}
