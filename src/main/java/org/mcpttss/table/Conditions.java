package org.mcpttss.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Node;
import org.mcpttss.input.Position;

/** The conditions in force at a step. They note being asked about, so that a misspelt one can be refused. */
public final class Conditions {
    private static final Pattern NAME = Pattern.compile("[A-Z0-9][A-Z0-9_-]*");

    private static final Pattern CAPABILITY = Pattern.compile("pics\\.([\\w-]+)");

    private final @Nullable Conditions outer;
    private final BiPredicate<String, Position> capabilities;
    private final Map<String, Position> own = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    private Conditions(@Nullable Conditions outer, BiPredicate<String, Position> capabilities) {
        this.outer = outer;
        this.capabilities = capabilities;
    }

    public static Conditions none() {
        return of(Set.of(), (name, position) -> true);
    }

    /** Those of a profile: the ones that hold everywhere, and its answer on each capability. */
    public static Conditions of(Set<String> everywhere, BiPredicate<String, Position> capabilities) {
        Conditions conditions = new Conditions(null, capabilities);
        everywhere.forEach(name -> conditions.own.put(name, Position.of("")));
        return conditions;
    }

    /** These and some more; call {@link #refuseUnused()} on the result once its tables are read. */
    public Conditions plus(List<Node> names) {
        Conditions inner = new Conditions(this, capabilities);
        names.forEach(name -> inner.own.put(name.text(), name.position()));
        return inner;
    }

    /** These and one that the engine sets by itself. */
    public Conditions implying(String name) {
        Conditions inner = new Conditions(this, capabilities);
        inner.own.put(name, Position.of(""));
        return inner;
    }

    /** Reads "A", "not A", "pics.transfer", or several such joined by "and". */
    public boolean hold(String expression, Position position) {
        boolean all = true;
        for (String term : expression.split(" and ", -1)) {
            boolean negated = term.startsWith("not ");
            String name = negated ? term.substring("not ".length()) : term;
            var capability = CAPABILITY.matcher(name);
            if (capability.matches()) {
                all &= capabilities.test(capability.group(1), position) != negated;
                continue;
            } else if (!NAME.matcher(name).matches()) {
                throw position.error("expected a condition in capitals, such as MANUAL, not MANUAL, or A and B");
            }
            all &= has(name) != negated;
        }
        return all;
    }

    private boolean has(String name) {
        asked.add(name);
        boolean outside = outer != null && outer.has(name);
        return outside || own.containsKey(name);
    }

    /** Each condition that has been asked of these, and whether it holds. */
    Map<String, Boolean> answers() {
        Map<String, Boolean> answers = new HashMap<>();
        List.copyOf(asked).forEach(name -> answers.put(name, has(name)));
        return answers;
    }

    /** Whether these give the same answers. */
    boolean answer(Map<String, Boolean> answers) {
        for (Map.Entry<String, Boolean> answer : answers.entrySet()) {
            if (has(answer.getKey()) != answer.getValue()) {
                return false;
            }
        }
        return true;
    }

    public void refuseUnused() {
        own.forEach((name, position) -> {
            if (!asked.contains(name)) {
                throw position.unknown("condition", name, asked);
            }
        });
    }
}
