package org.mcpttss.referenceue;

import java.util.List;
import java.util.Optional;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.body.info.ResponseType;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.net.Incoming;

/** The services that make or take calls, and the requests and user actions that reach them. */
final class CallServices {
    private final Calls calls;
    private final CallBackRequester callBackRequester;
    private final CallBackTarget callBackTarget;
    private final Forwarding forwarding;
    private final Transfer transfer;
    private final RemoteCalls remoteCalls;
    private final Conference conference;

    CallServices(Client client) {
        Messenger messenger = new Messenger(client);
        calls = new Calls(client);
        callBackRequester = new CallBackRequester(client, messenger);
        callBackTarget = new CallBackTarget(client, messenger, calls);
        forwarding = new Forwarding(client, messenger, calls);
        transfer = new Transfer(client, messenger, calls);
        remoteCalls = new RemoteCalls(client, messenger, calls);
        conference = new Conference(client);
        calls.whenEstablished(call -> {
            if (!call.isOwn() && call.party() instanceof Party.User) {
                callBackRequester.onCallAnswered(call.peer());
            }
        });
        Hooks hooks = client.hooks();
        for (String method :
                List.of(Request.INVITE, Request.CANCEL, Request.BYE, Request.UPDATE, Request.PRACK, Request.INFO)) {
            hooks.onRequest(method, incoming -> {
                onCallRequest(incoming);
                return true;
            });
        }
        hooks.onAck(CallServices::onAck);
        hooks.groupCalls(group ->
                calls.up(group, call -> true).map(call -> new Hooks.GroupCall(call.identity(), call.floor::onMessage)));
        hooks.onInfo((info, message) -> deliver(info));
        hooks.onReset(this::reset);
        client.display().offer(Notice.values());
        client.display().offer(CallNotice.values());
        client.display().offer(RemoteCalls.Shown.values());
        CallActions.add(hooks, calls);
        addActions(hooks);
    }

    private void addActions(Hooks hooks) {
        hooks.action("request-call-back", command -> {
            callBackRequester.request(command.text("target"));
            return true;
        });
        hooks.action("cancel-call-back", command -> callBackRequester.cancel(command.text("target")));
        hooks.action("return-call-back", command -> callBackTarget.returnCall(command.text("target")));
        hooks.action(
                "forward-call",
                command -> forwarding.forward(
                        command.optional("peer"), command.text("target"), command.flag("functional-alias")));
        hooks.action(
                "transfer-call",
                command -> transfer.transfer(
                        command.optional("peer"), command.text("target"), command.flag("functional-alias")));
        hooks.action(
                "request-remote-private-call",
                command -> remoteCalls.requestPrivateCall(
                        command.text("target"), command.text("called"), command.flag("notify")));
        hooks.action(
                "request-remote-group-call",
                command -> remoteCalls.requestGroupCall(
                        command.text("target"), command.text("group"), command.flag("notify")));
        hooks.action("watch-participants", command -> {
            Optional<Call> call = calls.up(command.text("group"), up -> up.party() instanceof Party.Group);
            call.ifPresent(conference::watch);
            return call.isPresent();
        });
        hooks.state("participant", command -> conference.shows(command.text("peer")));
    }

    private void reset() {
        calls.reset();
        callBackRequester.reset();
        callBackTarget.reset();
        transfer.reset();
        conference.reset();
    }

    private static void onAck(Request ack, Dialog dialog) {
        if (dialog.getApplicationData() instanceof Leg leg) {
            leg.session().onAck(ack);
        }
    }

    private void onCallRequest(Incoming incoming) {
        Dialog dialog = incoming.transaction().getDialog();
        if (incoming.method().equals(Request.INVITE) && !incoming.isInDialog()) {
            calls.onInvite(incoming);
        } else if (dialog != null && dialog.getApplicationData() instanceof Leg leg) {
            leg.onRequest(incoming);
        } else {
            incoming.respond(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
        }
    }

    private void deliver(Info info) {
        RequestType request = info.extension("request-type", RequestType.class).orElse(null);
        ResponseType response =
                info.extension("response-type", ResponseType.class).orElse(null);
        String user = info.callingUser().orElse(null);
        if (request == RequestType.FORWARD_PRIVATE_CALL_REQUEST) {
            forwarding.onRequest(info);
        } else if (user != null && request != null) {
            onServiceRequest(request, user, info);
        } else if (user != null && response != null) {
            onServiceResponse(response, user, info);
        }
    }

    private void onServiceRequest(RequestType type, String user, Info info) {
        switch (type) {
            case PRIVATE_CALL_CALL_BACK_REQUEST -> callBackTarget.onRequest(user);
            case PRIVATE_CALL_CALL_BACK_CANCEL_REQUEST -> callBackTarget.onCancel(user);
            case TRANSFER_PRIVATE_CALL_REQUEST -> transfer.onRequest(user, info);
            case REMOTELY_INITIATED_PRIVATE_CALL_REQUEST -> remoteCalls.onPrivateCallRequest(user, info);
            case REMOTELY_INITIATED_GROUP_CALL_REQUEST -> remoteCalls.onGroupCallRequest(user, info);
            default -> {}
        }
    }

    private void onServiceResponse(ResponseType type, String user, Info info) {
        switch (type) {
            case PRIVATE_CALL_CALL_BACK_RESPONSE -> callBackRequester.onConfirmation(user);
            case PRIVATE_CALL_CALL_BACK_CANCEL_RESPONSE -> callBackRequester.onCancelConfirmation(user);
            case FORWARD_PRIVATE_CALL_RESPONSE, FORWARDING_PRIVATE_CALL_RESPONSE -> forwarding.onResult(user, info);
            case TRANSFER_PRIVATE_CALL_RESPONSE -> transfer.onResult(user, info);
            case REMOTELY_INITIATED_PRIVATE_CALL_RESPONSE, REMOTELY_INITIATED_GROUP_CALL_RESPONSE ->
                remoteCalls.onResult(user, info);
            default -> {}
        }
    }
}
