package org.mcpttss.referenceue;

import java.util.function.Consumer;
import javax.sip.message.Response;
import org.mcpttss.body.info.Outcome;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.body.info.ResponseType;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.FloorWish;
import org.mcpttss.referenceue.net.Sip;

/** Remotely initiated private and group calls (TS 24.379 11.1.7, 10.1.5), as the user who asks and the client that calls. */
final class RemoteCalls {

    enum Shown {
        REMOTE_CALL_REQUEST,
        REMOTE_CALL_SUCCEEDED,
        REMOTE_CALL_FAILED
    }

    private final Client client;
    private final Messenger messenger;
    private final Calls calls;

    RemoteCalls(Client client, Messenger messenger, Calls calls) {
        this.client = client;
        this.messenger = messenger;
        this.calls = calls;
    }

    boolean requestPrivateCall(String user, String called, boolean notify) {
        Info request = new Info()
                .calledParty(called)
                .with(Info.EXT.createRequestType(RequestType.REMOTELY_INITIATED_PRIVATE_CALL_REQUEST));
        return request(user, request, notify, "allow-request-remote-init-private-call");
    }

    boolean requestGroupCall(String user, String group, boolean notify) {
        Info request = new Info()
                .requestUri(group)
                .with(Info.EXT.createRequestType(RequestType.REMOTELY_INITIATED_GROUP_CALL_REQUEST));
        return request(user, request, notify, "allow-request-remote-init-group-call");
    }

    private boolean request(String user, Info request, boolean notify, String permission) {
        if (!calls.rights.has(user, permission)) {
            return false;
        }
        request.with(Info.EXT.createNotifyRemoteUser(notify));
        messenger.send(client.has(GroupFault.WRONG_REMOTE_TARGET) ? Client.STRANGER : user, request, granted -> {
            if (!granted) {
                client.display().show(Shown.REMOTE_CALL_FAILED, user);
            }
        });
        return true;
    }

    void onResult(String user, Info result) {
        Outcome outcome = result.extension("remotely-initiated-call-outcome", Outcome.class)
                .orElse(Outcome.FAIL);
        client.display()
                .show(outcome == Outcome.SUCCESS ? Shown.REMOTE_CALL_SUCCEEDED : Shown.REMOTE_CALL_FAILED, user);
    }

    void onPrivateCallRequest(String by, Info request) {
        AnswerMode mode = switch (request.text("ric-commencement-mode").orElse("auto-mode")) {
            case "force-auto-mode" -> AnswerMode.FORCED;
            case "manual-mode" -> AnswerMode.MANUAL;
            default -> AnswerMode.AUTO;
        };
        request.calledParty()
                .ifPresent(called -> call(by, request, new Party.User(called), mode, success -> {
                    // The user who asked needs no word of a call that they have answered.
                    if (!success || !called.equals(by) || client.has(GroupFault.NEEDLESS_REMOTE_RESULT)) {
                        report(
                                by,
                                new Info().calledParty(called),
                                ResponseType.REMOTELY_INITIATED_PRIVATE_CALL_RESPONSE,
                                success);
                    }
                }));
    }

    void onGroupCallRequest(String by, Info request) {
        request.callingGroup()
                .ifPresent(group -> call(
                        by,
                        request,
                        new Party.Group(group, false, false, null),
                        AnswerMode.AUTO,
                        success -> report(
                                by,
                                new Info().requestUri(group),
                                ResponseType.REMOTELY_INITIATED_GROUP_CALL_RESPONSE,
                                success)));
    }

    private void call(String by, Info request, Party party, AnswerMode mode, Consumer<Boolean> outcome) {
        boolean shown = request.flag("notify-remote-user") || client.has(GroupFault.SHOW_HIDDEN_REMOTE_CALL);
        if (shown) {
            client.display().show(Shown.REMOTE_CALL_REQUEST, by, party.id());
        }
        if (client.has(GroupFault.IGNORE_REMOTE_REQUEST)) {
            return;
        }
        boolean dialled =
                calls.dial(new Invitation(party, mode, FloorWish.OFFERED, new Invitation.Remote(shown)), response -> {
                    if (response.getStatusCode() >= Response.OK) {
                        outcome.accept(Sip.isSuccess(response));
                    }
                });
        if (!dialled) {
            outcome.accept(false);
        }
    }

    private void report(String to, Info result, ResponseType type, boolean success) {
        if (!client.has(GroupFault.NO_REMOTE_RESULT) && (success || !client.has(GroupFault.REPORT_ONLY_SUCCESS))) {
            Outcome outcome = success != client.has(GroupFault.WRONG_REMOTE_OUTCOME) ? Outcome.SUCCESS : Outcome.FAIL;
            messenger.send(
                    to,
                    result.with(Info.EXT.createResponseType(type))
                            .with(Info.EXT.createRemotelyInitiatedCallOutcome(outcome)));
        }
    }
}
