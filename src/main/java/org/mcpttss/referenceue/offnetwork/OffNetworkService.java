package org.mcpttss.referenceue.offnetwork;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Command;

/** Takes the user's actions from {@code go-off-network} until the next reset. */
public final class OffNetworkService {
    private final Client client;
    private @Nullable Machines machines;

    private interface Action {
        boolean perform(Machines machines, Command command) throws Command.Invalid;
    }

    private static final class Machines {
        final Radio radio;
        final DirectGroupCall group;
        final DirectBroadcast broadcast;
        final DirectPrivateCall privateCall;
        final DirectAlerts alerts;
        final List<DirectCall> calls;

        Machines(Client client, DirectMode mode) {
            radio = new Radio(client, mode, this::receive);
            group = new DirectGroupCall(radio);
            broadcast = new DirectBroadcast(radio);
            privateCall = new DirectPrivateCall(radio);
            alerts = new DirectAlerts(radio);
            calls = List.of(privateCall, broadcast, group);
        }

        private void receive(Monp message) {
            if (!message.kind().items().contains(Monp.Item.GROUP)) {
                privateCall.receive(message);
            } else if (message.text(Monp.Item.GROUP).equals(radio.mode.group())) {
                group.receive(message);
                broadcast.receive(message);
                alerts.receive(message);
            }
        }

        Optional<FloorControl> floor() {
            return calls.stream().flatMap(call -> call.floor().stream()).findFirst();
        }

        /** The client knows the address of one group. */
        Machines of(Command command) throws Command.Invalid {
            if (!command.text("group").equals(radio.mode.group())) {
                throw new Command.Invalid("off the network the client knows only the group " + radio.mode.group());
            }
            return this;
        }
    }

    /** Comes after the services of the network, so that it is asked before them. */
    public OffNetworkService(Client client, DirectMode mode) {
        this.client = client;
        client.display().offer(Radio.Shown.values());
        client.hooks().action("go-off-network", command -> {
            switchOff();
            machines = new Machines(client, mode);
            return true;
        });
        client.hooks().onReset(this::switchOff);
        offer("ask-before-joining", (own, command) -> own.radio.asksFirst = true);
        offer("group-call", OffNetworkService::callGroup);
        offer("private-call", (own, command) -> {
            own.radio.pressed = command.flag("implicit-floor-request");
            own.privateCall.start(
                    command.text("target"), command.text("commencement").equals("manual"), command.flag("emergency"));
            return true;
        });
        offer("emergency-alert", (own, command) -> {
            own.of(command).alerts.raise();
            return true;
        });
        offer("cancel-emergency-alert", (own, command) -> own.of(command).alerts.cancel());
        inCall("accept-call", call -> call.answer(true));
        inCall("decline-call", call -> call.answer(false));
        inCall("end-call", DirectCall::end);
        inCall("upgrade-call", call -> call.upgrade(Monp.EMERGENCY));
        inCall("downgrade-call", call -> call.downgrade(Monp.EMERGENCY));
        inCall("upgrade-to-imminent-peril", call -> call.upgrade(Monp.IMMINENT_PERIL));
        inCall("cancel-imminent-peril", call -> call.downgrade(Monp.IMMINENT_PERIL));
        offer("ptt-press", (own, command) -> {
            int priority = command.args().containsKey("priority") ? (int) command.number("priority") : 0;
            own.radio.pressed = true;
            return own.floor().filter(floor -> floor.press(priority)).isPresent();
        });
        offer("ptt-release", (own, command) -> {
            own.radio.pressed = false;
            own.floor().ifPresent(FloorControl::release);
            return true;
        });
        offer(
                "ask-queue-position",
                (own, command) -> own.floor().filter(FloorControl::askPosition).isPresent());
        offer(
                "accept-floor",
                (own, command) -> own.floor().filter(FloorControl::accept).isPresent());
    }

    private void offer(String name, Action action) {
        client.hooks().action(name, command -> machines != null && action.perform(machines, command));
    }

    private void inCall(String name, Predicate<DirectCall> action) {
        offer(name, (own, command) -> own.calls.stream().anyMatch(action));
    }

    private static boolean callGroup(Machines own, Command command) throws Command.Invalid {
        own.of(command).radio.pressed = command.flag("implicit-floor-request");
        if (command.flag("broadcast")) {
            own.broadcast.start();
        } else if (command.flag("emergency") || own.alerts.isRaised()) {
            own.group.start(Monp.EMERGENCY);
        } else {
            own.group.start(command.flag("imminent-peril") ? Monp.IMMINENT_PERIL : Monp.BASIC);
        }
        return true;
    }

    private void switchOff() {
        if (machines != null) {
            machines.calls.forEach(DirectCall::closeMedia);
            machines.radio.switchOff();
            machines = null;
        }
    }
}
