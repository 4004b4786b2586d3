package org.mcpttss.referenceue;

import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.media.FloorWish;

/**
 * A call that the UE is to make.
 *
 * @param ownAlias the functional alias under which the user calls
 */
record Invitation(
        Party party,
        AnswerMode mode,
        FloorWish floor,
        Priority priority,
        @Nullable String ownAlias,
        Purpose purpose) {

    /** At normal priority, under the user's own ID. */
    Invitation(Party party, AnswerMode mode, FloorWish floor, Purpose purpose) {
        this(party, mode, floor, Priority.NORMAL, null, purpose);
    }

    sealed interface Purpose {}

    record Ordinary() implements Purpose {}

    /** The call that announces a transfer to its target. */
    record Consultation() implements Purpose {}

    record Forwarded(ForwardingHistory history) implements Purpose {}

    record Transferred(@Nullable String replaces) implements Purpose {}

    /** Another user has asked for the call. */
    record Remote(boolean shown) implements Purpose {}

    record Rejoin(String sessionIdentity) implements Purpose {}

    /** The same call, to the user who holds the alias. */
    Invitation resolvedTo(String user) {
        return new Invitation(new Party.User(user, false, party.id()), mode, floor, priority, ownAlias, purpose);
    }

    boolean isToAlias() {
        return party instanceof Party.User user && user.isAlias();
    }
}
