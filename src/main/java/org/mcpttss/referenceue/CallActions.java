package org.mcpttss.referenceue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcpttss.body.info.AmbientListeningType;
import org.mcpttss.referenceue.media.FloorWish;

/** What the user can do to make a call, and in one, by the upper tester's names. */
final class CallActions {
    private final Calls calls;

    private CallActions(Calls calls) {
        this.calls = calls;
    }

    static void add(Hooks hooks, Calls calls) {
        CallActions actions = new CallActions(calls);
        actions.addCalling(hooks);
        actions.addChanges(hooks);
        actions.addFloor(hooks);
    }

    private void addCalling(Hooks hooks) {
        hooks.action("private-call", command -> dial(command, privateCall(command)));
        hooks.action("group-call", command -> dial(command, groupCall(command)));
        hooks.action("first-to-answer-call", command -> dial(command, firstToAnswer(command)));
        hooks.action("ambient-listening", command -> calls.dial(ambientListening(command), response -> {}));
        hooks.action("rejoin-call", command -> calls.rejoin(command.text("group")));
        hooks.action("accept-call", command -> on(ringing(command), Ringing::accept));
        hooks.action("decline-call", command -> on(ringing(command), Ringing::decline));
        hooks.action("end-call", command -> calls.hangUp(subject(command)));
        hooks.action("establish-session", command -> calls.establishSession());
        hooks.action("modify-session", command -> on(calls.freeSession(), PreEstablishedSession::askForFloorInCalls));
        hooks.action("release-session", command -> calls.releaseSession());
    }

    private void addChanges(Hooks hooks) {
        hooks.action("hold-call", command -> hold(command, true));
        hooks.action("resume-call", command -> hold(command, false));
        hooks.action(
                "upgrade-call",
                command -> reprioritise(command, call -> !call.priority.wanted().isEmergency(), emergency(command)));
        hooks.action(
                "downgrade-call",
                command -> reprioritise(command, call -> call.priority.wanted().isEmergency(), Priority.NORMAL));
        hooks.action(
                "upgrade-to-imminent-peril",
                command -> reprioritise(
                        command,
                        call -> call.party() instanceof Party.Group && call.priority.wanted() == Priority.NORMAL,
                        Priority.IMMINENT_PERIL));
        hooks.action(
                "cancel-imminent-peril",
                command -> reprioritise(
                        command, call -> call.priority.wanted() == Priority.IMMINENT_PERIL, Priority.NORMAL));
    }

    private void addFloor(Hooks hooks) {
        hooks.action("ptt-press", command -> {
            Integer priority = floorPriority(command);
            return on(calls.up(subject(command), Call::hasFloorControl), call -> call.floor.press(priority));
        });
        hooks.action(
                "ptt-release",
                command -> on(
                        calls.find(Call.class, subject(command), Call::hasFloorControl), call -> call.floor.letGo()));
        hooks.action(
                "ask-queue-position",
                command -> on(
                        calls.up(subject(command), call -> call.floor.isQueued()), call -> call.floor.askPosition()));
        hooks.action("accept-floor", command -> calls.up().stream().anyMatch(call -> call.floor.accept()));
    }

    private boolean dial(Command command, Invitation invitation) throws Command.Invalid {
        return command.flag("pre-established")
                ? calls.dialOverSession(invitation)
                : calls.dial(invitation, response -> {});
    }

    private static Invitation privateCall(Command command) throws Command.Invalid {
        AnswerMode mode = switch (Objects.requireNonNullElse(command.optional("commencement"), "auto")) {
            case "auto" -> AnswerMode.AUTO;
            case "manual" -> AnswerMode.MANUAL;
            case "forced" -> AnswerMode.FORCED;
            default -> throw new Command.Invalid("\"commencement\" must be auto, manual or forced");
        };
        return new Invitation(
                new Party.User(command.text("target"), command.flag("functional-alias"), null),
                mode,
                command.flag("floor-control") ? floorWish(command) : FloorWish.NONE,
                command.flag("emergency") ? emergency(command) : Priority.NORMAL,
                command.optional("alias"),
                command.flag("announce-transfer") ? new Invitation.Consultation() : new Invitation.Ordinary());
    }

    private static Invitation groupCall(Command command) throws Command.Invalid {
        Priority lesser = command.flag("imminent-peril") ? Priority.IMMINENT_PERIL : Priority.NORMAL;
        return new Invitation(
                new Party.Group(
                        command.text("group"),
                        command.flag("chat"),
                        command.flag("broadcast"),
                        command.optional("constituent-group")),
                command.flag("manual") ? AnswerMode.MANUAL : AnswerMode.AUTO,
                floorWish(command),
                command.flag("emergency") ? emergency(command) : lesser,
                command.optional("alias"),
                new Invitation.Ordinary());
    }

    private static Invitation firstToAnswer(Command command) throws Command.Invalid {
        return new Invitation(
                new Party.FirstOf(List.of(command.text("target"), command.text("second-target"))),
                AnswerMode.MANUAL,
                floorWish(command),
                new Invitation.Ordinary());
    }

    private static Invitation ambientListening(Command command) throws Command.Invalid {
        AmbientListeningType type = switch (command.text("type")) {
            case "remote-init" -> AmbientListeningType.REMOTE_INIT;
            case "local-init" -> AmbientListeningType.LOCAL_INIT;
            default -> throw new Command.Invalid("\"type\" must be remote-init or local-init");
        };
        return new Invitation(
                new Party.Ambient(command.text("target"), type),
                AnswerMode.FORCED,
                FloorWish.REQUESTED,
                new Invitation.Ordinary());
    }

    private static FloorWish floorWish(Command command) throws Command.Invalid {
        return command.flag("implicit-floor-request") ? FloorWish.REQUESTED : FloorWish.OFFERED;
    }

    private static Priority emergency(Command command) throws Command.Invalid {
        return command.flag("alert") ? Priority.ALERT : Priority.EMERGENCY;
    }

    private static @Nullable Integer floorPriority(Command command) throws Command.Invalid {
        if (!command.args().containsKey("priority")) {
            return null;
        }
        double priority = command.number("priority");
        if (priority < 0 || priority > 255 || priority != Math.rint(priority)) {
            throw new Command.Invalid("\"priority\" must be a whole number from 0 to 255");
        }
        return (int) priority;
    }

    private Optional<Ringing> ringing(Command command) throws Command.Invalid {
        return calls.find(Ringing.class, subject(command), Ringing::isRinging);
    }

    private boolean hold(Command command, boolean hold) throws Command.Invalid {
        return on(
                calls.up(
                        subject(command),
                        call -> call instanceof DialogCall
                                && call.session().offers.isHeld() != hold),
                call -> call.session().offers.request(new Change.Hold(hold)));
    }

    private boolean reprioritise(Command command, Predicate<Call> fits, Priority to) throws Command.Invalid {
        return calls.up(subject(command), fits)
                .map(call -> call.priority.request(to))
                .orElse(false);
    }

    /** The user or group whose call is meant. */
    private static @Nullable String subject(Command command) throws Command.Invalid {
        String group = command.optional("group");
        return group == null ? command.optional("peer") : group;
    }

    private static <T> boolean on(Optional<T> subject, Consumer<T> action) {
        subject.ifPresent(action);
        return subject.isPresent();
    }
}
