package org.mcpttss.referenceue.service;

import java.util.List;
import java.util.Optional;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Command;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** Raises and cancels emergency alerts (TS 24.379 12.1.1.1, 12.1.1.2). */
final class OwnAlert {
    /** MEA 1 to 4 of TS 24.379 annex G. */
    private enum State {
        NO_ALERT,
        CONFIRM_PENDING,
        INITIATED,
        CANCEL_PENDING
    }

    private final Client client;
    private State state = State.NO_ALERT;
    private String group = "";

    OwnAlert(Client client) {
        this.client = client;
        Hooks hooks = client.hooks();
        hooks.action("emergency-alert", command -> raise(command.text("group")));
        hooks.action("cancel-emergency-alert", this::cancel);
        hooks.state("own-alert", command -> state == State.INITIATED || state == State.CANCEL_PENDING);
        hooks.onInfo((info, message) -> onMessage(info));
        hooks.onReset(() -> state = State.NO_ALERT);
    }

    private boolean raise(String to) {
        if (state != State.NO_ALERT) {
            return false;
        }
        state = State.CONFIRM_PENDING;
        group = to;
        client.device().setEmergency(true);
        Part info = info(to, true).toPart();
        List<Part> parts = client.has(ServiceFault.ALERT_WITHOUT_LOCATION)
                ? List.of(info)
                : List.of(info, client.device().emergencyLocation());
        ServiceMessage.send(client, parts, response -> {
            // The user's emergency state outlives a refusal.
            boolean raised = Sip.isSuccess(response) || client.has(ServiceFault.KEEP_REFUSED_ALERT);
            state = raised ? State.INITIATED : State.NO_ALERT;
            tellIfRefused(response);
        });
        return true;
    }

    private boolean cancel(Command command) throws Command.Invalid {
        return cancel(command.text("group"), command.optional("target"), command.flag("end-emergency"));
    }

    /** The originator is null for the user's own alert. */
    private boolean cancel(String to, @Nullable String originator, boolean endEmergency) {
        Info info = info(to, client.has(ServiceFault.CANCEL_WITH_ALERT_IND));
        if (originator == null) {
            if (state == State.NO_ALERT || !to.equals(group)) {
                return false;
            }
            state = client.has(ServiceFault.FORGET_ALERT_EARLY) ? State.NO_ALERT : State.CANCEL_PENDING;
        } else if (!client.has(ServiceFault.NO_ORIGINATED_BY)) {
            info.originatedBy(originator);
        }
        if (endEmergency && !client.has(ServiceFault.KEEP_GROUP_EMERGENCY)) {
            info.emergency(false);
        }
        ServiceMessage.send(client, List.of(info.toPart()), response -> {
            if (!Sip.isSuccess(response) && originator == null && state == State.CANCEL_PENDING) {
                state = State.INITIATED;
            }
            tellIfRefused(response);
        });
        return true;
    }

    private Info info(String to, boolean alert) {
        return new Info().requestUri(to).alert(alert).clientId(client.clientId());
    }

    private void tellIfRefused(Response response) {
        if (!Sip.isSuccess(response)) {
            client.display().show(ServiceNotice.ALERT_REFUSED);
        }
    }

    private void onMessage(Info info) {
        boolean over = info.alert().equals(Optional.of(false));
        if (info.isAlertReceipt()) {
            if (state == State.CANCEL_PENDING && info.clientId().equals(Optional.of(client.clientId()))) {
                state = over ? State.NO_ALERT : State.INITIATED;
                client.device().setEmergency(!over);
            }
        } else if (over
                && info.originatedBy().equals(Optional.of(client.settings().mcpttId()))) {
            state = State.NO_ALERT;
        }
        info.extension("emergency-alert-area-ind", Boolean.class).ifPresent(this::onAreaNotice);
    }

    private void onAreaNotice(boolean entered) {
        if (entered && !client.device().isInEmergency() && !client.has(ServiceFault.IGNORE_AREAS)) {
            client.device().selectedGroup().ifPresent(this::raise);
        } else if (!entered && client.has(ServiceFault.CANCEL_ALERT_OUTSIDE_AREA)) {
            cancel(group, null, false);
        }
    }
}
