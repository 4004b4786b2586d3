package org.mcpttss.testcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.Profile;
import org.mcpttss.table.Conditions;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Reference;
import org.mcpttss.table.Row;
import org.mcpttss.table.Scope;
import org.mcpttss.table.TableLibrary;
import org.mcpttss.table.Template;
import org.mcpttss.table.Values;

/** Finds the default table for a message that belongs to no case, as {@code common/captures.yaml} says. */
public final class DefaultTables {
    /** The tables' parameters that name another user, whom only a case could know. */
    private static final List<String> OPEN_PARAMETERS =
            List.of("target", "peer", "called", "new-target", "group", "alias");

    private static final String FINAL = "final";

    private final List<Entry> entries = new ArrayList<>();

    /**
     * One line of the file.
     *
     * @param kind a method, a status or "final"
     * @param tables those that have been needed so far
     */
    private record Entry(
            String kind,
            boolean offNetwork,
            List<Row> selectors,
            Function<Place, MessageTable> resolver,
            Map<Place, MessageTable> tables) {}

    /** Where a message stands. */
    public enum Place {
        OUTSIDE_DIALOG,
        /** For a response: its request is. */
        IN_DIALOG,
        ACK_TO_FAILURE,
        OFF_NETWORK
    }

    DefaultTables(Common common, Profile profile, Set<String> unknown) {
        Map<String, Template> open = new HashMap<>();
        Stream.concat(unknown.stream(), OPEN_PARAMETERS.stream())
                .forEach(name -> open.put(name, Template.of(Reference.State.ANY_VALUE)));
        Scope scope = Scope.of(profile.values(), Set.of()).with(open);
        TableLibrary library = common.tables();
        common.read("", "captures")
                .flatMap(file -> file.only("format", "messages").list("messages").stream())
                .forEach(line -> entries.add(entry(
                        line.mapping().only("table", "status", "if", "conditions", "fields", "off-network"),
                        library,
                        scope,
                        profile)));
    }

    private static Entry entry(Mapping line, TableLibrary library, Scope scope, Profile profile) {
        Node name = line.require("table");
        String kind = line.find("status").map(Node::text).orElseGet(() -> library.kind(name));
        int status = kind.equals(FINAL) ? 200 : kind.matches("\\d{3}") ? Integer.parseInt(kind) : 0;
        Function<Place, MessageTable> resolver = place -> {
            Conditions conditions = Capabilities.conditions(profile).plus(line.list("conditions"));
            conditions = place == Place.OUTSIDE_DIALOG ? conditions : conditions.implying(ExchangeReader.IN_DIALOG);
            conditions = place == Place.ACK_TO_FAILURE ? conditions.implying(ExchangeReader.NON_2XX) : conditions;
            TableLibrary.Resolved table = library.resolve(name, line, scope, conditions);
            return new MessageTable(
                    name.text(), status == 0 ? kind : "", status, table.clause(), table.rows(), table.keys());
        };
        return new Entry(
                kind,
                kind.equals(MessageTable.MONP) || line.flag("off-network", false),
                TableLibrary.rows(line.section("if"), scope),
                resolver,
                new ConcurrentHashMap<>());
    }

    /** The table for a message from the UE, if there is one. May be called from any thread. */
    public Optional<MessageTable> tableFor(SipMessage message, Place place) {
        String kind = message.isRequest()
                ? message.method()
                : message.isResponse()
                        ? String.valueOf(message.status())
                        : MonpDecoder.isMonp(message.message()) ? MessageTable.MONP : MessageTable.FLOOR;
        for (Entry entry : entries) {
            boolean ofKind = entry.kind().equals(kind) || (entry.kind().equals(FINAL) && message.status() >= 200);
            if (ofKind
                    && entry.offNetwork() == (place == Place.OFF_NETWORK)
                    && Row.allAccept(entry.selectors(), message.message(), Values.NONE)) {
                return Optional.of(entry.tables().computeIfAbsent(place, entry.resolver()));
            }
        }
        return Optional.empty();
    }
}
