package org.mcpttss.referenceue;

import java.util.HashSet;
import java.util.Set;
import org.mcpttss.body.info.ResponseType;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.FloorWish;
import org.mcpttss.referenceue.net.Sip;

/** Is asked by other users to call back (TS 24.379 11.1.5.2.2, 11.1.5.2.3). */
final class CallBackTarget {
    private final Client client;
    private final Messenger messenger;
    private final Calls calls;

    /** The users in state PCCB-R2, who wait for a call. */
    private final Set<String> waiting = new HashSet<>();

    CallBackTarget(Client client, Messenger messenger, Calls calls) {
        this.client = client;
        this.messenger = messenger;
        this.calls = calls;
    }

    void onRequest(String user) {
        waiting.add(user);
        client.display().show(Notice.CALL_BACK_REQUEST, user);
        if (!client.has(CallFault.NO_CONFIRMATION)) {
            confirm(user, ResponseType.PRIVATE_CALL_CALL_BACK_RESPONSE);
        }
    }

    void onCancel(String user) {
        finish(user, CallFault.KEEP_WITHDRAWN_CALL_BACK);
        client.display().show(Notice.CALL_BACK_CANCELLED, user);
        if (!client.has(CallFault.NO_CANCEL_CONFIRMATION)) {
            confirm(user, ResponseType.PRIVATE_CALL_CALL_BACK_CANCEL_RESPONSE);
        }
    }

    boolean returnCall(String user) {
        AnswerMode mode = client.has(CallFault.RETURN_CALL_AUTOMATIC) ? AnswerMode.AUTO : AnswerMode.MANUAL;
        Invitation invitation = new Invitation(new Party.User(user), mode, FloorWish.NONE, new Invitation.Ordinary());
        return waiting.contains(user)
                && calls.dial(invitation, response -> {
                    if (Sip.isSuccess(response)) {
                        finish(user, CallFault.KEEP_RETURNED_CALL_BACK);
                    }
                });
    }

    private void confirm(String user, ResponseType type) {
        messenger.send(user, new Info().with(Info.EXT.createResponseType(type)));
    }

    private void finish(String user, Fault keepsIt) {
        if (!client.has(keepsIt) && waiting.remove(user) && client.has(CallFault.FORGET_OTHER_CALL_BACKS)) {
            waiting.clear();
        }
    }

    void reset() {
        waiting.clear();
    }
}
