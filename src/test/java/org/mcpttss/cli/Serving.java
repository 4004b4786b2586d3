package org.mcpttss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.mcpttss.e2e.Folders;

/** A command that serves a page, run in this JVM. */
public final class Serving implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("page is at (\\S+)\\R");

    private final CompletableFuture<URI> page = new CompletableFuture<>();
    private final CompletableFuture<Integer> code = new CompletableFuture<>();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream() {
        @Override
        public void flush() {
            ADDRESS.matcher(toString(UTF_8)).results().forEach(found -> page.complete(URI.create(found.group(1))));
        }
    };
    private volatile Runnable interrupt = () -> {};

    public Serving(Map<String, String> environment, List<String> words) {
        PrintStream out = new PrintStream(output, true, UTF_8);
        Host host = new Host(
                Folders.HOME,
                environment,
                InputStream.nullInputStream(),
                out,
                out,
                false,
                false,
                stop -> interrupt = stop);
        new Thread(() -> {
                    try {
                        code.complete(Main.run(words, host));
                    } catch (RuntimeException e) {
                        code.completeExceptionally(e);
                    } finally {
                        page.completeExceptionally(new AssertionError("It served no page: " + output()));
                    }
                })
                .start();
    }

    public URI page() {
        return page.orTimeout(1, TimeUnit.MINUTES).join();
    }

    public int exitCode() {
        return code.orTimeout(1, TimeUnit.MINUTES).join();
    }

    public String output() {
        return output.toString(UTF_8);
    }

    /** As Ctrl-C does. */
    @Override
    public void close() {
        interrupt.run();
        exitCode();
    }
}
