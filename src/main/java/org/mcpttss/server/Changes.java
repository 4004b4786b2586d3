package org.mcpttss.server;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.mime.Body;
import org.mcpttss.message.sip.SipMessage;

/** A feed that sends the whole state whenever it differs from what was last sent. */
final class Changes implements Service.Feed {
    private final Supplier<Optional<Body>> state;
    private Optional<Body> sent = Optional.empty();

    Changes(Supplier<Optional<Body>> state) {
        this.state = state;
    }

    @Override
    public Optional<Body> next(@Nullable SipMessage subscribe) {
        Optional<Body> before = sent;
        sent = state.get();
        return subscribe == null && sent.equals(before) ? Optional.empty() : sent;
    }

    /** Text for an XML attribute or element. */
    static String escaped(String text) {
        return text.replaceAll("\\p{Cntrl}", "")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
