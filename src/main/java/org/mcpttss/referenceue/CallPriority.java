package org.mcpttss.referenceue;

import java.util.Optional;
import java.util.stream.Stream;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.Indicator;

/** Whether one call is an emergency or imminent peril call, and how either side changes that (TS 24.379 6.2.8). */
final class CallPriority {
    private final Client client;
    private final Call call;
    private Priority now = Priority.NORMAL;
    private Priority before = Priority.NORMAL;

    CallPriority(Client client, Call call) {
        this.client = client;
        this.call = call;
    }

    Priority now() {
        return now;
    }

    /** As the user sees it: a change counts from when it is asked for. */
    Priority wanted() {
        return call.session()
                .offers
                .pending(Change.Reprioritise.class)
                .map(Change.Reprioritise::to)
                .orElse(now);
    }

    /** False if the user has no right to it. */
    boolean request(Priority to) {
        boolean allowed = call.calls.rights.mayChange(call.party(), wanted(), to);
        if (allowed) {
            call.session().offers.request(new Change.Reprioritise(to));
        }
        return allowed;
    }

    /** The server has agreed to what the user asked for. */
    void granted(Priority next) {
        if (next.isEmergency() || now.isEmergency()) {
            client.device().setEmergency(next.isEmergency());
        }
        set(next);
    }

    private void set(Priority next) {
        Priority last = now;
        now = next;
        if (last == next || (last.isEmergency() && next.isEmergency())) {
            return;
        }
        before = last;
        if (client.has(GroupFault.HIDE_CALL_KIND)) {
            return;
        }
        if (next.isEmergency()) {
            call.tell(Notice.EMERGENCY_CALL);
        } else if (next == Priority.IMMINENT_PERIL) {
            call.tell(CallNotice.IMMINENT_PERIL_CALL);
        } else if (last.isEmergency()) {
            call.tell(Notice.EMERGENCY_ENDED);
        } else {
            call.tell(CallNotice.IMMINENT_PERIL_ENDED);
        }
    }

    /** Follows the indications of the server's INVITE, re-INVITE or INFO. An emergency outranks an imminent peril. */
    void follow(Info info) {
        boolean emergency = info.emergency().orElse(now.isEmergency());
        if (emergency) {
            set(now == Priority.ALERT && info.alert().orElse(true) ? Priority.ALERT : Priority.EMERGENCY);
        } else {
            set(
                    info.imminentPeril().orElse(now == Priority.IMMINENT_PERIL)
                            ? Priority.IMMINENT_PERIL
                            : Priority.NORMAL);
        }
    }

    /** Whether a faulty UE refuses a re-INVITE with these indications. */
    static boolean refuses(Client client, Info info) {
        return Stream.concat(
                        info.emergency().stream()
                                .map(on ->
                                        on ? GroupFault.REFUSE_EMERGENCY_REINVITE : GroupFault.REFUSE_CANCEL_REINVITE),
                        info.imminentPeril().stream()
                                .map(on -> on
                                        ? GroupFault.REFUSE_PERIL_REINVITE
                                        : GroupFault.REFUSE_PERIL_CANCEL_REINVITE))
                .anyMatch(client::has);
    }

    /** The bit of the Floor Indicator, unless the call is a normal one. */
    Optional<Indicator> indicator() {
        boolean sticky = now == Priority.NORMAL
                && client.has(
                        before.isEmergency()
                                ? GroupFault.STICKY_EMERGENCY_INDICATOR
                                : GroupFault.STICKY_PERIL_INDICATOR);
        Priority shown = sticky ? before : now;
        if (shown.isEmergency() && !client.has(GroupFault.NO_EMERGENCY_INDICATOR)) {
            return Optional.of(Indicator.EMERGENCY);
        }
        return shown == Priority.IMMINENT_PERIL && !client.has(GroupFault.NO_PERIL_INDICATOR)
                ? Optional.of(Indicator.IMMINENT_PERIL)
                : Optional.empty();
    }
}
