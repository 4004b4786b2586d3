package org.mcpttss.referenceue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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

    CallServices(Client client) {
        Messenger messenger = new Messenger(client);
        calls = new Calls(client);
        callBackRequester = new CallBackRequester(client, messenger);
        callBackTarget = new CallBackTarget(client, messenger, calls);
        forwarding = new Forwarding(client, messenger, calls);
        transfer = new Transfer(client, messenger, calls);
        calls.whenAnswered(callBackRequester::onCallAnswered);
        Hooks hooks = client.hooks();
        for (String method :
                List.of(Request.INVITE, Request.CANCEL, Request.BYE, Request.UPDATE, Request.PRACK, Request.INFO)) {
            hooks.onRequest(method, incoming -> {
                onCallRequest(incoming);
                return true;
            });
        }
        hooks.onAck(CallServices::onAck);
        hooks.onInfo((info, message) -> deliver(info));
        hooks.onReset(this::reset);
        client.display().offer(Notice.values());
        addActions(hooks);
    }

    private void addActions(Hooks hooks) {
        hooks.action("request-call-back", command -> {
            callBackRequester.request(command.text("target"));
            return true;
        });
        hooks.action("cancel-call-back", command -> callBackRequester.cancel(command.text("target")));
        hooks.action("return-call-back", command -> callBackTarget.returnCall(command.text("target")));
        hooks.action("private-call", command -> calls.dial(invitation(command), response -> {}));
        hooks.action("accept-call", command -> on(calls.ringing(command.optional("peer")), IncomingCall::accept));
        hooks.action("decline-call", command -> on(calls.ringing(command.optional("peer")), IncomingCall::decline));
        hooks.action("end-call", command -> calls.hangUp(command.optional("peer")));
        hooks.action(
                "hold-call",
                command -> on(
                        calls.session(command.optional("peer"), call -> !call.isHeld()),
                        call -> call.requestHold(true)));
        hooks.action(
                "resume-call",
                command ->
                        on(calls.session(command.optional("peer"), Session::isHeld), call -> call.requestHold(false)));
        hooks.action(
                "upgrade-call",
                command -> on(
                        calls.session(command.optional("peer"), call -> !call.isEmergency()),
                        call -> call.requestEmergency(true)));
        hooks.action(
                "downgrade-call",
                command -> on(
                        calls.session(command.optional("peer"), Session::isEmergency),
                        call -> call.requestEmergency(false)));
        hooks.action(
                "forward-call",
                command -> forwarding.forward(
                        command.optional("peer"), command.text("target"), command.flag("functional-alias")));
        hooks.action(
                "transfer-call",
                command -> transfer.transfer(
                        command.optional("peer"), command.text("target"), command.flag("functional-alias")));
    }

    private static Invitation invitation(Command command) throws Command.Invalid {
        AnswerMode mode = switch (Objects.requireNonNullElse(command.optional("commencement"), "auto")) {
            case "auto" -> AnswerMode.AUTO;
            case "manual" -> AnswerMode.MANUAL;
            case "forced" -> AnswerMode.FORCED;
            default -> throw new Command.Invalid("\"commencement\" must be auto, manual or forced");
        };
        return new Invitation(
                new Invitation.Callee(command.text("target"), command.flag("functional-alias"), null),
                mode,
                command.flag("floor-control"),
                command.flag("emergency"),
                command.flag("announce-transfer") ? new Invitation.Consultation() : new Invitation.Ordinary());
    }

    private static <T> boolean on(Optional<T> subject, Consumer<T> action) {
        subject.ifPresent(action);
        return subject.isPresent();
    }

    private void reset() {
        calls.reset();
        callBackRequester.reset();
        callBackTarget.reset();
        transfer.reset();
    }

    private static void onAck(Request ack, Dialog dialog) {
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
            incoming.respond(Response.SERVER_INTERNAL_ERROR, "Retry-After", "5");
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
}
