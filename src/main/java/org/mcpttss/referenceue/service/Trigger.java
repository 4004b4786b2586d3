package org.mcpttss.referenceue.service;

import java.util.List;
import java.util.Optional;
import org.mcpttss.referenceue.content.Position;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Sip;

/** One criterion of a location configuration (TS 24.379 F.3), by its element. */
record Trigger(Tag tag) {

    /** Where the handset is. */
    record Place(Position position, String cell) {}

    /** Every criterion below an element. */
    static List<Trigger> under(Tag criteria) {
        return criteria.all("*").stream()
                .map(Trigger::new)
                .filter(trigger -> !trigger.id().isEmpty())
                .toList();
    }

    String id() {
        return tag.attribute("TriggerId");
    }

    boolean is(String name) {
        return name.equals(tag.element().getLocalName());
    }

    boolean isExit() {
        return is("ExitSpecificCell") || is("ExitSpecificAreaType");
    }

    /** Seconds or metres. */
    Optional<Long> amount() {
        return tag.text().flatMap(Sip::seconds);
    }

    /** Whether a move fires it. A distance counts from the place of the last report. */
    boolean firesOn(Place from, Place to, Position reported) {
        return switch (tag.element().getLocalName()) {
            case "AnyCellChange" -> !from.cell().equals(to.cell());
            case "EnterSpecificCell", "EnterSpecificAreaType" -> !holds(from) && holds(to);
            case "ExitSpecificCell", "ExitSpecificAreaType" -> holds(from) && !holds(to);
            case "TravelledDistance" ->
                amount().filter(metres -> reported.metresTo(to.position()) >= metres)
                        .isPresent();
            default -> false;
        };
    }

    private boolean holds(Place place) {
        List<Position> corners = tag.all("Corner").stream()
                .flatMap(corner -> Position.of(corner).stream())
                .toList();
        return corners.isEmpty()
                ? tag.text().equals(Optional.of(place.cell()))
                : place.position().isInside(corners);
    }
}
