package org.mcpttss.referenceue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sip.message.Request;
import org.mcpttss.body.info.AmbientListeningType;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** Says in an INVITE or a REFER which call is wanted: the mcptt-info, any location report, and Resource-Priority. */
final class CallInfo {
    private final Client client;
    private final Supplier<Part> locationReport;
    private boolean everForwarded;
    private boolean everTransferred;

    CallInfo(Client client, Supplier<Part> locationReport) {
        this.client = client;
        this.locationReport = locationReport;
    }

    /** The parts for a new call. Resource-Priority goes straight into the request. */
    List<Part> toStart(Invitation invitation, Request request) {
        Info info = about(invitation.party());
        if (invitation.party() instanceof Party.User user) {
            if (user.isAlias()) {
                info.with(Info.EXT.createCallToFunctionalAliasInd(true));
            }
            if (user.resolvedFrom() != null) {
                info.calledAlias(user.resolvedFrom());
            }
            mark(info, invitation.purpose());
        }
        if (invitation.purpose() instanceof Invitation.Remote) {
            info.remotelyInitiated();
        }
        if (invitation.ownAlias() != null && !client.has(GroupFault.NO_OWN_ALIAS)) {
            info.ownAlias(invitation.ownAlias());
        }
        return prioritise(request, info, Priority.NORMAL, invitation.priority());
    }

    /** The parts for a re-INVITE. One that leaves the priority alone repeats it, but raises no alert again. */
    List<Part> toChange(Call call, Change change, Request request) {
        Priority now = call.priority.now();
        Priority unchanged = now.isEmergency() ? Priority.EMERGENCY : now;
        return prioritise(
                request, about(call.party()), now, change instanceof Change.Reprioritise next ? next.to() : unchanged);
    }

    /** The users of a resource list, or the group. */
    List<String> addressees(Party party) {
        boolean group = party instanceof Party.Group;
        if (client.has(CallFault.WRONG_CALLEE) || (group && client.has(GroupFault.WRONG_GROUP))) {
            return List.of(Client.STRANGER);
        }
        return group ? List.of(party.id()) : party.recipients();
    }

    private Info about(Party party) {
        Info info = new Info().sessionType(party.sessionType());
        if (party instanceof Party.Group group) {
            info.requestUri(addressees(group).get(0)).clientId(client.clientId());
            if (client.has(GroupFault.WRONG_SESSION_TYPE)) {
                info.sessionType(group.chat() ? "prearranged" : "chat");
            }
            if (group.isBroadcast() && !client.has(GroupFault.NO_BROADCAST_IND)) {
                info.broadcast();
            }
            if (!client.has(GroupFault.NO_ASSOCIATED_GROUP)) {
                Optional.ofNullable(group.constituent())
                        .or(() -> regroupedInto(group.id()))
                        .ifPresent(info::associatedGroup);
            }
        } else if (party instanceof Party.Ambient ambient) {
            boolean local = ambient.type() == AmbientListeningType.LOCAL_INIT;
            info.with(Info.EXT.createAmbientListeningType(
                    local != client.has(GroupFault.WRONG_AMBIENT_TYPE)
                            ? AmbientListeningType.LOCAL_INIT
                            : AmbientListeningType.REMOTE_INIT));
        } else if (client.has(GroupFault.FIRST_TO_ANSWER_AS_PRIVATE)) {
            info.sessionType("private");
        }
        return info;
    }

    /** The user's group whose document says that it is part of this temporary group. */
    private Optional<String> regroupedInto(String temporary) {
        return client.configuration().groups().stream()
                .filter(id -> client.configuration()
                        .group(id)
                        .flatMap(document -> document.first("on-network-regrouped"))
                        .filter(mark ->
                                mark.attribute("temporary-MCPTT-group-ID").equals(temporary))
                        .isPresent())
                .findFirst();
    }

    private void mark(Info info, Invitation.Purpose purpose) {
        if (purpose instanceof Invitation.Forwarded forwarded) {
            everForwarded = true;
            if (!client.has(CallFault.NO_FORWARDING_IND)) {
                info.with(Info.EXT.createCallForwardingInd(true));
            }
            info.with(Info.EXT.createCallToFunctionalAliasInd(false));
            forwarded.history().addTo(info);
        } else if (purpose instanceof Invitation.Transferred) {
            everTransferred = true;
            if (!client.has(CallFault.NO_TRANSFER_IND)) {
                info.with(Info.EXT.createCallTransferInd(true));
            }
        } else if (purpose instanceof Invitation.Consultation) {
            if (!client.has(CallFault.NO_ANNOUNCED_IND)) {
                info.with(Info.EXT.createTransferAnnouncedInd(true));
            }
        } else if (everTransferred && client.has(CallFault.STICKY_TRANSFER_IND)) {
            info.with(Info.EXT.createCallTransferInd(true));
        } else if (client.has(CallFault.ALWAYS_FORWARDING_IND)
                || (everForwarded && client.has(CallFault.STICKY_FORWARDING_IND))) {
            info.with(Info.EXT.createCallForwardingInd(true));
        } else if (client.has(Habit.EXPLICIT_FALSE_INDICATIONS)) {
            info.with(Info.EXT.createCallForwardingInd(false)).with(Info.EXT.createCallTransferInd(false));
        }
    }

    private List<Part> prioritise(Request request, Info info, Priority from, Priority to) {
        if ((from != Priority.NORMAL || to != Priority.NORMAL) && !client.has(GroupFault.NO_RESOURCE_PRIORITY)) {
            Sip.add(request, "Resource-Priority", to.resourcePriority(client));
        }
        if (to.isEmergency()) {
            info.alert(to == Priority.ALERT).clientId(client.clientId());
            if (!client.has(CallFault.NO_EMERGENCY_IND)) {
                info.emergency(true);
            }
        } else if (to == Priority.IMMINENT_PERIL) {
            if (!client.has(GroupFault.NO_PERIL_IND)) {
                info.imminentPeril(true);
            }
        } else if (from.isEmergency()) {
            info.emergency(client.has(CallFault.STAY_EMERGENCY));
            if (from == Priority.ALERT) {
                info.alert(false);
            }
        } else if (from == Priority.IMMINENT_PERIL) {
            info.imminentPeril(client.has(GroupFault.STAY_IN_PERIL));
        }
        return to == Priority.ALERT && !client.has(GroupFault.NO_LOCATION_WITH_ALERT)
                ? List.of(info.toPart(), locationReport.get())
                : List.of(info.toPart());
    }

    void reset() {
        everForwarded = false;
        everTransferred = false;
    }
}
