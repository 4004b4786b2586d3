package org.mcpttss.testcase;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.result.Level;
import org.mcpttss.table.Conditions;
import org.mcpttss.table.Scope;
import org.mcpttss.table.TableLibrary;
import org.mcpttss.table.Template;

/** Reads a list of steps: its blocks, and the procedures that it calls. */
final class FlowReader {
    private static final Pattern CAPABILITY = Pattern.compile("(not )?pics\\.([\\w-]+)");

    private static final Pattern EARLIER_STEP = Pattern.compile("(not )?step\\.([^/\\s]+)(/\\S+)?");
    private static final int MOST_STEPS = 2000;
    private static final String END = "end";
    private static final List<String> KINDS = List.of(
            "user",
            "check",
            "network",
            "send",
            "expect",
            "wait",
            "procedure",
            "one-of",
            "any-order",
            "optional",
            "steps");

    private final Common common;
    private final TableLibrary shared;
    private final Scope profile;
    private final StepReader steps;
    private final Map<Node, String> forwardReferences = new LinkedHashMap<>();
    private int count;

    FlowReader(Common common, TableLibrary shared, Scope profile, Set<String> purposes) {
        this.shared = shared;
        this.common = common;
        this.profile = profile;
        this.steps = new StepReader(common, purposes);
    }

    Flow.Series series(List<Node> items, Context context) {
        List<Flow> parts = new ArrayList<>();
        List<Integer> openEnded = new ArrayList<>();
        for (Node item : items) {
            Mapping step = item.mapping();
            if (++count > MOST_STEPS) {
                throw step.position()
                        .error("a case has at most " + MOST_STEPS + " steps, those of its procedures included");
            }
            Node gate = step.find("if").orElse(null);
            var capability = CAPABILITY.matcher(gate == null ? "" : gate.text());
            var earlier = EARLIER_STEP.matcher(gate == null ? "" : gate.text());
            if (gate != null && earlier.matches()) {
                String label = context.scope().labelPrefix() + earlier.group(2);
                if (!steps.labels().contains(label)) {
                    throw gate.position().unknown("earlier step", label, steps.labels());
                }
                if (earlier.group(3) != null) {
                    // Refuses a misspelt field.
                    context.scope()
                            .template(new Node.Scalar("$step." + earlier.group(2) + earlier.group(3), gate.position()));
                    label += earlier.group(3);
                }
                parts.add(new Flow.Gate(true, label, earlier.group(1) == null, flow(step, context)));
            } else if (gate != null && capability.matches()) {
                Capabilities.check(capability.group(2), gate.position());
                parts.add(new Flow.Gate(false, capability.group(2), capability.group(1) == null, flow(step, context)));
            } else if (gate == null || context.conditions().hold(gate.text(), gate.position())) {
                Flow flow = flow(step, context);
                if (flow instanceof Flow.Option option && !step.has("until") && option.window() == null) {
                    openEnded.add(parts.size());
                }
                parts.add(flow);
            }
        }
        openEnded.forEach(at ->
                parts.set(at, closedByNextMessage((Flow.Option) parts.get(at), parts.subList(at + 1, parts.size()))));
        return new Flow.Series(List.copyOf(parts));
    }

    private static Flow.Option closedByNextMessage(Flow.Option option, List<Flow> later) {
        String next = later.stream()
                .flatMap(FlowReader::required)
                .filter(Step.Expect.class::isInstance)
                .map(Step::label)
                .findFirst()
                .orElse(null);
        return new Flow.Option(option.body(), next);
    }

    private static Stream<Step> required(Flow flow) {
        if (flow instanceof Step step) {
            return Stream.of(step);
        }
        return flow instanceof Flow.Option
                ? Stream.empty()
                : flow.parts().stream().flatMap(FlowReader::required);
    }

    private Flow flow(Mapping step, Context context) {
        String kind = KINDS.stream()
                .filter(key -> step.has(key) && !(key.equals("optional") && step.has("st")))
                .findFirst()
                .orElseThrow(() -> {
                    step.only(Stream.concat(KINDS.stream(), StepReader.ALL_KEYS.stream())
                            .toList());
                    return step.position().error("a step needs one of " + String.join(", ", KINDS));
                });
        if (kind.equals("expect")) {
            step.find("due-after").ifPresent(label -> forwardReferences.put(label, context.label(label)));
        }
        return switch (kind) {
            case "user", "check", "network" -> steps.user(step, kind, context);
            case "send" -> steps.send(step, context);
            case "expect" -> expect(step, context);
            case "wait" -> steps.pause(step, context);
            case "procedure" -> procedure(step, context);
            case "steps" -> series(step.only("steps", "if").list("steps"), context);
            case "optional" ->
                option(step.only("optional", "until", "if"), opened(step.require("optional"), context), context);
            case "one-of" -> new Flow.Choice(branches(step, kind, branch -> opened(branch, context)));
            default -> new Flow.AnyOrder(branches(step, kind, branch -> series(branch.list(), context)));
        };
    }

    private Flow expect(Mapping step, Context context) {
        Step.Expect expect = steps.expect(step, context);
        if (step.has("times")) {
            return steps.repeated(expect, step.require("times"), context);
        } else if (step.flag("optional", false)) {
            return option(step, new Flow.Series(List.of(expect)), context);
        }
        if (step.has("until")) {
            throw step.require("until").position().error("\"until\" needs optional: true");
        }
        if (expect.forbidden()
                && expect.timing().within() == null
                && expect.head().level() == Level.MUST) {
            throw step.position().error("a forbidden message needs \"within\": how long the silence lasts");
        }
        return expect;
    }

    private Flow.Option option(Mapping holder, Flow.Series body, Context context) {
        Node until =
                holder.find("until").filter(node -> !node.text().equals(END)).orElse(null);
        if (until != null) {
            forwardReferences.put(until, context.label(until));
        }
        return new Flow.Option(body, until == null ? null : context.label(until));
    }

    private static List<Flow.Series> branches(Mapping block, String key, Function<Node, Flow.Series> reader) {
        List<Node> branches = block.only(key, "if").list(key);
        if (branches.size() < 2) {
            throw block.position().error("\"" + key + "\" needs at least two branches, each a list of steps");
        }
        return branches.stream().map(reader).toList();
    }

    /** A branch that the UE chooses, so it starts with the UE's message. */
    private Flow.Series opened(Node branch, Context context) {
        Flow.Series series = series(branch.list(), context);
        Flow first = series;
        while (first instanceof Flow.Series inner && !inner.parts().isEmpty()) {
            first = inner.parts().get(0);
        }
        if (!(first instanceof Step.Expect expect) || !expect.head().delay().isZero()) {
            throw branch.position()
                    .error("the UE chooses this branch, so its first step must be an \"expect\" with no delay");
        }
        return series;
    }

    private Flow procedure(Mapping call, Context context) {
        call.only("st", "procedure", "with", "conditions", "dialog", "tp", "verdict", "clause", "if");
        Node name = call.require("procedure");
        if (context.callers().contains(name.text())) {
            throw name.position().error("the procedure \"" + name.text() + "\" calls itself");
        }
        Mapping procedure = common.procedure(name);
        Mapping declared = procedure.section("params");
        call.section("with").only(declared.entries().keySet());
        Map<String, Template> arguments = TableLibrary.arguments(call, context.scope());
        declared.entries()
                .forEach((parameter, entry) -> arguments.computeIfAbsent(
                        parameter, key -> profile.with(arguments).template(entry.value())));
        Step.Head head = steps.head(call, context, List.of("P"));
        Conditions conditions = context.conditions().plus(call.list("conditions"));
        Flow.Series body = series(
                procedure.require("steps").list(),
                new Context(
                        context.phase(),
                        profile.with(arguments).prefixed(head.label() + "."),
                        conditions,
                        shared.with(procedure.section("messages")),
                        context.dialogOf(call),
                        head.purpose(),
                        !head.column().isEmpty(),
                        call.text("clause", procedure.text("from", context.clause())),
                        Stream.concat(context.callers().stream(), Stream.of(name.text()))
                                .toList()));
        conditions.refuseUnused();
        return body;
    }

    void checkForwardReferences() {
        forwardReferences.forEach((node, label) -> {
            if (!steps.labels().contains(label)) {
                throw node.position().unknown("step", label, steps.labels());
            }
        });
    }
}
