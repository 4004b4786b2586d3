package org.mcpttss.referenceue;

import java.util.Optional;
import javax.sip.message.Request;
import org.mcpttss.referenceue.net.Sip;

/** The commencement mode that an INVITE asks for (RFC 5373). */
record AnswerMode(boolean automatic, boolean privileged) {
    static final AnswerMode AUTO = new AnswerMode(true, false);
    static final AnswerMode MANUAL = new AnswerMode(false, false);
    static final AnswerMode FORCED = new AnswerMode(true, true);

    /** An INVITE that asks for nothing rings. */
    static AnswerMode of(Request invite) {
        Optional<String> privileged = Sip.header(invite, "Priv-Answer-Mode");
        String value = privileged.or(() -> Sip.header(invite, "Answer-Mode")).orElse("Manual");
        return new AnswerMode(Sip.bare(value).equalsIgnoreCase("Auto"), privileged.isPresent());
    }

    /** The mode of a call that a forwarding or transfer puts in place of one in this mode. */
    AnswerMode carriedOver(Client client) {
        return new AnswerMode(automatic, privileged || client.has(Habit.FORWARD_WITH_PRIV_ANSWER_MODE));
    }

    /** Only a fault makes it differ. */
    AnswerMode asSent(Client client) {
        if (!client.has(CallFault.WRONG_ANSWER_MODE)) {
            return this;
        }
        return equals(AUTO) ? MANUAL : AUTO;
    }

    String header() {
        return privileged ? "Priv-Answer-Mode" : "Answer-Mode";
    }

    String value() {
        return (automatic ? "Auto" : "Manual") + (privileged ? ";require" : "");
    }
}
