package org.mcpttss.referenceue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcpttss.body.info.Outcome;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.body.info.ResponseType;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.FloorWish;

/** Private call transfer (TS 24.379 11.1.8), as the user who transfers and as the one who is transferred. */
final class Transfer {

    private record Pending(
            Call call, String target, @Nullable Call consultation) {}

    private final Client client;
    private final Messenger messenger;
    private final Calls calls;

    /** Our requests that have no result yet, by transferred user. */
    private final Map<String, Pending> pending = new HashMap<>();

    Transfer(Client client, Messenger messenger, Calls calls) {
        this.client = client;
        this.messenger = messenger;
        this.calls = calls;
    }

    /** The user hands a call over to the target; false if there is no such call. */
    boolean transfer(@Nullable String user, String target, boolean isAlias) {
        Predicate<Call> fits =
                call -> call.is(Call.State.UP) && call.party() instanceof Party.User && !call.isWith(target);
        Call call = calls.find(
                        Call.class,
                        user,
                        fits.and(candidate -> candidate.session().offers.isHeld()))
                .or(() -> calls.find(Call.class, user, fits))
                .orElse(null);
        if (call == null) {
            return false;
        }
        boolean swapped = client.has(CallFault.TRANSFER_REQUEST_SWAPPED);
        Info request = new Info()
                .calledParty(swapped ? call.peer() : target)
                .with(Info.EXT.createRequestType(RequestType.TRANSFER_PRIVATE_CALL_REQUEST))
                .with(Info.EXT.createCallToFunctionalAliasInd(isAlias));
        Optional<OutgoingCall> consultation = calls.find(
                OutgoingCall.class,
                target,
                candidate -> candidate.is(Call.State.UP)
                        && candidate.invitation.purpose() instanceof Invitation.Consultation);
        consultation.ifPresent(announced -> makeWay(announced, request));
        Pending transfer = new Pending(call, target, consultation.orElse(null));
        pending.put(call.peer(), transfer);
        messenger.send(swapped ? target : call.peer(), request, granted -> {
            if (!granted) {
                if (pending.remove(call.peer(), transfer)) {
                    failed(transfer);
                }
            } else if (client.has(Habit.RELEASE_EARLY)) {
                call.release();
            }
        });
        return true;
    }

    /** The new call either replaces the consultation call, or needs it gone. */
    private void makeWay(OutgoingCall consultation, Info request) {
        Optional<String> replaces = consultation.replacesValue();
        if (replaces.isEmpty()) {
            consultation.release();
        } else if (!client.has(CallFault.DROP_REPLACES_VALUE)) {
            request.with(Info.EXT.createReplacesHeaderValue(replaces.get()));
        }
    }

    void onResult(String user, Info result) {
        Pending transfer = pending.remove(user);
        if (transfer == null) {
            return;
        }
        if (result.extension("transfer-call-outcome", Outcome.class).orElse(Outcome.FAIL) == Outcome.FAIL) {
            failed(transfer);
            return;
        }
        client.display().show(Notice.TRANSFER_SUCCEEDED, user, transfer.target());
        if (!client.has(CallFault.KEEP_TRANSFERRED_CALL)) {
            transfer.call().release();
            if (transfer.consultation() != null) {
                transfer.consultation().release();
            }
        }
    }

    private void failed(Pending transfer) {
        client.display().show(Notice.TRANSFER_FAILED, transfer.call().peer(), transfer.target());
        if (client.has(CallFault.DROP_CALL_ON_REFUSAL)) {
            transfer.call().release();
        }
    }

    /** The UE is handed over. Releasing the old call is the other user's part, who may have done so already. */
    void onRequest(String by, Info request) {
        String target = request.calledParty().orElse(null);
        if (target == null) {
            return;
        }
        client.display().show(Notice.CALL_TRANSFER, by, target);
        if (client.has(CallFault.IGNORE_TRANSFER)) {
            return;
        }
        Optional<Call> old = calls.find(Call.class, by, call -> call.is(Call.State.UP));
        Party callee = client.has(CallFault.TRANSFER_TO_WRONG_TARGET)
                ? new Party.User(by)
                : new Party.User(target, request.flag("call-to-functional-alias-ind"), null);
        calls.place(
                new Invitation(
                        callee,
                        old.map(call -> call.mode).orElse(AnswerMode.MANUAL).carriedOver(client),
                        old.filter(Call::hasFloorControl).isPresent() ? FloorWish.OFFERED : FloorWish.NONE,
                        new Invitation.Transferred(
                                request.text("replaces-header-value").orElse(null))),
                new OutcomeWatch(client, CallFault.WRONG_TRANSFER_OUTCOME, outcome -> report(by, target, outcome)));
    }

    private void report(String by, String target, Outcome outcome) {
        if (!client.has(CallFault.NO_TRANSFER_RESULT)) {
            messenger.send(
                    by,
                    new Info()
                            .calledParty(target)
                            .with(Info.EXT.createResponseType(ResponseType.TRANSFER_PRIVATE_CALL_RESPONSE))
                            .with(Info.EXT.createTransferCallOutcome(outcome)));
        }
    }

    void reset() {
        pending.clear();
    }
}
