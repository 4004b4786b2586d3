package org.mcpttss.referenceue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.body.info.ResponseType;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;
import org.mcpttss.referenceue.net.SipEndpoint;

/** The services of one UE. Hands each SIP request to the one that it is for. */
final class Services implements SipEndpoint.Receiver {
    private static final Set<String> EXTENSIONS = Set.of("timer", "100rel", "replaces");

    final Calls calls;
    final CallBackRequester callBackRequester;
    final CallBackTarget callBackTarget;
    final Forwarding forwarding;
    final Transfer transfer;
    private final Client client;

    Services(Client client) {
        this.client = client;
        Messenger messenger = new Messenger(client);
        calls = new Calls(client);
        callBackRequester = new CallBackRequester(client, messenger);
        callBackTarget = new CallBackTarget(client, messenger, calls);
        forwarding = new Forwarding(client, messenger, calls);
        transfer = new Transfer(client, messenger, calls);
        calls.whenAnswered(callBackRequester::onCallAnswered);
    }

    /** Back to the state after start, without a word to the server or the user. */
    void reset() {
        client.sip().abandonAll();
        calls.reset();
        callBackRequester.reset();
        callBackTarget.reset();
        transfer.reset();
        client.display().clear();
    }

    @Override
    public void request(Incoming incoming) {
        List<String> unsupported = Sip.options(incoming.request(), "Require").stream()
                .filter(option -> !EXTENSIONS.contains(option))
                .toList();
        if (!unsupported.isEmpty() && !incoming.method().equals(Request.CANCEL)) {
            respond(incoming, Response.BAD_EXTENSION, "Unsupported", String.join(", ", unsupported));
            return;
        }
        switch (incoming.method()) {
            case Request.MESSAGE -> onMessage(incoming);
            case Request.OPTIONS -> respond(incoming, Response.OK, "Allow", Client.ALLOW);
            case Request.INVITE, Request.CANCEL, Request.BYE, Request.UPDATE, Request.PRACK, Request.INFO ->
                onCallRequest(incoming);
            default -> respond(incoming, Response.METHOD_NOT_ALLOWED, "Allow", Client.ALLOW);
        }
    }

    @Override
    public void ack(Request ack, Dialog dialog) {
        if (dialog.getApplicationData() instanceof Call call) {
            call.session.onAck(ack);
        }
    }

    private void onCallRequest(Incoming incoming) {
        String method = incoming.method();
        Dialog dialog = incoming.transaction().getDialog();
        if (method.equals(Request.INVITE) && !incoming.isInDialog()) {
            calls.onInvite(incoming);
        } else if (dialog == null || !(dialog.getApplicationData() instanceof Call call)) {
            incoming.respond(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
        } else if (method.equals(Request.BYE)) {
            call.onBye(incoming);
        } else if (method.equals(Request.CANCEL) && call instanceof IncomingCall called) {
            called.onCancel(incoming);
        } else if (method.equals(Request.PRACK) && call instanceof IncomingCall called) {
            incoming.respond(Response.OK);
            called.onPrack();
        } else if (call.is(Call.State.ENDED)) {
            incoming.respond(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
        } else if (!method.equals(Request.INVITE) && !method.equals(Request.UPDATE)) {
            incoming.respond(Response.OK);
        } else if (call.is(Call.State.UP)) {
            call.session.onRequest(incoming);
        } else {
            // RFC 3311 5.2: the INVITE's offer has no answer yet.
            respond(incoming, Response.SERVER_INTERNAL_ERROR, "Retry-After", "5");
        }
    }

    private void onMessage(Incoming message) {
        if (client.has(CallFault.IGNORE_MESSAGE)) {
            return;
        }
        Optional<Info> info = Info.of(message.request());
        if (client.has(CallFault.REFUSE_MESSAGE)) {
            message.respond(Response.TEMPORARILY_UNAVAILABLE);
        } else if (info.isPresent()) {
            message.respond(Response.OK);
            deliver(info.get());
        } else if (Part.find(message.request(), Part.INFO).isPresent()) {
            message.respond(Response.BAD_REQUEST);
        } else {
            respond(message, Response.UNSUPPORTED_MEDIA_TYPE, "Accept", "multipart/mixed, " + Part.INFO);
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
            switch (request) {
                case PRIVATE_CALL_CALL_BACK_REQUEST -> callBackTarget.onRequest(user);
                case PRIVATE_CALL_CALL_BACK_CANCEL_REQUEST -> callBackTarget.onCancel(user);
                case TRANSFER_PRIVATE_CALL_REQUEST -> transfer.onRequest(user, info);
                default -> {}
            }
        } else if (user != null && response != null) {
            switch (response) {
                case PRIVATE_CALL_CALL_BACK_RESPONSE -> callBackRequester.onConfirmation(user);
                case PRIVATE_CALL_CALL_BACK_CANCEL_RESPONSE -> callBackRequester.onCancelConfirmation(user);
                case FORWARD_PRIVATE_CALL_RESPONSE, FORWARDING_PRIVATE_CALL_RESPONSE -> forwarding.onResult(user, info);
                case TRANSFER_PRIVATE_CALL_RESPONSE -> transfer.onResult(user, info);
                default -> {}
            }
        }
    }

    private static void respond(Incoming incoming, int status, String header, String value) {
        Response response = incoming.response(status);
        Sip.add(response, header, value);
        incoming.send(response);
    }
}
