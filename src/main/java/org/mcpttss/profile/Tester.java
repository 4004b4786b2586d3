package org.mcpttss.profile;

import java.net.URI;
import java.util.List;
import org.mcpttss.result.Endpoint;

/** How user actions reach the client. */
public sealed interface Tester {

    /** The word for it in a profile. */
    String kind();

    /** Whether a person acts, who has no time limit. */
    default boolean operator() {
        return this instanceof Console || this instanceof Web;
    }

    /** A POST for each action. */
    record Http(URI url) implements Tester {
        @Override
        public String kind() {
            return "http";
        }
    }

    /** A program run for each action, without a shell. */
    record Exec(List<String> command) implements Tester {
        @Override
        public String kind() {
            return "exec";
        }
    }

    /** A function in the caller's own JVM. */
    record Code() implements Tester {
        @Override
        public String kind() {
            return "java";
        }
    }

    /** An operator at the lab's page. */
    record Web(Endpoint listen) implements Tester {
        @Override
        public String kind() {
            return "web";
        }
    }

    /** An operator at the terminal. */
    record Console() implements Tester {
        @Override
        public String kind() {
            return "console";
        }
    }
}
