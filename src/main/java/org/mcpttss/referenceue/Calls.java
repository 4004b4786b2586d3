package org.mcpttss.referenceue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.FloorWish;
import org.mcpttss.referenceue.media.MediaSession;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** The calls of one UE, oldest first. Admits new ones, and finds the one that a request or the user means. */
final class Calls {
    private static final int REMEMBERED_FORWARDINGS = 16;

    final CallInfo marks;
    final Invites invites;
    final Rights rights;
    private final Client client;
    private final List<Call> calls = new ArrayList<>();
    private final Deque<OutgoingCall> forwarded = new ArrayDeque<>();
    private final List<MediaSession> leftPlaying = new ArrayList<>();
    /** How to go back into the call of each group that the user has left. */
    private final Map<String, Invitation> left = new HashMap<>();

    private final List<Consumer<Call>> listeners = new ArrayList<>();
    private @Nullable PreEstablishedSession standing;

    Calls(Client client) {
        this.client = client;
        this.marks = new CallInfo(client, client.device()::emergencyLocation);
        this.invites = new Invites(client, marks);
        this.rights = new Rights(client);
    }

    void whenEstablished(Consumer<Call> listener) {
        listeners.add(listener);
    }

    void established(Call call) {
        listeners.forEach(listener -> listener.accept(call));
    }

    /** Makes a call for the user; false if there is no room for it, or no right to it. */
    boolean dial(Invitation invitation, Consumer<Response> observer) {
        if (isFull() && !(invitation.purpose() instanceof Invitation.Consultation && calls.size() == limit())) {
            return false;
        }
        boolean allowed = rights.mayCall(invitation);
        if (allowed) {
            place(invitation, observer);
        }
        return allowed;
    }

    boolean dialOverSession(Invitation invitation) {
        Optional<PreEstablishedSession> free = freeSession().filter(session -> !isFull() && rights.mayCall(invitation));
        free.ifPresent(session -> session.dial(invitation));
        return free.isPresent();
    }

    boolean rejoin(String group) {
        Invitation back = left.get(group);
        return back != null && up(group, call -> true).isEmpty() && dial(back, response -> {});
    }

    /** The UE keeps one pre-established session at a time. */
    boolean establishSession() {
        if (standing != null && !standing.hasEnded()) {
            return false;
        }
        standing = new PreEstablishedSession(client, this);
        return true;
    }

    Optional<PreEstablishedSession> freeSession() {
        return Optional.ofNullable(standing).filter(PreEstablishedSession::isFree);
    }

    boolean releaseSession() {
        if (standing == null || !standing.isUp()) {
            return false;
        }
        if (!client.has(CallFault.NO_BYE)) {
            standing.release();
        }
        return true;
    }

    /** Makes a call that continues another, and so always has room. */
    void place(Invitation invitation, Consumer<Response> observer) {
        add(new OutgoingCall(client, this, invitation, observer, false));
    }

    boolean isFull() {
        return calls.size() >= limit();
    }

    private int limit() {
        return client.has(CallFault.ONE_CALL_ONLY) ? 1 : client.settings().maxCalls();
    }

    void onInvite(Incoming invite) {
        Request request = invite.request();
        Optional<Info> info = Info.of(request);
        Optional<Party> caller = info.flatMap(Party::calling);
        Optional<RemoteSdp> offer = Session.sdp(request);
        Optional<String> replaces = Sip.header(request, "Replaces");
        Optional<Leg> replaced = replaces.flatMap(this::named);
        if (client.has(CallFault.REFUSE_CALL) || caller.filter(this::isBusyFor).isPresent()) {
            invite.respond(Response.BUSY_HERE);
        } else if (caller.isEmpty()) {
            invite.respond(Response.BAD_REQUEST);
        } else if (offer.isEmpty()) {
            invite.respond(Response.NOT_ACCEPTABLE_HERE);
        } else if (replaces.isPresent() && replaced.isEmpty()) {
            invite.respond(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
        } else if (replaced.flatMap(Leg::call).isEmpty() && isFull()) {
            Warning why = caller.get() instanceof Party.Group ? Warning.TOO_MANY_GROUP_CALLS : Warning.TOO_MANY_CALLS;
            invite.send(why.addTo(invite.response(Response.BUSY_HERE), client));
        } else {
            IncomingCall call = new IncomingCall(client, this, invite, info.orElseThrow(), caller.get(), offer.get());
            add(call);
            call.begin(replaced.orElse(null));
        }
    }

    /** A first-to-answer call is not for a user who is in another call (TS 24.379 11.1.1.2.1.2). */
    private boolean isBusyFor(Party caller) {
        return caller instanceof Party.FirstOf && !up().isEmpty() && !client.has(GroupFault.RING_WHEN_BUSY);
    }

    private Optional<Leg> named(String replaces) {
        return find(Leg.class, null, leg -> leg.isNamedBy(replaces))
                .or(() -> Optional.ofNullable(standing).filter(session -> session.isNamedBy(replaces)));
    }

    List<Call> up() {
        return calls.stream().filter(call -> call.is(Call.State.UP)).toList();
    }

    /** The newest call that fits, with this user or group if one is given. */
    <T> Optional<T> find(Class<T> kind, @Nullable String user, Predicate<T> fits) {
        return calls.stream()
                .filter(call -> kind.isInstance(call) && (user == null || call.isWith(user)))
                .map(kind::cast)
                .filter(fits)
                .reduce((older, newer) -> newer);
    }

    Optional<IncomingCall> ringing(@Nullable String user) {
        return find(IncomingCall.class, user, IncomingCall::isRinging);
    }

    Optional<Call> up(@Nullable String userOrGroup, Predicate<Call> fits) {
        return find(Call.class, userOrGroup, call -> call.is(Call.State.UP) && fits.test(call));
    }

    /** Where a faulty UE sends the media of every call. */
    Optional<RemoteSdp> firstPeer() {
        return up().stream().findFirst().flatMap(call -> call.session().media.peer());
    }

    /** The user ends a call that is up, or one of their own that is being set up. */
    boolean hangUp(@Nullable String user) {
        Optional<Call> found = find(Call.class, user, Call::userMayEnd);
        found.ifPresent(call -> {
            if (call.is(Call.State.SETTING_UP)) {
                call.cancel();
            } else if (!client.has(CallFault.NO_BYE)) {
                rememberForRejoin(call);
                call.release();
            }
            if (call.is(Call.State.ENDED)) {
                afterHangUp();
            }
        });
        return found.isPresent();
    }

    private void rememberForRejoin(Call call) {
        if (call.party() instanceof Party.Group group) {
            left.put(
                    group.id(),
                    new Invitation(group, AnswerMode.AUTO, FloorWish.OFFERED, new Invitation.Rejoin(call.identity())));
        }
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
        Predicate<OutgoingCall> fits = call -> call.isWith(user) || call.invitation.isToAlias();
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
        if (standing != null) {
            standing.drop();
            standing = null;
        }
        leftPlaying.forEach(MediaSession::close);
        leftPlaying.clear();
        left.clear();
        marks.reset();
    }
}
