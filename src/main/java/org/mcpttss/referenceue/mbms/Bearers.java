package org.mcpttss.referenceue.mbms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.service.ServiceMessage;

/** The announced MBMS bearers, and which of them the UE listens to (TS 24.379 14.3.2, 14.3.3.1). */
public final class Bearers {
    private final Client client;
    private final StatusReports reports;
    private final MappedGroups groups;
    private final Map<String, Announcement> announced = new LinkedHashMap<>();

    /** The general purpose subchannels for which "listening" was reported, by TMGI. */
    private final Map<String, Subchannel> listening = new HashMap<>();

    private String area = "";
    private boolean covered = true;

    public Bearers(Client client) {
        this.client = client;
        this.reports = new StatusReports(client);
        this.groups = new MappedGroups(client, reports);
        Hooks hooks = client.hooks();
        hooks.onInfo((info, message) ->
                Announcement.in(message, ServiceMessage.sender(client, message)).forEach(this::onAnnouncement));
        hooks.action("enter-mbms-area", command -> radio(command.text("area"), covered));
        hooks.action("lose-mbms-coverage", command -> radio(area, false));
        hooks.action("regain-mbms-coverage", command -> radio(area, !client.has(ServiceFault.STAY_ON_UNICAST)));
        hooks.action("suspend-mbms-bearer", command -> suspension(command.text("tmgi"), true));
        hooks.action("keep-mbms-bearer", command -> suspension(command.text("tmgi"), false));
        hooks.onReset(() -> {
            announced.values().forEach(bearer -> leave(bearer, false));
            announced.clear();
            area = "";
            covered = true;
        });
    }

    private void onAnnouncement(Announcement bearer) {
        Announcement old = announced.get(bearer.tmgi());
        if (!bearer.cancels()) {
            if (old != null && !Objects.equals(old.generalPurpose(), bearer.generalPurpose())) {
                leave(old, false);
            }
            announced.put(bearer.tmgi(), bearer);
            follow(bearer);
        } else if (old != null && !client.has(ServiceFault.IGNORE_BEARER_CANCEL)) {
            announced.remove(bearer.tmgi());
            List<String> calls = groups.leave(old.tmgi());
            calls.forEach(session -> reports.session(old, session, false));
            leave(old, calls.isEmpty());
            if (client.has(ServiceFault.CANCEL_ALL_BEARERS)) {
                announced.clear();
            }
        }
    }

    private boolean radio(String newArea, boolean good) {
        area = newArea;
        covered = good;
        announced.values().forEach(this::follow);
        return true;
    }

    private boolean reaches(Announcement bearer) {
        return covered
                && (bearer.areas().stream().anyMatch(area::equalsIgnoreCase)
                        || client.has(ServiceFault.LISTEN_OUTSIDE_AREA));
    }

    /** Starts or stops listening, as the place and the radio allow. */
    private void follow(Announcement bearer) {
        if (!reaches(bearer)) {
            leave(bearer, !client.has(ServiceFault.HIDE_COVERAGE_LOSS));
        } else if (bearer.generalPurpose() != null && !listening.containsKey(bearer.tmgi())) {
            listening.put(bearer.tmgi(), new Subchannel(client, bearer.generalPurpose(), this::onGeneralPurpose));
            reports.generalPurpose(bearer, true);
        }
    }

    /** One report that the general purpose subchannel is lost covers every call. */
    private void leave(Announcement bearer, boolean report) {
        List<String> calls = groups.leave(bearer.tmgi());
        Subchannel subchannel = listening.remove(bearer.tmgi());
        if (subchannel != null) {
            subchannel.close();
        }
        if (report && subchannel != null) {
            reports.generalPurpose(bearer, false);
        } else if (report) {
            calls.forEach(session -> reports.session(bearer, session, false));
        }
    }

    private void onGeneralPurpose(byte[] datagram) {
        if (SubchannelMessage.decode(datagram).orElse(null) instanceof SubchannelMessage.MapGroup map) {
            Optional.ofNullable(announced.get(map.tmgi()))
                    .filter(this::reaches)
                    .ifPresent(bearer -> groups.onMap(map, bearer));
        }
    }

    private boolean suspension(String tmgi, boolean suspending) {
        Optional.ofNullable(announced.get(tmgi.toLowerCase(Locale.ROOT)))
                .filter(bearer ->
                        listening.containsKey(bearer.tmgi()) && !client.has(ServiceFault.NO_SUSPENSION_REPORT))
                .filter(bearer -> bearer.reportsSuspension() || client.has(ServiceFault.ALWAYS_REPORT_SUSPENSION))
                .ifPresent(bearer -> reports.suspension(bearer, suspending));
        return true;
    }
}
