package org.mcpttss.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.message.FieldPath;
import org.mcpttss.result.Level;

/** Finds tables by name and resolves one, through all that it derives from, into rows. */
public final class TableLibrary {
    /** The keys by which a table, a condition's block or a step changes rows. */
    public static final List<String> LAYER_KEYS = List.of("clause", "fields", "strict", "advice");

    private static final List<String> TABLE_KEYS = Stream.concat(
                    LAYER_KEYS.stream(),
                    Stream.of("derive", "method", "status", "conditions", "params", "with", "key", "when"))
            .toList();
    private static final Map<String, Level> SECTIONS =
            Map.of("fields", Level.MUST, "strict", Level.STRICT, "advice", Level.ADVICE);
    private static final int MOST_DERIVATIONS = 200;

    private final Function<String, Optional<Mapping>> tables;
    private final Supplier<Collection<String>> names;
    private final @Nullable Memo memo;

    /**
     * Makes a library.
     *
     * @param names asked only to suggest one
     */
    public TableLibrary(Function<String, Optional<Mapping>> tables, Supplier<Collection<String>> names) {
        this(tables, names, null);
    }

    /** A library for one profile, which resolves no table twice in the same circumstances. */
    public TableLibrary(
            Function<String, Optional<Mapping>> tables, Supplier<Collection<String>> names, @Nullable Memo memo) {
        this.memo = memo;
        this.tables = tables;
        this.names = names;
    }

    /** This library, and before it the tables of one case or procedure. */
    public TableLibrary with(Mapping local) {
        if (local.entries().isEmpty()) {
            return this;
        }
        return new TableLibrary(
                name -> local.find(name).map(Node::mapping).or(() -> tables.apply(name)),
                () -> Stream.concat(local.entries().keySet().stream(), names.get().stream())
                        .toList(),
                memo);
    }

    public boolean has(String name) {
        return tables.apply(name).isPresent();
    }

    public static Level level(Node node) {
        return Level.valueOf(
                node.oneOf("level", List.of("must", "strict", "advice")).toUpperCase(Locale.ROOT));
    }

    /** The method or status that a table is for: known before its conditions are. */
    public String kind(Node name) {
        return kind(name, new int[1])
                .orElseThrow(() -> name.position()
                        .error("the table \"" + name.text()
                                + "\" has no method or status, and derives from none that has"));
    }

    private Optional<String> kind(Node name, int[] count) {
        Mapping table = table(name, count);
        Optional<String> kind = table.find("method")
                .map(TableLibrary::method)
                .or(() -> table.find("status").map(status -> String.valueOf(status.number(100, 699))));
        for (Node parent : table.list("derive")) {
            kind = kind.or(() -> kind(parent, count));
        }
        return kind;
    }

    private static String method(Node node) {
        if (!node.text().matches("[A-Z]+")) {
            throw node.position().error("expected a method in capitals, such as MESSAGE");
        }
        return node.text();
    }

    /**
     * Resolves a table.
     *
     * @param step may give the table's parameters under {@code with}, and last changes to its rows
     */
    public Resolved resolve(Node name, Mapping step, Scope scope, Conditions conditions) {
        Derived derived = derive(name, scope.with(arguments(step, scope)), conditions);
        step.section("with").only(derived.parameters());
        if (Collections.disjoint(step.entries().keySet(), LAYER_KEYS)) {
            return derived.whole();
        }
        Resolution resolution = new Resolution();
        resolution.rows.putAll(derived.rows());
        resolution.layer(step, scope, derived.whole().clause());
        return new Resolved(
                derived.whole().clause(), resolution.allRows(), derived.whole().keys());
    }

    /** A table before a step's own changes. */
    record Derived(Resolved whole, Map<FieldPath, List<Row>> rows, Set<String> parameters) {}

    private Derived derive(Node name, Scope scope, Conditions conditions) {
        Optional<Derived> known = memo == null ? Optional.empty() : memo.find(name.text(), scope, conditions, tables);
        if (known.isPresent()) {
            return known.get();
        }
        Resolution resolution = new Resolution();
        Conditions asked = conditions.plus(List.of());
        List<Object> earlierSteps = new ArrayList<>();
        resolution.add(name, scope.noting(earlierSteps), asked, "");
        Derived derived = new Derived(
                new Resolved(resolution.clause, resolution.allRows(), Set.copyOf(resolution.keys)),
                resolution.rows,
                resolution.parameters);
        // A table that refers to an earlier step means something else in each place.
        if (memo != null && earlierSteps.isEmpty()) {
            memo.keep(name.text(), scope, resolution.used, asked.answers(), derived);
        }
        return derived;
    }

    /** What {@link MessageTable} needs besides its kind. */
    public record Resolved(String clause, List<Row> rows, Set<FieldPath> keys) {}

    /** The rows of a map from fields to checks, outside any table. */
    public static List<Row> rows(Mapping fields, Scope scope) {
        RowReader reader = new RowReader(scope, Level.MUST, "");
        return fields.entries().values().stream()
                .flatMap(entry -> reader.rows(FieldNames.path(entry.key(), entry.position()), entry.value()).stream())
                .toList();
    }

    /** The values under {@code with}. */
    public static Map<String, Template> arguments(Mapping holder, Scope scope) {
        Map<String, Template> values = new HashMap<>();
        holder.section("with").entries().forEach((name, entry) -> values.put(name, scope.template(entry.value())));
        return values;
    }

    private Mapping table(Node name, int[] count) {
        if (++count[0] > MOST_DERIVATIONS) {
            throw name.position().error("the table \"" + name.text() + "\" derives from itself");
        }
        return tables.apply(name.text())
                .orElseThrow(() -> name.position().unknown("message table", name.text(), names.get()))
                .only(TABLE_KEYS);
    }

    private final class Resolution {
        private final Map<FieldPath, List<Row>> rows = new LinkedHashMap<>();
        private final Set<FieldPath> keys = new HashSet<>();
        private final Set<String> parameters = new HashSet<>();
        private final int[] count = new int[1];
        private final Map<String, Mapping> used = new HashMap<>();
        private String clause = "";

        List<Row> allRows() {
            List<Row> all = new ArrayList<>();
            rows.values().forEach(all::addAll);
            return List.copyOf(all);
        }

        /** A table with no clause of its own takes that of the table that derives from it. */
        void add(Node name, Scope outer, Conditions inherited, String clauseOfHeir) {
            Mapping table = table(name, count);
            used.put(name.text(), table);
            Map<String, Template> defaults = new HashMap<>();
            table.section("params").entries().forEach((parameter, entry) -> {
                parameters.add(parameter);
                if (!outer.has(parameter)) {
                    defaults.put(parameter, outer.template(entry.value()));
                }
            });
            Scope scope = outer.with(defaults);
            Conditions conditions = inherited.plus(table.list("conditions"));
            Scope parents = scope.with(arguments(table, scope));
            String own =
                    table.find("clause").map(node -> scope.literal(node).text()).orElse(clauseOfHeir);
            table.list("derive").forEach(parent -> add(parent, parents, conditions, own));
            table.section("with").only(parameters);
            table.list("key").forEach(key -> keys.add(FieldNames.path(key.text(), key.position())));
            layer(table, scope, own);
            clause = own.isEmpty() ? clause : own;
            table.section("when").entries().forEach((expression, block) -> {
                Mapping layer = block.value().mapping().only(LAYER_KEYS);
                if (conditions.hold(expression, block.position())) {
                    layer(layer, scope, own);
                } else if (memo == null || memo.isNew(layer)) {
                    // A misspelt field shows at once, not when some case first sets the condition.
                    SECTIONS.keySet()
                            .forEach(section -> layer.section(section)
                                    .entries()
                                    .forEach((field, row) -> RowReader.checkSpelling(field, row)));
                }
            });
            conditions.refuseUnused();
        }

        /** A layer's rows replace all earlier rows of their field; a field made absent loses those inside it too. */
        void layer(Mapping layer, Scope scope, String inheritedClause) {
            Map<FieldPath, List<Row>> changed = memo == null
                    ? read(layer, scope, inheritedClause)
                    : memo.rows(layer, scope, inheritedClause, () -> read(layer, scope, inheritedClause));
            changed.forEach((path, fresh) -> {
                if (removes(fresh)) {
                    rows.keySet().removeIf(earlier -> earlier.within(path));
                }
            });
            rows.putAll(changed);
        }

        private static boolean removes(List<Row> fresh) {
            for (Row row : fresh) {
                if (!(row.matcher() instanceof Matcher.Absent) || !row.guards().isEmpty()) {
                    return false;
                }
            }
            return true;
        }

        private Map<FieldPath, List<Row>> read(Mapping layer, Scope scope, String inheritedClause) {
            String own =
                    layer.find("clause").map(node -> scope.literal(node).text()).orElse(inheritedClause);
            Map<FieldPath, List<Row>> changed = new LinkedHashMap<>();
            for (String section : List.of("fields", "strict", "advice")) {
                Level level = requireNonNull(SECTIONS.get(section));
                RowReader reader =
                        new RowReader(scope, level, level == Level.STRICT ? "TS 36.579-5 (the official suite)" : own);
                layer.section(section).entries().forEach((field, entry) -> {
                    FieldPath path = memo == null ? FieldNames.path(field, entry.position()) : memo.path(entry);
                    changed.computeIfAbsent(path, key -> new ArrayList<>()).addAll(reader.rows(path, entry.value()));
                });
            }
            return changed;
        }
    }
}
