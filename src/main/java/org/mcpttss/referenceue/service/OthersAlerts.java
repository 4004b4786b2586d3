package org.mcpttss.referenceue.service;

import java.util.Optional;
import java.util.stream.Stream;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Display;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.Info;

/** Shows the alerts of other users, and the emergencies of groups that the user is in no call of (TS 24.379 12.1.1.3). */
final class OthersAlerts {
    private OthersAlerts() {}

    static void listen(Client client) {
        client.hooks().onInfo((info, message) -> show(client.display(), info));
        if (client.has(ServiceFault.REFUSE_ALERT_CANCEL)) {
            client.hooks().onRequest(Request.MESSAGE, message -> {
                boolean cancel = Info.of(message.request()).flatMap(Info::alert).equals(Optional.of(false));
                if (cancel) {
                    message.respond(Response.TEMPORARILY_UNAVAILABLE);
                }
                return cancel;
            });
        }
    }

    private static void show(Display display, Info info) {
        if (info.isAlertReceipt()) {
            return;
        }
        String[] subjects = Stream.of(
                        info.originatedBy().or(info::callingUser), info.callingGroup(), info.organisation())
                .flatMap(Optional::stream)
                .toArray(String[]::new);
        info.alert()
                .map(on -> on ? ServiceNotice.EMERGENCY_ALERT : ServiceNotice.ALERT_CANCELLED)
                .ifPresent(notice -> display.show(notice, subjects));
        info.emergency()
                .map(on -> on ? ServiceNotice.GROUP_EMERGENCY : ServiceNotice.GROUP_EMERGENCY_ENDED)
                .ifPresent(notice -> display.show(notice, subjects));
        info.imminentPeril()
                .map(on -> on ? ServiceNotice.GROUP_IMMINENT_PERIL : ServiceNotice.GROUP_IMMINENT_PERIL_ENDED)
                .ifPresent(notice -> display.show(notice, subjects));
    }
}
