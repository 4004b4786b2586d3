package org.mcpttss.referenceue;

import java.util.HashMap;
import java.util.Map;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.body.info.Urgency;
import org.mcpttss.referenceue.content.Info;

/** Asks other users to call back (TS 24.379 11.1.5.2.1, 11.1.5.2.3). A user with no entry is in state PCCB-I1. */
final class CallBackRequester {

    /** PCCB-I2, I3 and I4. */
    private enum State {
        CONFIRM_PENDING,
        CONFIRMED,
        CANCEL_PENDING
    }

    private final Client client;
    private final Messenger messenger;
    private final Map<String, State> entries = new HashMap<>();

    CallBackRequester(Client client, Messenger messenger) {
        this.client = client;
        this.messenger = messenger;
    }

    void request(String user) {
        if (client.has(CallFault.SILENT_REQUEST)) {
            return;
        }
        Info info = new Info().with(Info.EXT.createRequestType(RequestType.PRIVATE_CALL_CALL_BACK_REQUEST));
        if (client.has(CallFault.UNKNOWN_URGENCY)) {
            info.withText("urgency-ind", "urgent");
        } else {
            info.with(Info.EXT.createUrgencyInd(Urgency.NORMAL));
        }
        if (client.has(CallFault.MALFORMED_TIME)) {
            info.withText("time-of-request", "31/12/2025 23:59");
        } else {
            info.requestedNow();
        }
        send(user, info, State.CONFIRM_PENDING);
    }

    /** Only a confirmed call-back can be cancelled. */
    boolean cancel(String user) {
        if (entries.get(user) != State.CONFIRMED) {
            return false;
        }
        RequestType type = client.has(CallFault.WRONG_CANCEL_TYPE)
                ? RequestType.PRIVATE_CALL_CALL_BACK_REQUEST
                : RequestType.PRIVATE_CALL_CALL_BACK_CANCEL_REQUEST;
        send(user, new Info().with(Info.EXT.createRequestType(type)), State.CANCEL_PENDING);
        return true;
    }

    private void send(String user, Info info, State pending) {
        entries.put(user, pending);
        messenger.send(user, info, granted -> {
            if (!granted) {
                finish(user, pending, CallFault.KEEP_REFUSED_CALL_BACK);
                client.display().show(Notice.CALL_BACK_REFUSED, user);
            }
        });
    }

    void onConfirmation(String user) {
        entries.replace(user, State.CONFIRM_PENDING, State.CONFIRMED);
        if (client.has(CallFault.ADOPT_STRAY_CONFIRMATION)) {
            entries.putIfAbsent(user, State.CONFIRMED);
        }
    }

    void onCancelConfirmation(String user) {
        finish(user, State.CANCEL_PENDING, CallFault.KEEP_CANCELLED_CALL_BACK);
    }

    void onCallAnswered(String caller) {
        finish(caller, State.CONFIRMED, CallFault.KEEP_FULFILLED_CALL_BACK);
    }

    /** Deletes the user's entry if it is in this state. */
    private void finish(String user, State from, Fault keepsIt) {
        if (entries.get(user) != from) {
            return;
        }
        if (client.has(keepsIt)) {
            entries.put(user, State.CONFIRMED);
        } else if (client.has(CallFault.FORGET_OTHER_CALL_BACKS)) {
            entries.clear();
        } else {
            entries.remove(user);
        }
    }

    void reset() {
        entries.clear();
    }
}
