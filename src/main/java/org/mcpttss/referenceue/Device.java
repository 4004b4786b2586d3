package org.mcpttss.referenceue;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.LocationReport;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Position;

/** What several services need to know of the handset: where it is, and what its user has chosen. */
public final class Device {
    private static final Position HOME = new Position(48.8584, 2.2945);

    Position position = HOME;

    @Nullable
    String selectedGroup;

    /** Whether the user has an emergency alert out. */
    boolean alerting;

    public Optional<String> selectedGroup() {
        return Optional.ofNullable(selectedGroup);
    }

    /** The report that goes with an emergency alert, or with a call that raises one. */
    public Part emergencyLocation() {
        return new LocationReport(true, null, List.of(), position).toPart();
    }

    void reset() {
        position = HOME;
        selectedGroup = null;
        alerting = false;
    }
}
