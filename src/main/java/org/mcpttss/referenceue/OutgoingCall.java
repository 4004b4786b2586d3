package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.Sip;

/** A call that the UE makes (TS 24.379 10.1.1.2.1.1, 11.1.1.2.1.1). */
final class OutgoingCall extends DialogCall {
    /** How long after "call is forwarded" the user is told of a failure, if no forwarding request has come. */
    private static final Duration FORWARDING_WAIT = Duration.ofSeconds(2);

    final Invitation invitation;
    private final Consumer<Response> observer;
    private final boolean repeated;
    private final ClientTransaction transaction;
    private boolean proceeding;
    private boolean cancelled;
    private boolean superseded;
    private long lastReliable = -1;
    private @Nullable String replacesValue;

    /** Sends the INVITE. The observer gets each response but a 300 that is followed. */
    OutgoingCall(Client client, Calls calls, Invitation invitation, Consumer<Response> observer, boolean repeated) {
        super(client, calls, invitation.party(), invitation.mode(), invitation.purpose());
        this.invitation = invitation;
        this.observer = observer;
        this.repeated = repeated;
        Request invite =
                calls.invites.initial(invitation, session().offer(session().asOffered(invitation.floor())));
        session().timer.propose(invite);
        this.transaction = client.sip().send(invite, this::onResponse);
    }

    @Override
    public Dialog dialog() {
        return transaction.getDialog();
    }

    /** How the called user's 200 named this dialog, for a transfer to replace it. */
    Optional<String> replacesValue() {
        return Optional.ofNullable(replacesValue);
    }

    /** A forwarded call has taken this one's place, so its failure is none to the user. */
    void supersede() {
        superseded = true;
    }

    @Override
    void cancel() {
        if (client.has(CallFault.NO_CANCEL)) {
            return;
        }
        cancelled = true;
        end();
        tell(Notice.CALL_ENDED);
        // RFC 3261 9.1: a CANCEL waits for a provisional response.
        if (proceeding) {
            sendCancel();
        }
    }

    @Override
    void endedEarly() {
        cancel();
    }

    private void sendCancel() {
        client.sip().send(Sip.get(transaction::createCancel), response -> {});
    }

    private void onResponse(Response response) {
        if (response.getStatusCode() < Response.OK) {
            onProvisional(response);
        } else if (Sip.isSuccess(response)) {
            onAnswer(response);
        } else if (!cancelled) {
            end();
            if (followsAlias(response)) {
                return;
            }
            onRefusal(response);
        }
        observer.accept(response);
    }

    private void onProvisional(Response response) {
        long number = Sip.header(response, "RSeq").map(Long::valueOf).orElse(-1L);
        if (number > lastReliable && Sip.options(response, "Require").contains("100rel")) {
            lastReliable = number;
            client.sip().prack(response, dialog());
        }
        if (cancelled && !proceeding) {
            sendCancel();
        }
        proceeding = true;
    }

    private void onAnswer(Response response) {
        Optional<RemoteSdp> answer = session().open(response, !cancelled);
        if (answer.isEmpty()) {
            if (!cancelled) {
                end(Notice.CALL_FAILED);
            }
            return;
        }
        Optional<Info> info = Info.of(response);
        replacesValue = info.flatMap(body -> body.text("replaces-header-value")).orElse(null);
        info.flatMap(Info::calledParty).ifPresent(this::answeredBy);
        readFeatures(response);
        priority.granted(invitation.priority());
        established(FloorParticipant.Implicit.in(answer.get()));
        if (client.has(GroupFault.DROP_RUNNING_CALL) && Warning.saysRunning(response)) {
            release();
        }
    }

    /** TS 24.379 11.1.1.4.2: the 300 names the alias's holder in its body, not in its Contact. */
    private boolean followsAlias(Response response) {
        if (response.getStatusCode() != Response.MULTIPLE_CHOICES
                || !invitation.isToAlias()
                || client.has(CallFault.IGNORE_ALIAS_REDIRECT)) {
            return false;
        }
        Optional<String> holder = Info.of(response).flatMap(Info::requestUri);
        holder.ifPresent(user -> calls.place(invitation.resolvedTo(user), observer));
        return holder.isPresent();
    }

    private void onRefusal(Response response) {
        if (superseded) {
            return;
        }
        if (Warning.saysForwarded(response)) {
            calls.awaitForwarding(this);
            client.loop().after(FORWARDING_WAIT, () -> {
                if (!superseded) {
                    tell(Notice.CALL_FAILED);
                }
            });
        } else {
            tell(Notice.CALL_FAILED);
        }
        if (client.has(CallFault.RETRY_REFUSED_CALL) && response.getStatusCode() / 100 == 4 && !repeated) {
            calls.add(new OutgoingCall(client, calls, invitation, ignored -> {}, true));
        }
    }
}
