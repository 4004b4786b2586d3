package org.mcpttss.referenceue;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call as its user sees it: who is in it, how urgent it is, and who has the floor. Subclasses do the signalling. */
abstract sealed class Call permits DialogCall, CarriedCall {

    enum State {
        SETTING_UP,
        UP,
        ENDED
    }

    final Client client;
    final Calls calls;
    final AnswerMode mode;
    final CallPriority priority;
    final FloorParticipant floor;

    /** Null if the UE was called. */
    private final Invitation.@Nullable Purpose purpose;

    private Party party;
    private State state = State.SETTING_UP;

    Call(Client client, Calls calls, Party party, AnswerMode mode, Invitation.@Nullable Purpose purpose) {
        this.client = client;
        this.calls = calls;
        this.party = party;
        this.mode = mode;
        this.purpose = purpose;
        this.priority = new CallPriority(client, this);
        this.floor = new FloorParticipant(client, this);
    }

    abstract Session session();

    /** The URI by which the server knows the call, once it is up. */
    abstract String identity();

    /** Ends the call, if it is still up, and tells the server. */
    abstract void release();

    /** The user gives up a call of their own that is being set up. */
    abstract void cancel();

    /** Lets go of what the call holds of its session. */
    abstract void leaveSession();

    final boolean is(State wanted) {
        return state == wanted;
    }

    final Party party() {
        return party;
    }

    final String peer() {
        return party.id();
    }

    boolean isWith(String userOrGroup) {
        return party.names().contains(userOrGroup);
    }

    final boolean isOwn() {
        return purpose != null;
    }

    final boolean continuesAnother() {
        return purpose instanceof Invitation.Forwarded || purpose instanceof Invitation.Transferred;
    }

    final boolean isListenedTo() {
        return party instanceof Party.Ambient ambient && ambient.listensTo(isOwn());
    }

    boolean hasFloorControl() {
        return session().media.hasFloorControl();
    }

    boolean userMayEnd() {
        return is(State.UP) || isOwn();
    }

    final boolean maySpeak() {
        return is(State.UP) && (!hasFloorControl() || floor.isTalking());
    }

    /** From its answer on, a first-to-answer call is a private call with the winner. */
    final void answeredBy(String user) {
        if (party instanceof Party.FirstOf) {
            party = new Party.User(user);
        }
    }

    /** Over a pre-established session, only the Floor Indicator says so. */
    final void learnBroadcast() {
        if (party instanceof Party.Group group && !group.isBroadcast()) {
            party = new Party.Group(group.id(), group.chat(), true, group.constituent());
            tell(CallNotice.BROADCAST_CALL);
        }
    }

    /** The users and the group that a notice about the call names. */
    List<String> subjects() {
        return party.names();
    }

    final void tell(Enum<?> notice) {
        tell(notice, subjects());
    }

    final void tell(Enum<?> notice, List<String> subjects) {
        if (!hides(notice)) {
            client.display().show(notice, subjects.toArray(String[]::new));
        }
    }

    private boolean hides(Enum<?> notice) {
        if (isListenedTo()) {
            return !(notice.equals(Notice.CALL_FAILED) && isOwn())
                    && !(notice.equals(Notice.CALL_ESTABLISHED) && client.has(GroupFault.SHOW_AMBIENT_CALL))
                    && !(notice.equals(Notice.CALL_ENDED) && client.has(GroupFault.SHOW_AMBIENT_END));
        }
        return (purpose instanceof Invitation.Remote remote && !remote.shown())
                || (notice instanceof CallNotice own && client.has(own.hiddenBy));
    }

    final void established(FloorParticipant.Implicit floorRequest) {
        state = State.UP;
        tell(Notice.CALL_ESTABLISHED);
        if (party.isBroadcast()) {
            tell(CallNotice.BROADCAST_CALL);
        }
        floor.onAnswer(hasFloorControl() ? floorRequest : FloorParticipant.Implicit.NONE);
        session().updateAudio();
        calls.established(this);
    }

    /** Ends the call on this side, and sends nothing. */
    final void end() {
        state = State.ENDED;
        floor.stop();
        leaveSession();
        calls.remove(this);
    }

    final void end(Notice notice) {
        end();
        tell(notice);
    }

    /** Forgets the call at a reset. */
    void drop() {
        end();
    }
}
