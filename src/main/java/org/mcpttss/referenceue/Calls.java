package org.mcpttss.referenceue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.MediaSession;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** The calls of one UE, oldest first. Admits new ones, and finds the one that a request or the user means. */
final class Calls {
    private static final int REMEMBERED_FORWARDINGS = 16;

    final Invites invites;
    private final Client client;
    private final List<Call> calls = new ArrayList<>();
    private final Deque<OutgoingCall> forwarded = new ArrayDeque<>();
    private final List<MediaSession> leftPlaying = new ArrayList<>();
    private Consumer<String> answerListener = caller -> {};

    Calls(Client client) {
        this.client = client;
        this.invites = new Invites(client);
    }

    /** The listener gets the caller of each call that the UE answers. */
    void whenAnswered(Consumer<String> listener) {
        answerListener = listener;
    }

    void answered(IncomingCall call) {
        answerListener.accept(call.peer);
    }

    /** Makes a call for the user; false if there is no room for it. */
    boolean dial(Invitation invitation, Consumer<Response> observer) {
        if (isFull() && !(invitation.purpose() instanceof Invitation.Consultation && calls.size() == limit())) {
            return false;
        }
        place(invitation, observer);
        return true;
    }

    /** Makes a call that continues another, and so always has room. */
    void place(Invitation invitation, Consumer<Response> observer) {
        add(new OutgoingCall(client, this, invitation, observer, false));
    }

    private boolean isFull() {
        return calls.size() >= limit();
    }

    private int limit() {
        return client.has(CallFault.ONE_CALL_ONLY) ? 1 : client.settings().maxCalls();
    }

    void onInvite(Incoming invite) {
        Request request = invite.request();
        Optional<Info> info = Info.of(request);
        Optional<String> caller = info.flatMap(Info::callingUser);
        Optional<RemoteSdp> offer = Session.sdp(request);
        Optional<String> replaces = Sip.header(request, "Replaces");
        Optional<Call> replaced = replaces.flatMap(this::named);
        if (client.has(CallFault.REFUSE_CALL)) {
            invite.respond(Response.BUSY_HERE);
        } else if (caller.isEmpty()) {
            invite.respond(Response.BAD_REQUEST);
        } else if (offer.isEmpty()) {
            invite.respond(Response.NOT_ACCEPTABLE_HERE);
        } else if (replaces.isPresent() && replaced.isEmpty()) {
            invite.respond(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
        } else if (replaced.isEmpty() && isFull()) {
            invite.send(Warning.TOO_MANY_CALLS.addTo(invite.response(Response.BUSY_HERE), client));
        } else {
            IncomingCall call = new IncomingCall(client, this, invite, info.orElseThrow(), caller.get(), offer.get());
            add(call);
            call.begin(replaced.isPresent());
            if (!client.has(CallFault.KEEP_REPLACED_CALL)) {
                replaced.ifPresent(Call::release);
            }
        }
    }

    /** The call that a Replaces header names (RFC 3891 3). */
    private Optional<Call> named(String replaces) {
        return up().stream()
                .filter(call -> call.dialog().getCallId().getCallId().equals(Sip.bare(replaces))
                        && Sip.parameter(replaces, "to-tag")
                                .equals(Optional.ofNullable(call.dialog().getLocalTag()))
                        && Sip.parameter(replaces, "from-tag")
                                .equals(Optional.ofNullable(call.dialog().getRemoteTag())))
                .findFirst();
    }

    List<Call> up() {
        return calls.stream().filter(call -> call.is(Call.State.UP)).toList();
    }

    /** The newest call that fits, with this user if one is given. */
    <T extends Call> Optional<T> find(Class<T> kind, @Nullable String user, Predicate<T> fits) {
        return calls.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(call -> (user == null || call.isWith(user)) && fits.test(call))
                .reduce((older, newer) -> newer);
    }

    Optional<IncomingCall> ringing(@Nullable String user) {
        return find(IncomingCall.class, user, IncomingCall::isRinging);
    }

    Optional<Session> session(@Nullable String user, Predicate<Session> fits) {
        return find(Call.class, user, call -> call.is(Call.State.UP) && fits.test(call.session))
                .map(call -> call.session);
    }

    /** The user ends a call that is up, or one of their own that is being set up. */
    boolean hangUp(@Nullable String user) {
        Optional<Call> found = find(Call.class, user, call -> call.is(Call.State.UP) || call instanceof OutgoingCall);
        found.ifPresent(call -> {
            if (call instanceof OutgoingCall outgoing && call.is(Call.State.SETTING_UP)) {
                outgoing.cancel();
            } else if (!client.has(CallFault.NO_BYE)) {
                call.release();
            }
            if (call.is(Call.State.ENDED)) {
                afterHangUp();
            }
        });
        return found.isPresent();
    }

    void afterHangUp() {
        if (client.has(CallFault.RELEASE_ALL_CALLS)) {
            up().forEach(Call::release);
        }
    }

    /** Remembers a call that got "call is forwarded" until its forwarding request comes. */
    void awaitForwarding(OutgoingCall call) {
        forwarded.addFirst(call);
        if (forwarded.size() > REMEMBERED_FORWARDINGS) {
            forwarded.removeLast();
        }
    }

    /**
     * The call that this user has forwarded. The request may come before its 480 or after. A call to an alias may not
     * have learnt the user's ID, so it fits any.
     */
    Optional<OutgoingCall> takeForwardedBy(String user) {
        Predicate<OutgoingCall> fits =
                call -> call.isWith(user) || call.invitation.callee().isAlias();
        Optional<OutgoingCall> found = find(OutgoingCall.class, null, fits.and(call -> call.is(Call.State.SETTING_UP)))
                .or(() -> forwarded.stream().filter(fits).findFirst());
        found.ifPresent(call -> {
            forwarded.remove(call);
            call.supersede();
        });
        return found;
    }

    void add(Call call) {
        calls.add(call);
    }

    void remove(Call call) {
        calls.remove(call);
    }

    void closeAtReset(MediaSession media) {
        leftPlaying.add(media);
    }

    void reset() {
        List.copyOf(calls).forEach(Call::drop);
        forwarded.forEach(OutgoingCall::supersede);
        forwarded.clear();
        leftPlaying.forEach(MediaSession::close);
        leftPlaying.clear();
        invites.reset();
    }
}
