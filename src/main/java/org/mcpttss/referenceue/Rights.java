package org.mcpttss.referenceue;

import org.mcpttss.body.info.AmbientListeningType;

/** What the user profile and the group documents let the user do. The user is told of each refusal. */
final class Rights {
    private final Client client;

    Rights(Client client) {
        this.client = client;
    }

    boolean mayCall(Invitation invitation) {
        Party party = invitation.party();
        if (party instanceof Party.Ambient ambient) {
            return has(
                    party.id(),
                    ambient.type() == AmbientListeningType.REMOTE_INIT
                            ? "allow-request-remote-initiated-ambient-listening"
                            : "allow-request-locally-initiated-ambient-listening");
        }
        boolean onlyForRegrouping = client.configuration()
                .group(party.id())
                .flatMap(group -> group.flag("preconfigured-group-use-only"))
                .orElse(false);
        return check(party.id(), !onlyForRegrouping) && mayChange(party, Priority.NORMAL, invitation.priority());
    }

    boolean mayChange(Party party, Priority from, Priority to) {
        boolean group = party instanceof Party.Group;
        if (to.isEmergency()) {
            return has(party.id(), group ? "allow-emergency-group-call" : "allow-emergency-private-call")
                    && (to != Priority.ALERT || has(party.id(), "allow-activate-emergency-alert"));
        }
        if (to == Priority.IMMINENT_PERIL) {
            return has(party.id(), "allow-imminent-peril-call");
        }
        if (from == Priority.IMMINENT_PERIL) {
            return has(party.id(), "allow-cancel-imminent-peril");
        }
        // Who may end a group's emergency is the server's policy.
        return !from.isEmergency() || group || has(party.id(), "allow-cancel-private-emergency-call");
    }

    boolean has(String subject, String permission) {
        return check(subject, client.configuration().allows(permission));
    }

    private boolean check(String subject, boolean allowed) {
        if (allowed || client.has(GroupFault.IGNORE_RIGHTS)) {
            return true;
        }
        client.display().show(Notice.NOT_AUTHORISED, subject);
        return false;
    }
}
