package org.mcpttss.referenceue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A deviation from the specification that the reference UE can be told to make. Each changes one behaviour. */
public sealed interface Fault permits CallFault, GroupFault, SignInFault, ServiceFault, SecurityFault, OffNetworkFault {
    static List<Fault> all() {
        return Stream.<Fault[]>of(
                        CallFault.values(),
                        GroupFault.values(),
                        SignInFault.values(),
                        ServiceFault.values(),
                        SecurityFault.values(),
                        OffNetworkFault.values())
                .flatMap(Stream::of)
                .toList();
    }

    String name();

    /** The name on the command line, such as {@code unknown-urgency}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String description();
}
