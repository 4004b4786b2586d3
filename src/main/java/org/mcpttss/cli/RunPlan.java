package org.mcpttss.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mcpttss.result.Shard;
import org.mcpttss.suite.Schedule;
import org.mcpttss.suite.Split;
import org.mcpttss.testcase.TestCase;

/**
 * What the options of {@code run} ask for, checked before anything starts.
 *
 * @param cases those of this shard, as planned for the profile itself
 */
record RunPlan(List<TestCase> cases, Schedule schedule) {
    static final Flag SHARD = new Flag("shard", "I/N", "runs part I of N, split by expected duration");
    static final Flag REPEAT =
            new Flag("repeat", "N", "runs each case N times; one with mixed verdicts is flaky and has not passed");
    static final Flag FAIL_FAST = new Flag("fail-fast", "", "stops at the first case that does not pass");
    static final Flag JOBS = new Flag("jobs", "N", "runs at most N cases side by side");

    private static final int MOST_REPEATS = 1000;

    /** Every attempt's trace is held until the reports are drawn. */
    private static final int MOST_ATTEMPTS = 10_000;

    private static final Pattern PART = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /**
     * Reads the options.
     *
     * @param applies whether some client's capabilities allow a case
     */
    static RunPlan of(Arguments arguments, List<TestCase> selection, Predicate<TestCase> applies) {
        Optional<Split> split = arguments.one(SHARD).map(text -> split(text, selection, applies));
        List<TestCase> cases = split.map(Split::cases).orElse(selection);
        int repeats = arguments.number(REPEAT, 1, MOST_REPEATS).orElse(1);
        if (repeats > 1 && repeats * cases.size() > MOST_ATTEMPTS) {
            throw Arguments.PROGRAM.error(cases.size() + " cases " + repeats + " times are past the limit of "
                    + MOST_ATTEMPTS + " attempts in one run; select fewer, or use --shard");
        }
        return new RunPlan(
                cases,
                new Schedule(
                        repeats,
                        arguments.number(JOBS, 1, 1000).orElse(Schedule.MOST_AT_ONCE),
                        arguments.has(FAIL_FAST),
                        arguments.baseline().orElse(null),
                        split.map(Split::shard).orElse(null)));
    }

    private static Split split(String text, List<TestCase> selection, Predicate<TestCase> applies) {
        var part = PART.matcher(text);
        int number = part.matches() ? Integer.parseInt(part.group(1)) : 0;
        int count = part.matches() ? Integer.parseInt(part.group(2)) : 0;
        if (number < 1 || number > count || count > Shard.MOST) {
            throw Arguments.PROGRAM.error("--shard takes I/N, with I from 1 to N and N at most " + Shard.MOST
                    + ", such as 2/4, not \"" + text + "\"");
        }
        return Split.of(selection, one -> applies.test(one) ? one.expectedDuration() : Duration.ZERO, number, count);
    }
}
