package org.mcpttss.referenceue;

/** Faults in key management and protection. */
public enum SecurityFault implements Fault {
    ;

    @Override
    public String description() {
        return id();
    }
}
