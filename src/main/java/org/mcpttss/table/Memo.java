package org.mcpttss.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.message.FieldPath;

/**
 * The tables that have been resolved for one profile. A catalogue asks for the same ones again and again.
 * Thread-safe.
 */
public final class Memo {
    private final Map<Key, List<Entry>> entries = new ConcurrentHashMap<>();

    private final Map<Mapping, Layer> layers = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Set<Mapping> spelt = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    private final Map<String, FieldPath> paths = new ConcurrentHashMap<>();

    /**
     * One layer's rows, which rest only on its clause and on what its dollar signs stand for.
     *
     * @param references its values that have a dollar sign
     */
    private record Layer(List<Node> references, Map<List<Object>, Map<FieldPath, List<Row>>> rows) {}

    private record Key(String table, Map<String, Template> parameters) {}

    /**
     * One resolution, and all else that it rested on.
     *
     * @param tables each one that was looked up; a case may have its own under the same name
     * @param answers each condition that was asked about
     */
    private record Entry(Map<String, Mapping> tables, Map<String, Boolean> answers, TableLibrary.Derived derived) {}

    /** Asks the conditions what the resolution would have asked them, so that they count as used. */
    Optional<TableLibrary.Derived> find(
            String table, Scope scope, Conditions conditions, Function<String, Optional<Mapping>> library) {
        for (Entry entry : entries.getOrDefault(new Key(table, scope.parameters()), List.of())) {
            if (sameTables(entry, library) && conditions.answer(entry.answers())) {
                return Optional.of(entry.derived());
            }
        }
        return Optional.empty();
    }

    @SuppressWarnings("ReferenceEquality") // Each file is read once.
    private static boolean sameTables(Entry entry, Function<String, Optional<Mapping>> library) {
        for (Map.Entry<String, Mapping> table : entry.tables().entrySet()) {
            if (library.apply(table.getKey()).orElse(null) != table.getValue()) {
                return false;
            }
        }
        return true;
    }

    Map<FieldPath, List<Row>> rows(
            Mapping source, Scope scope, String clause, Supplier<Map<FieldPath, List<Row>>> reader) {
        Layer layer = layers.computeIfAbsent(source, key -> {
            List<Node> references = new ArrayList<>();
            TableLibrary.LAYER_KEYS.forEach(section -> key.find(section).ifPresent(node -> scan(node, references)));
            return new Layer(references, new ConcurrentHashMap<>());
        });
        List<Object> meaning = new ArrayList<>();
        meaning.add(clause);
        try {
            for (Node reference : layer.references()) {
                meaning.add(scope.template(reference));
            }
        } catch (InputException e) {
            // It may be no reference at all, as in a pattern; the reader knows.
            return reader.get();
        }
        return layer.rows().computeIfAbsent(meaning, key -> reader.get());
    }

    private static void scan(Node node, List<Node> references) {
        if (node instanceof Mapping mapping) {
            mapping.entries().values().forEach(entry -> scan(entry.value(), references));
        } else if (node instanceof Node.Sequence sequence) {
            sequence.items().forEach(item -> scan(item, references));
        } else if (node instanceof Node.Scalar scalar && scalar.value().indexOf('$') >= 0) {
            references.add(node);
        }
    }

    FieldPath path(Mapping.Entry row) {
        return paths.computeIfAbsent(row.key(), text -> FieldNames.path(text, row.position()));
    }

    /** Whether this is the first time that a block whose condition does not hold is met. */
    boolean isNew(Mapping block) {
        return spelt.add(block);
    }

    void keep(
            String table,
            Scope scope,
            Map<String, Mapping> tables,
            Map<String, Boolean> answers,
            TableLibrary.Derived derived) {
        entries.computeIfAbsent(new Key(table, scope.parameters()), key -> new CopyOnWriteArrayList<>())
                .add(new Entry(tables, answers, derived));
    }
}
