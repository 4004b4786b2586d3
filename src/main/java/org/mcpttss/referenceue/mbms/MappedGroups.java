package org.mcpttss.referenceue.mbms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.media.ControlMessage;

/** The groups whose speech and floor messages come over a bearer (TS 24.380 10.3). */
final class MappedGroups {
    private final Client client;
    private final StatusReports reports;
    private final Speaker speaker;
    private final Map<String, Mapping> byGroup = new HashMap<>();

    /** The session is that of the call for which "listening" was reported. */
    private record Mapping(SubchannelMessage.MapGroup map, String session, List<Subchannel> subchannels) {}

    MappedGroups(Client client, StatusReports reports) {
        this.client = client;
        this.reports = reports;
        this.speaker = new Speaker(client);
    }

    /** The server repeats the message, so one for a group with no call up can be dropped. */
    void onMap(SubchannelMessage.MapGroup map, Announcement bearer) {
        Optional<Hooks.GroupCall> call = client.hooks().groupCall(map.group());
        if (call.isEmpty()) {
            return;
        }
        String session = call.get().identity();
        Mapping known = byGroup.get(map.group());
        boolean repeated =
                known != null && known.map().equals(map) && known.session().equals(session);
        if (!repeated) {
            unmap(map.group());
            List<Subchannel> subchannels = Stream.of(map.floor(), map.speech())
                    .distinct()
                    .map(address -> new Subchannel(client, address, datagram -> onDatagram(map, datagram)))
                    .toList();
            byGroup.put(map.group(), new Mapping(map, session, subchannels));
        }
        if (!repeated || client.has(ServiceFault.REPORT_EVERY_MAP)) {
            reports.session(bearer, session, true);
        }
    }

    private void onDatagram(SubchannelMessage.MapGroup map, byte[] datagram) {
        Optional<SubchannelMessage> control = SubchannelMessage.decode(datagram);
        Optional<Hooks.GroupCall> call = client.hooks().groupCall(map.group());
        if (control.isPresent()) {
            onControl(control.get());
        } else if (Speaker.isSpeech(datagram)) {
            if (call.isPresent() && !client.has(ServiceFault.IGNORE_BEARER_SPEECH)) {
                speaker.play(map.speech().getPort());
            }
        } else if (call.isPresent() && !client.has(ServiceFault.IGNORE_BEARER_FLOOR)) {
            ControlMessage.decode(datagram).forEach(call.get().floor());
        }
    }

    /** Paging only wakes the radio, which this UE has none of. */
    private void onControl(SubchannelMessage message) {
        if ((message instanceof SubchannelMessage.UnmapGroup && !client.has(ServiceFault.IGNORE_UNMAP))
                || (message instanceof SubchannelMessage.Paging && client.has(ServiceFault.UNMAP_ON_PAGING))) {
            unmap(message.group());
        }
    }

    private void unmap(String group) {
        Optional.ofNullable(byGroup.remove(group))
                .ifPresent(mapping -> mapping.subchannels().forEach(Subchannel::close));
    }

    /** Leaves a bearer, and returns the identities of the calls that were up on it. */
    List<String> leave(String tmgi) {
        List<Mapping> onBearer = byGroup.values().stream()
                .filter(mapping -> mapping.map().tmgi().equals(tmgi))
                .toList();
        onBearer.forEach(mapping -> unmap(mapping.map().group()));
        return onBearer.stream()
                .filter(mapping ->
                        client.hooks().groupCall(mapping.map().group()).isPresent())
                .map(Mapping::session)
                .toList();
    }
}
