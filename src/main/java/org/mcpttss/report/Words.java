package org.mcpttss.report;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Span;
import org.mcpttss.result.Verdict;

/** The phrases that all reports share, so that they never disagree. None of them is escaped yet. */
final class Words {
    static final String NO_CERTIFICATION = "A PASS is not a certification.";

    /** The order in which a reader wants cases. */
    static final List<Verdict> WORST_FIRST =
            List.of(Verdict.FAIL, Verdict.ERROR, Verdict.INCONC, Verdict.NONE, Verdict.PASS, Verdict.SKIPPED);

    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Words that lose their capital after a colon; the name of a header must keep its own. */
    private static final Pattern PLAIN_START = Pattern.compile("(The|A|An|No|Nothing|It|There) ");

    private Words() {}

    static String number(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String duration(long millis) {
        return BigDecimal.valueOf((millis + 50) / 100, 1).toPlainString() + " s";
    }

    /** Seconds to the millisecond, with no unit. */
    static String seconds(long micros) {
        return BigDecimal.valueOf(micros / 1000, 3).toPlainString();
    }

    static String minute(Instant time) {
        return MINUTE.format(time);
    }

    static String outcome(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> "failed";
            case ERROR -> "in error";
            case INCONC -> "inconclusive";
            case NONE -> "not run";
            case PASS -> "passed";
            case SKIPPED -> "skipped";
        };
    }

    /** Such as "12 cases: 1 failed, 10 passed, 1 skipped". */
    static String counts(RunResult result) {
        String parts = WORST_FIRST.stream()
                .filter(verdict -> result.count(verdict) > 0)
                .map(verdict -> number(result.count(verdict)) + " " + outcome(verdict))
                .collect(Collectors.joining(", "));
        return count(result.cases().size(), "case") + (parts.isEmpty() ? "" : ": " + parts);
    }

    /** How the run differed from a default one, a sentence each. */
    static List<String> conditions(RunInfo run) {
        List<String> sentences = new ArrayList<>();
        if (run.timeScale() != 1) {
            String scale = Double.isFinite(run.timeScale())
                    ? BigDecimal.valueOf(run.timeScale()).stripTrailingZeros().toPlainString()
                    : Double.toString(run.timeScale());
            sentences.add(
                    run.timeScale() < 1
                            ? "Waits were shortened to " + scale + " of their length."
                            : "Waits were stretched to " + scale + " times their length.");
        }
        if (run.strict()) {
            sentences.add("Strict run: what only the official suite demands fails too.");
        }
        return sentences;
    }

    /** The run's circumstances, for the formats that take them as pairs. */
    static Map<String, String> facts(RunInfo run) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("harness", "mcptt-ss " + run.harness());
        facts.put("profile", run.profile());
        facts.put("source", run.source());
        facts.put("strict", Boolean.toString(run.strict()));
        facts.put("time-scale", Double.toString(run.timeScale()));
        run.settings().forEach(facts::putIfAbsent);
        return facts;
    }

    /** Why the run is not whole; a run without cases never is. */
    static List<String> problems(RunResult result) {
        return result.cases().isEmpty() && result.run().problems().isEmpty()
                ? List.of("No case was run.")
                : result.run().problems();
    }

    /** The case's reason, led by its deciding step and that step's test purpose. */
    static String reason(CaseResult result) {
        String step = result.step();
        String reason = result.reason();
        if (step == null || reason.startsWith("Step " + step)) {
            return reason.isEmpty() && result.verdict() == Verdict.NONE ? "Not run." : reason;
        }
        String purpose = result.steps().stream()
                .filter(s -> s.label().equals(step) && s.purpose() != null)
                .map(s -> ", test purpose " + s.purpose())
                .findFirst()
                .orElse("");
        if (PLAIN_START.matcher(reason).lookingAt()) {
            reason = Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
        }
        return "Step " + step + purpose + ": " + reason;
    }

    static Optional<String> notReached(CaseResult result) {
        List<String> names = result.purposes().entrySet().stream()
                .filter(purpose -> purpose.getValue() == Verdict.NONE)
                .map(purpose -> purpose.getKey())
                .toList();
        if (names.isEmpty() || result.verdict() == Verdict.NONE || result.verdict() == Verdict.SKIPPED) {
            return Optional.empty();
        }
        int last = names.size() - 1;
        String list = last == 0 ? " " : "s " + String.join(", ", names.subList(0, last)) + " and ";
        return Optional.of("Not reached: test purpose" + list + names.get(last) + ".");
    }

    static List<Finding> faults(CaseResult result) {
        return result.findings().stream().filter(Finding::fails).toList();
    }

    static List<Finding> warnings(CaseResult result) {
        return result.findings().stream().filter(finding -> !finding.fails()).toList();
    }

    /** Such as "must, TS 24.379 11.1.5.2.1". */
    static String ground(Finding finding) {
        return finding.level().word() + (finding.clause().isEmpty() ? "" : ", " + finding.clause());
    }

    /** In quotes if these are the UE's own characters, which tells the value "absent" from an absent value. */
    static String actual(CaseResult result, Finding finding) {
        String actual = finding.actual();
        Span span = finding.span();
        boolean literal = span != null
                && packet(result, finding)
                        .map(packet -> new Wire(packet).decoded(span).contains(actual))
                        .orElse(false);
        boolean edgesUnseen = actual.isEmpty() || !actual.equals(actual.strip());
        return edgesUnseen || (literal && !actual.startsWith("\"")) ? '"' + actual + '"' : actual;
    }

    static Optional<Packet> packet(CaseResult result, Finding finding) {
        Integer index = finding.message();
        return index == null || index < 0 || index >= result.trace().size()
                ? Optional.empty()
                : Optional.ofNullable(result.trace().get(index).packet());
    }

    static String route(Packet packet) {
        return packet.from() + " to " + packet.to() + ", " + packet.transport().toUpperCase(Locale.ROOT) + ", "
                + count(packet.onWire().length(), "byte");
    }

    static String origin(CaseResult result) {
        String from = result.origin().from();
        return result.origin().kind() + (from.isEmpty() ? "" : ", from " + from);
    }
}
