package org.mcpttss.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mcpttss.message.sip.SipMessage;

/** Ends what a case has left open, so that it cannot spoil the next. */
final class Postamble {
    private final Stage stage;
    private final Network network;
    private final Composer composer;
    private final Simulator simulator;

    /** What has been sent, since its own event comes only later. */
    private final Set<String> tidied = new HashSet<>();

    Postamble(Stage stage, Network network, Simulator simulator) {
        this.stage = stage;
        this.network = network;
        this.composer = simulator.composer;
        this.simulator = simulator;
    }

    /** Takes the next step towards having nothing open. Called again after every event. */
    void tidy() {
        for (Transaction transaction : List.copyOf(stage.ledger.transactions())) {
            if (transaction.fromUe && transaction.finalResponse == null && !simulator.isServed(transaction)) {
                simulator.dismiss(transaction);
            } else if (!transaction.fromUe && transaction.isInvite()) {
                tidyInvite(transaction);
            }
        }
        for (Dialog dialog : stage.ledger.dialogs()) {
            if (!dialog.isCall()) {
                tidySubscription(dialog);
            } else if (dialog.isUp()
                    && (dialog.opener.ack != null || dialog.opener.fromUe)
                    && tidied.add("BYE " + dialog.opener.number)) {
                network.request(
                        composer.inDialog("BYE", dialog, dialog.nextSsSequence())
                                .finish(List.of(), null),
                        simulator.link(dialog));
            }
        }
    }

    /** A subscription that steps have served ends with them; one of the network's outlives the case. */
    private void tidySubscription(Dialog dialog) {
        if (dialog.isSubscribed() && tidied.add("NOTIFY " + dialog.opener.number)) {
            network.request(
                    composer.inDialog("NOTIFY", dialog, dialog.nextSsSequence())
                            .header("Contact", "<" + composer.uri("session") + ">")
                            .headers("Event", dialog.opener.request.written("Event"))
                            .header("Subscription-State", "terminated;reason=noresource")
                            .finish(List.of(), null),
                    simulator.link(dialog));
        }
    }

    private void tidyInvite(Transaction invite) {
        Dialog dialog = stage.ledger.dialog(invite.request.callId()).orElse(null);
        if (invite.finalResponse == null
                && invite.provisional
                && !invite.cancelled
                && tidied.add("CANCEL " + invite.number)) {
            network.request(composer.sameHop("CANCEL", invite).finish(List.of(), null), simulator.link(null));
        } else if (dialog != null && invite.succeeded() && invite.ack == null && tidied.add("ACK " + invite.number)) {
            SipMessage ack =
                    composer.inDialog("ACK", dialog, invite.request.sequence()).finish(List.of(), null);
            network.write(ack.message().bytes(), simulator.link(dialog));
        }
    }
}
