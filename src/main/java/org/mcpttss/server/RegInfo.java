package org.mcpttss.server;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.mime.Body;
import org.mcpttss.message.sip.SipMessage;

/** One subscription's view of the registration (RFC 3680). */
final class RegInfo implements Service.Feed {
    private final Registrar registrar;
    private final String publicId;
    private int version;

    RegInfo(Registrar registrar, String publicId) {
        this.registrar = registrar;
        this.publicId = publicId;
    }

    @Override
    public Optional<Body> next(@Nullable SipMessage subscribe) {
        return subscribe == null ? Optional.empty() : Optional.of(after("registered"));
    }

    /** The whole state after an event: registered, shortened, deactivated or rejected. */
    Body after(String event) {
        Optional<Binding> binding = registrar.binding();
        boolean active = event.equals("registered") || event.equals("shortened");
        String state = binding.isEmpty() ? "init" : active ? "active" : "terminated";
        String contact = binding.map(
                        own -> "<contact id=\"1\" state=\"%s\" event=\"%s\" expires=\"%d\"><uri>%s</uri></contact>"
                                .formatted(
                                        state, event, active ? own.secondsLeft() : 0, Changes.escaped(own.contact())))
                .orElse("");
        return new Body("application/reginfo+xml", """
                <?xml version="1.0" encoding="UTF-8"?>
                <reginfo xmlns="urn:ietf:params:xml:ns:reginfo" version="%d" state="full">
                <registration aor="%s" id="1" state="%s">%s</registration>
                </reginfo>""".formatted(version++, Changes.escaped(publicId), state, contact));
    }
}
