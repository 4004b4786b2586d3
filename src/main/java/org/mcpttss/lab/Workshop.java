package org.mcpttss.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.UpperTester;

/** What the lab takes from the command that starts it. */
public interface Workshop {
    /** The names under which the page offers profiles. The first is chosen at the start. */
    List<String> profiles();

    /**
     * Reads one of those profiles anew, and binds nothing.
     *
     * @param operator stands in for the console too
     */
    Target target(String profile, Supplier<UpperTester> operator);

    /** The whole catalogue, made ready for this target. */
    List<TestCase> cases(Target target);

    Suite.Options options();

    Path reports();
}
