package org.mcpttss.referenceue;

/** Faults in floor control, group calls and the other kinds of call. */
public enum GroupFault implements Fault {
    ;

    @Override
    public String description() {
        return id();
    }
}
