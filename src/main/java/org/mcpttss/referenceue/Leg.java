package org.mcpttss.referenceue;

import java.util.Optional;
import javax.sip.Dialog;
import org.mcpttss.referenceue.media.ControlMessage;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** The UE's end of an INVITE dialog: a call on demand, or a pre-established session. */
sealed interface Leg permits DialogCall, PreEstablishedSession {
    Dialog dialog();

    Session session();

    /** The call that the session carries now. */
    Optional<Call> call();

    boolean isUp();

    /** Sends BYE, if the dialog is still up. */
    void release();

    /** Takes and answers a request in the dialog, or a CANCEL for one. */
    void onRequest(Incoming incoming);

    /** Takes a message from the floor control port. */
    void onControl(ControlMessage message);

    /** Whether a Replaces header names this dialog (RFC 3891 3). */
    default boolean isNamedBy(String replaces) {
        return isUp()
                && dialog().getCallId().getCallId().equals(Sip.bare(replaces))
                && Sip.parameter(replaces, "to-tag").equals(Optional.ofNullable(dialog().getLocalTag()))
                && Sip.parameter(replaces, "from-tag").equals(Optional.ofNullable(dialog().getRemoteTag()));
    }

    /** The URI by which the server knows the session. */
    default String remoteTarget() {
        return dialog().getRemoteTarget().getURI().toString();
    }
}
