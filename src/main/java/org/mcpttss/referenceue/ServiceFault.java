package org.mcpttss.referenceue;

/** Faults in affiliation, aliases, alerts and location. */
public enum ServiceFault implements Fault {
    ;

    @Override
    public String description() {
        return id();
    }
}
