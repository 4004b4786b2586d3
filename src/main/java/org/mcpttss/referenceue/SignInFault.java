package org.mcpttss.referenceue;

/** Faults in registration, sign-in and configuration. */
public enum SignInFault implements Fault {
    ;

    @Override
    public String description() {
        return id();
    }
}
