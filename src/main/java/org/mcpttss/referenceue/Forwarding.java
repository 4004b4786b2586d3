package org.mcpttss.referenceue;

import java.util.Optional;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.body.info.ForwardingReason;
import org.mcpttss.body.info.Outcome;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.body.info.ResponseType;
import org.mcpttss.referenceue.content.Info;

/** Private call forwarding (TS 24.379 11.1.9), as the caller and as the user who forwards. */
final class Forwarding {
    private final Client client;
    private final Messenger messenger;
    private final Calls calls;

    Forwarding(Client client, Messenger messenger, Calls calls) {
        this.client = client;
        this.messenger = messenger;
        this.calls = calls;
    }

    /** The UE is the caller, and is asked to call somebody else. A request that fits no call is ignored. */
    void onRequest(Info request) {
        Optional<String> by = ForwardingHistory.forwardingUser(request);
        Optional<String> target = request.text("forwarding-target-id").or(request::calledParty);
        if (by.isPresent() && target.isPresent()) {
            calls.takeForwardedBy(by.get()).ifPresent(call -> follow(call.invitation, request, by.get(), target.get()));
        }
    }

    private void follow(Invitation first, Info request, String by, String target) {
        client.display().show(Notice.CALL_FORWARDING, by, target);
        if (client.has(CallFault.IGNORE_FORWARDING)) {
            return;
        }
        ForwardingHistory earlier = first.purpose() instanceof Invitation.Forwarded forwarded
                        && !client.has(CallFault.FORGET_FORWARDING_HISTORY)
                ? forwarded.history()
                : ForwardingHistory.NONE;
        String alias = request.flag("forwarding-target-is-functional-alias")
                ? request.text("forwarding-target-orig-id").orElse(null)
                : null;
        OutcomeWatch watch =
                new OutcomeWatch(client, CallFault.WRONG_FORWARDING_OUTCOME, outcome -> report(by, target, outcome));
        if (client.has(CallFault.EARLY_FORWARDING_RESULT)) {
            watch.report(true);
        }
        calls.place(
                new Invitation(
                        new Party.User(client.has(CallFault.FORWARD_TO_WRONG_TARGET) ? by : target, false, alias),
                        first.mode().carriedOver(client),
                        first.floor(),
                        first.priority(),
                        first.ownAlias(),
                        new Invitation.Forwarded(earlier.and(request))),
                watch);
    }

    private void report(String by, String target, Outcome outcome) {
        if (client.has(CallFault.NO_FORWARDING_RESULT)) {
            return;
        }
        ResponseType type = client.has(Habit.FORWARDING_RESPONSE_SPELLING)
                ? ResponseType.FORWARDING_PRIVATE_CALL_RESPONSE
                : ResponseType.FORWARD_PRIVATE_CALL_RESPONSE;
        messenger.send(
                by,
                new Info()
                        .calledParty(target)
                        .with(Info.EXT.createResponseType(type))
                        .with(Info.EXT.createForwardingCallOutcome(outcome)));
    }

    /** The user forwards a ringing call; false if none rings or it may not be forwarded again. */
    boolean forward(@Nullable String caller, String target, boolean isAlias) {
        IncomingCall call = calls.ringing(caller).orElse(null);
        // Only a private call can be forwarded: no first-to-answer call, and no group call.
        if (call == null || !(call.party() instanceof Party.User || client.has(GroupFault.FORWARD_FIRST_TO_ANSWER))) {
            return false;
        }
        if (ForwardingHistory.hasOtherEntry(call.info) && !client.has(CallFault.FORWARD_TWICE)) {
            client.display().show(Notice.NOT_AUTHORISED, call.peer(), target);
            return false;
        }
        Info request = new Info()
                .with(Info.EXT.createRequestType(RequestType.FORWARD_PRIVATE_CALL_REQUEST))
                .with(Info.EXT.createForwardingReason(ForwardingReason.MANUAL_INPUT))
                .with(Info.EXT.createForwardedByMcpttId(
                        call.info.requestUri().orElse(client.settings().mcpttId())))
                .with(Info.EXT.createForwardingTargetOrigId(target))
                .with(Info.EXT.createCallToFunctionalAliasInd(isAlias));
        call.info.calledAlias().map(Info.EXT::createForwardedByFunctionalAlias).ifPresent(request::with);
        if (!client.has(Habit.FORWARD_MESSAGE_FIRST)) {
            turnAway(call);
        }
        messenger.send(client.has(CallFault.FORWARD_REQUEST_TO_TARGET) ? target : call.peer(), request, granted -> {
            if (granted) {
                turnAway(call);
            } else {
                client.display().show(Notice.FORWARDING_FAILED, call.peer(), target);
            }
        });
        return true;
    }

    private void turnAway(IncomingCall call) {
        if (!client.has(CallFault.FORWARD_WITHOUT_480)) {
            call.refuse(Response.TEMPORARILY_UNAVAILABLE, Warning.FORWARDED);
        }
    }

    /** The result also comes when the server forwarded on the user's behalf, so it needs no request of ours. */
    void onResult(String caller, Info result) {
        boolean success =
                result.extension("forwarding-call-outcome", Outcome.class).orElse(Outcome.FAIL) == Outcome.SUCCESS;
        client.display()
                .show(
                        success ? Notice.FORWARDING_SUCCEEDED : Notice.FORWARDING_FAILED,
                        caller,
                        result.calledParty().orElse(caller));
    }
}
