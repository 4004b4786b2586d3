package org.mcpttss.cli;

import java.util.List;
import org.mcpttss.security.ca.TestCa;

/** Exports the test CA, or a client certificate from it. */
final class CaCommand implements Command {
    private static final Flag CLIENT =
            new Flag("client", "NAME", "prints a new client certificate for this name, and its private key");

    @Override
    public Usage usage() {
        return new Usage(
                "ca", "", "prints the certificate that a client must trust", List.of(CLIENT, Flag.PROFILE, Flag.SET));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        if (!arguments.operands().isEmpty()) {
            throw Arguments.PROGRAM.error("ca prints PEM; to keep it, write: ca > test-ca.pem");
        }
        TestCa ca = TestCa.in(arguments.profile().ss().state());
        try {
            host.out()
                    .print(arguments
                            .one(CLIENT)
                            .map(ca::issue)
                            .map(credential -> credential.certificate() + credential.key())
                            .orElseGet(ca::pem));
        } catch (TestCa.Unavailable e) {
            throw Arguments.PROGRAM.error(String.valueOf(e.getMessage()));
        }
        return Exit.PASSED;
    }
}
