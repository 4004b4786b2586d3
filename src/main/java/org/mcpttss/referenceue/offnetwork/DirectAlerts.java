package org.mcpttss.referenceue.offnetwork;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.offnetwork.Monp.Item;
import org.mcpttss.referenceue.offnetwork.Monp.Kind;
import org.mcpttss.referenceue.offnetwork.Radio.Shown;

/** The user's own emergency alert, and those of the group's other users (TS 24.379 12.2). */
final class DirectAlerts {
    private final Radio radio;
    private final Radio.Countdown tfe2;
    private final Map<String, Radio.Countdown> inEmergency = new HashMap<>();
    private @Nullable Monp own;

    DirectAlerts(Radio radio) {
        this.radio = radio;
        this.tfe2 = radio.timer();
    }

    boolean isRaised() {
        return own != null;
    }

    void raise() {
        Monp alert = Monp.of(Kind.ALERT)
                .with(Item.GROUP, radio.mode.group())
                .with(Item.ORIGINATOR, radio.has(OffNetworkFault.ALERT_AS_OTHER) ? Client.STRANGER : radio.user)
                .with(Item.ORGANISATION, "Example Rescue");
        own = alert;
        tfe2.repeat("tfe2", () -> radio.send(alert));
    }

    boolean cancel() {
        if (own == null) {
            return false;
        } else if (!radio.has(OffNetworkFault.NO_ALERT_CANCEL)) {
            send(own, Kind.ALERT_CANCEL);
        }
        own = null;
        tfe2.answered();
        return true;
    }

    private void send(Monp about, Kind kind) {
        radio.send(about.as(kind).with(Item.SENDER, radio.user));
    }

    void receive(Monp message) {
        String user = message.text(Item.ORIGINATOR);
        if (message.kind() == Kind.ALERT) {
            if (!inEmergency.containsKey(user) || radio.has(OffNetworkFault.ACK_EVERY_ALERT)) {
                radio.show(Shown.EMERGENCY_ALERT, user, radio.mode.group(), message.text(Item.ORGANISATION));
                if (!radio.has(OffNetworkFault.NO_ALERT_ACK)) {
                    send(message, Kind.ALERT_ACK);
                }
            }
            inEmergency
                    .computeIfAbsent(user, key -> radio.timer())
                    .start(radio.mode.timer("tfe1"), () -> inEmergency.remove(user));
        } else if (message.kind() == Kind.ALERT_CANCEL
                && inEmergency.containsKey(user)
                && !radio.has(OffNetworkFault.IGNORE_DOWNGRADE)) {
            inEmergency.remove(user).stop();
            radio.show(Shown.ALERT_CANCELLED, user, radio.mode.group());
            send(message, Kind.ALERT_CANCEL_ACK);
        }
    }
}
