package org.mcpttss.testcase;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Durations;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Position;
import org.mcpttss.result.Level;
import org.mcpttss.table.TableLibrary;
import org.mcpttss.table.Template;

/** Reads single steps. */
final class StepReader {
    private static final List<String> HEAD_KEYS =
            List.of("st", "tp", "verdict", "level", "clause", "text", "delay", "if");
    private static final List<String> MESSAGE_KEYS =
            List.of("to", "dialog", "conditions", "with", "fields", "strict", "advice");
    private static final List<String> TIMING_KEYS =
            List.of("within", "after", "tolerance", "due-after", "optional", "until", "packets", "serve", "times");
    static final List<String> ALL_KEYS =
            keys(MESSAGE_KEYS, TIMING_KEYS, List.of("target", "peer", "answer", "may-be-absent"));

    private static final Pattern LABEL = Pattern.compile("[A-Za-z0-9][A-Za-z0-9-]{0,19}");

    private final Common common;
    private final Set<String> purposes;
    private final Map<String, Position> labels = new HashMap<>();
    private final ExchangeReader exchanges = new ExchangeReader();

    StepReader(Common common, Set<String> purposes) {
        this.common = common;
        this.purposes = purposes;
    }

    Set<String> labels() {
        return labels.keySet();
    }

    private static List<String> keys(Collection<String> first, Collection<String> second, Collection<String> third) {
        return Stream.of(HEAD_KEYS, first, second, third)
                .flatMap(Collection::stream)
                .toList();
    }

    Step.Head head(Mapping step, Context context, List<String> columns) {
        Node st = step.require("st");
        if (!LABEL.matcher(st.text()).matches()) {
            throw st.position().error("a step's label has letters and digits, such as 2, 2A or 4b1");
        }
        String label = context.label(st);
        Position twin = labels.put(label, st.position());
        if (twin != null) {
            throw st.position().error("the label \"" + st.text() + "\" is already on line " + twin.line());
        }
        String purpose =
                step.find("tp").map(tp -> tp.oneOf("test purpose", purposes)).orElse(context.purpose());
        String column = step.find("verdict")
                .map(verdict -> verdict.oneOf("verdict", columns))
                .orElse("");
        if (step.has("tp") && context.phase() != Phase.BODY) {
            throw step.require("tp")
                    .position()
                    .error("a step of the " + context.phase().word() + " serves no test purpose");
        }
        return new Step.Head(
                label,
                context.phase(),
                purpose,
                context.judged() || column.equals("F") ? column : "",
                step.find("level").map(TableLibrary::level).orElse(Level.MUST),
                step.text("clause", context.clause()),
                step.find("delay").map(context::duration).orElse(Duration.ZERO),
                step.position());
    }

    Step.Wait pause(Mapping step, Context context) {
        step.only(keys(List.of("wait"), List.of(), List.of()));
        Duration time = context.duration(step.require("wait"));
        return new Step.Wait(
                head(step, context, List.of("P")), step.text("text", "Wait for " + Durations.text(time) + "."), time);
    }

    Step.Send send(Mapping step, Context context) {
        step.only(keys(List.of("send", "to", "dialog", "conditions", "with", "fields"), List.of(), List.of()));
        if (step.has("verdict")) {
            throw step.require("verdict")
                    .position()
                    .error("what the SS sends gives no verdict; put it on the UE's answer");
        }
        return exchanges.send(step, head(step, context, List.of()), context);
    }

    Step.Expect expect(Mapping step, Context context) {
        step.only(keys(List.of("expect"), MESSAGE_KEYS, TIMING_KEYS));
        return exchanges.expect(step, head(step, context, List.of("P", "F")), timing(step, context), context);
    }

    /** A message that the UE's timer repeats: the first comes as any other, and the step's times are those between them. */
    Flow.Series repeated(Step.Expect step, Node times, Context context) {
        long count = context.scope().literal(times).number(1, 255);
        if (step.timing().notBefore().isZero()
                || step.forbidden()
                || !(step.table().isFloor() || step.table().isMonp())) {
            throw times.position()
                    .error(
                            "\"times\" is for a floor or MONP message that is expected, with \"after\" longer than \"tolerance\"");
        }
        List<Flow> all = new ArrayList<>();
        Step.Head head = step.head();
        for (int i = 1; i <= count; i++) {
            String label = i == 1 ? head.label() : head.label() + "." + i;
            all.add(new Step.Expect(
                    new Step.Head(
                            label,
                            head.phase(),
                            head.purpose(),
                            head.column(),
                            head.level(),
                            head.clause(),
                            i == 1 ? head.delay() : Duration.ZERO,
                            head.position()),
                    i == 1 ? step.text() : "The UE's timer repeats it: message " + i + " of " + count + ".",
                    step.table(),
                    step.dialog(),
                    null,
                    false,
                    i == 1 ? new Step.Timing(Duration.ZERO, null, step.timing().dueAfter(), 1) : step.timing(),
                    false));
        }
        return new Flow.Series(List.copyOf(all));
    }

    private static Step.Timing timing(Mapping step, Context context) {
        String dueAfter = step.find("due-after").map(context::label).orElse(null);
        Duration within = step.find("within").map(context::duration).orElse(null);
        if (within != null && within.isZero()) {
            throw step.require("within").position().error("\"within\" must be longer than nothing");
        }
        int packets = step.find("packets")
                .map(node -> node.number(1, 1000))
                .orElse(1L)
                .intValue();
        if (!step.has("after") && !step.has("tolerance")) {
            return new Step.Timing(Duration.ZERO, within, dueAfter, packets);
        }
        if (within != null) {
            throw step.require("within").position().error("give either \"within\", or \"after\" with \"tolerance\"");
        }
        Duration after = context.duration(step.require("after"));
        Duration tolerance = context.duration(step.require("tolerance"));
        return new Step.Timing(
                after.compareTo(tolerance) > 0 ? after.minus(tolerance) : Duration.ZERO,
                after.plus(tolerance),
                dueAfter,
                packets);
    }

    /** The kind is user, check or network. */
    Step.User user(Mapping step, String kind, Context context) {
        boolean check = kind.equals("check");
        boolean toNetwork = kind.equals("network");
        Node name = context.scope().literal(step.require(kind));
        Map<String, Node> known = common.upperTester(check ? "checks" : toNetwork ? kind : "actions");
        Node definition = known.get(name.text());
        if (definition == null) {
            throw name.position().unknown(check ? kind : kind + " action", name.text(), known.keySet());
        }
        Mapping action = definition.mapping().only("text", "args", "optional");
        List<String> required = action.list("args").stream().map(Node::text).toList();
        List<String> optional = action.list("optional").stream().map(Node::text).toList();
        step.only(keys(
                toNetwork
                        ? List.of(kind)
                        : List.of(kind, check ? "answer" : "may-be-absent", "within", "times", "tolerance"),
                required,
                optional));
        required.forEach(step::require);

        Map<String, Object> args = new LinkedHashMap<>();
        if (check) {
            args.put("shown", name.text());
        }
        Map<String, Template> shown = new HashMap<>();
        List<String> options = new ArrayList<>();
        for (String key : Stream.concat(required.stream(), optional.stream())
                .filter(step::has)
                .toList()) {
            String value = argument(step.require(key), context);
            if (value.equals("false") && optional.contains(key)) {
                continue;
            }
            args.put(key, value.matches("true|false") ? Boolean.valueOf(value) : value);
            shown.put(key, Template.of(value));
            if (!action.require("text").text().contains("${" + key + "}")) {
                options.add(key + ": " + value);
            }
        }
        String text = context.scope()
                        .with(shown)
                        .literal(step.find("text").orElse(action.require("text")))
                        .text()
                + (options.isEmpty() || step.has("text") ? "" : " (" + String.join(", ", options) + ")");
        String answer = check
                ? step.find("answer")
                        .map(node -> node.oneOf("answer", List.of("yes", "no")))
                        .orElse("yes")
                : "done";
        return new Step.User(
                head(step, context, List.of("P")),
                text,
                check ? "check" : name.text(),
                Collections.unmodifiableMap(args),
                answer,
                step.flag("may-be-absent", false),
                timeLeft(step, context),
                toNetwork);
    }

    /** The shortest time that a timer of the client, run so many times, may leave the user. */
    private static @Nullable Duration timeLeft(Mapping step, Context context) {
        if (!step.has("within") && !step.has("times") && !step.has("tolerance")) {
            return null;
        }
        long times = step.find("times")
                .map(node -> context.scope().literal(node).number(1, 255))
                .orElse(1L);
        Duration left = context.duration(step.require("within"))
                .multipliedBy(times)
                .minus(step.find("tolerance").map(context::duration).orElse(Duration.ZERO));
        return left.isNegative() ? Duration.ZERO : left;
    }

    /** {@code {if: CONDITION}} is true or false as the condition holds. */
    private static String argument(Node value, Context context) {
        if (value instanceof Mapping mapping) {
            Node condition = mapping.only("if").require("if");
            return String.valueOf(context.conditions().hold(condition.text(), condition.position()));
        }
        return context.scope().literal(value).text();
    }
}
