package org.mcpttss.referenceue;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.LocationReport;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Position;

/** What several services need to know of the handset: where it is, and what its user has chosen. */
public final class Device {
    private static final Position HOME = new Position(48.8584, 2.2945);

    /** Cell 1 of the test network 001-001. */
    private static final String HOME_CELL = "001001" + "0".repeat(27) + "1";

    private final Set<String> activeAliases = new HashSet<>();
    private Position position = HOME;
    private String cell = HOME_CELL;
    private @Nullable String selectedGroup;
    private boolean inEmergency;

    public Position position() {
        return position;
    }

    public void moveTo(Position place) {
        position = place;
    }

    /** The serving cell's ECGI. */
    public String cell() {
        return cell;
    }

    public void campOn(String ecgi) {
        cell = ecgi;
    }

    public Optional<String> selectedGroup() {
        return Optional.ofNullable(selectedGroup);
    }

    public void select(String group) {
        selectedGroup = group;
    }

    /** Whether the server last said that this functional alias is the user's. */
    public boolean hasAlias(String alias) {
        return activeAliases.contains(alias);
    }

    public void setAliases(Collection<String> aliases) {
        activeAliases.clear();
        activeAliases.addAll(aliases);
    }

    /** The user's own emergency state, which an alert sets. */
    public boolean isInEmergency() {
        return inEmergency;
    }

    public void setEmergency(boolean on) {
        inEmergency = on;
    }

    /** The report that goes with an emergency alert, or with a call that raises one. */
    public Part emergencyLocation() {
        return new LocationReport(true, null, List.of(), cell, position).toPart();
    }

    void reset() {
        position = HOME;
        cell = HOME_CELL;
        selectedGroup = null;
        inEmergency = false;
        activeAliases.clear();
    }
}
