package org.mcpttss.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.result.CaseResult;

/** What the page can see and do beyond answering its questions. Each method may throw a {@link Refusal}. */
interface Controls {
    /** Joins the desk's state. It must not wait for a case. */
    Map<String, Object> state();

    /** A live case by its key, or an attempt that was kept. */
    CaseResult attempt(String key) throws IOException;

    /** Something to read that is no part of the state. */
    default Object read(String what, Parameters query) throws IOException {
        throw Refusal.notFound("page");
    }

    void act(String action, Parameters form) throws IOException;

    /** The only folder whose files are served. */
    default Optional<Path> reports() {
        return Optional.empty();
    }
}
