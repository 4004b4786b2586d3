package org.mcpttss.engine;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.table.Reference;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Precedence;
import org.mcpttss.testcase.Step;

/** The steps of a running case, and what their messages have made known. */
final class Board {
    private static final FieldPath REFERRED_OFFER = FieldPath.parse("resource-lists/entry/@uri/sdp");

    private final Map<String, StepRun> runs = new LinkedHashMap<>();
    private final Map<String, Dialog> dialogs = new HashMap<>();

    private final Set<String> floorDialogs;

    Board(Flow all) {
        floorDialogs = all.steps()
                .flatMap(step -> step instanceof Step.Exchange exchange
                                && exchange.table().isFloor()
                        ? Stream.of(exchange.dialog())
                        : Stream.empty())
                .collect(Collectors.toSet());
        Precedence precedence = new Precedence(all);
        all.steps()
                .forEach(step -> runs.put(
                        step.label(),
                        new StepRun(
                                step,
                                precedence.before(step.label()).stream()
                                        .map(earlier -> run(earlier.label()))
                                        .toList())));
    }

    Collection<StepRun> runs() {
        return runs.values();
    }

    StepRun run(String label) {
        return requireNonNull(runs.get(label), label);
    }

    Optional<StepRun> find(@Nullable String label) {
        return Optional.ofNullable(runs.get(label));
    }

    /** The step to which something unforeseen is charged: the first that the case is waiting on, else the last begun. */
    StepRun current(Predicate<StepRun> optional) {
        StepRun last = runs.values().iterator().next();
        for (StepRun run : runs.values()) {
            if (run.status == StepRun.Status.OPEN && !optional.test(run)) {
                return run;
            }
            last = run.status == StepRun.Status.DONE ? run : last;
        }
        return last;
    }

    void took(StepRun run, Seen seen) {
        run.seen = seen;
        run.message = seen.sip().message();
        run.effect = seen.micros();
        if (run.step instanceof Step.Expect step && seen.sip().is("REFER")) {
            // Its offer may ask for the floor of the session that it is about.
            dialog(step)
                    .ifPresent(session ->
                            seen.message().select(REFERRED_OFFER).forEach(sdp -> session.floor.negotiated(sdp, true)));
        }
        if (run.step instanceof Step.Exchange exchange && exchange.opensDialog() && seen.dialog() != null) {
            dialogs.put(exchange.dialog(), seen.dialog());
        }
    }

    Optional<Dialog> dialog(Step.Exchange step) {
        return Optional.ofNullable(dialogs.get(step.dialog()));
    }

    boolean isNamed(Dialog dialog) {
        return dialogs.containsValue(dialog);
    }

    boolean hasHttpSteps() {
        return runs.values().stream()
                .anyMatch(run -> !run.isOver()
                        && run.step instanceof Step.Expect step
                        && step.table().isHttp());
    }

    /** Whether any step is about a MESSAGE with a location, be it expected, forbidden or sent. */
    boolean hasLocationSteps() {
        return runs.values().stream()
                .anyMatch(run -> run.step instanceof Step.Exchange step
                        && step.table().method().equals("MESSAGE")
                        && step.table().rows().stream()
                                .anyMatch(row -> row.path().head().equals("location-info")));
    }

    boolean hasFloorSteps() {
        return !floorDialogs.isEmpty();
    }

    /** A case that has none leaves the floor of that call alone. */
    boolean hasFloorSteps(Dialog call) {
        return floorDialogs.stream().anyMatch(name -> call.equals(dialogs.get(name)));
    }

    /** Whether the step after this one sends the Floor Ack, or withholds it for a while. */
    boolean acknowledges(StepRun run) {
        return next(run)
                .filter(next -> next.step instanceof Step.Send send
                        && send.table().floorType().equals(Optional.of(FloorType.ACK)))
                .isPresent();
    }

    Optional<StepRun> next(StepRun run) {
        return runs.values().stream()
                .dropWhile(other -> !other.equals(run))
                .skip(1)
                .findFirst();
    }

    /** The transaction of the request that a step answers, acknowledges or cancels. */
    Optional<Transaction> request(Step.Exchange step) {
        return find(step.request()).map(run -> run.seen).map(Seen::transaction);
    }

    /** Whether a message is of the step's kind and in its place, whatever it holds. */
    boolean fits(Step.Exchange step, Seen seen) {
        SipMessage sip = seen.sip();
        if (!step.table().admits(seen.status())
                || !seen.method().equals(step.table().method())) {
            return false;
        }
        if (!seen.isSip() && seen.dialog() == null) {
            // Off-network nothing but its contents ties a message to a call.
            return true;
        }
        if (sip.isResponse() || sip.is("ACK")) {
            return seen.transaction() != null && request(step).equals(Optional.of(seen.transaction()));
        }
        if (step.opensDialog()) {
            return seen.dialog() != null && seen.dialog().opener.equals(seen.transaction());
        }
        return step.dialog().isEmpty()
                || sip.is("REFER")
                || (seen.dialog() != null && dialog(step).equals(Optional.of(seen.dialog())));
    }

    /** The values that a step's table can refer to, for a message that has come or is about to be built. */
    Values values(Step.Exchange step, @Nullable Seen seen, Instant started) {
        Dialog own = dialog(step).orElse(null);
        Dialog.State state =
                own == null ? null : seen != null && own.equals(seen.dialog()) ? seen.before() : own.state();
        Values context = new MessageValues(request(step).map(one -> one.request).orElse(null), state, seen, started);
        return reference -> reference instanceof Reference.OfStep earlier
                ? Optional.of(find(earlier.label())
                        .map(run -> run.message)
                        .map(message -> MessageValues.of(message, earlier.path()))
                        .orElse(List.of()))
                : context.resolve(reference);
    }
}
