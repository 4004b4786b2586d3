package org.mcpttss.testcase;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.profile.Profile;
import org.mcpttss.table.Conditions;
import org.mcpttss.table.Memo;
import org.mcpttss.table.Scope;
import org.mcpttss.table.TableLibrary;

/** Turns a case file into its plan, and refuses one whose verdict would mean nothing. */
final class CaseReader {
    static final String DEFAULT_DIALOG = "call";

    private final Common common;
    private final Profile profile;
    private final Map<String, String> values;
    private final TableLibrary shared;

    CaseReader(Common common, Profile profile) {
        this.values = profile.values();
        this.shared = common.tables(new Memo());
        this.common = common;
        this.profile = profile;
    }

    /** Several threads may call it at once. */
    TestCase read(CaseFile file) {
        Mapping source = file.source();
        source.list("requires").forEach(name -> Capabilities.check(name.text(), name.position()));
        source.require("steps");
        Set<String> withMessage = new HashSet<>();
        Scope scope = Scope.of(values, withMessage);
        TableLibrary tables = shared.with(source.section("messages"));
        FlowReader flows = new FlowReader(common, shared, scope, file.purposes().keySet());
        Conditions conditions = Capabilities.conditions(profile.forCaseRequiring(
                        source.list("requires").stream().map(Node::text).toList()))
                .plus(source.list("conditions"));
        Function<Phase, Flow.Series> phase = which -> flows.series(
                source.list(which == Phase.BODY ? "steps" : which.word()),
                new Context(
                        which,
                        scope,
                        conditions,
                        tables,
                        DEFAULT_DIALOG,
                        null,
                        true,
                        file.origin().from(),
                        List.of()));
        TestCase plan = new TestCase(
                file,
                phase.apply(Phase.PREAMBLE),
                phase.apply(Phase.BODY),
                phase.apply(Phase.POSTAMBLE),
                source.find("guard").map(Node::duration).orElse(null));
        flows.checkForwardReferences();
        plan.all()
                .steps()
                .filter(step -> !file.isOffNetwork()
                        && step instanceof Step.Exchange exchange
                        && exchange.table().isMonp())
                .forEach(step -> {
                    throw step.head().position().error("a case with MONP must have off-network under \"requires\"");
                });
        conditions.refuseUnused();
        source.section("purposes").entries().forEach((purpose, entry) -> {
            if (plan.body()
                    .steps()
                    .noneMatch(step -> purpose.equals(step.head().purpose())
                            && !step.head().column().isEmpty())) {
                throw entry.position()
                        .error("no step gives a verdict on test purpose " + purpose + "; mark one with tp and verdict");
            }
        });
        // A table that no step uses is most often one whose checks were meant to run.
        source.section("messages").entries().forEach((name, entry) -> {
            if (!mentions(source, name)) {
                throw entry.position().error("no step uses the table \"" + name + "\"");
            }
        });
        return plan;
    }

    private static boolean mentions(Node node, String name) {
        if (node instanceof Mapping mapping) {
            return mapping.entries().values().stream().anyMatch(entry -> mentions(entry.value(), name));
        }
        return node instanceof Node.Scalar scalar
                ? scalar.value().equals(name)
                : node.list().stream().anyMatch(item -> mentions(item, name));
    }
}
