package org.mcpttss.referenceue;

/** How urgent a call is (TS 24.379 6.2.8). */
enum Priority {
    NORMAL("normal", "mcpttp.1"),
    IMMINENT_PERIL("imminent-peril", "mcpttp.5"),
    EMERGENCY("emergency", "mcpttp.8"),
    /** An emergency in which the user also raises an alert. */
    ALERT("emergency", "mcpttp.8");

    private final String kind;
    private final String unconfigured;

    Priority(String kind, String unconfigured) {
        this.kind = kind;
        this.unconfigured = unconfigured;
    }

    boolean isEmergency() {
        return this == EMERGENCY || this == ALERT;
    }

    String resourcePriority(Client client) {
        return client.configuration().resourcePriority(kind).orElse(unconfigured);
    }
}
