package org.mcpttss.engine;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Field;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Verdict;
import org.mcpttss.server.Background;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Reference;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Step;

/** The SS's live behaviour: it sends what the steps say, and does by itself what SIP demands besides. */
final class Simulator {
    private static final Duration T1 = Duration.ofMillis(500);
    private static final Duration T2 = Duration.ofSeconds(4);
    private static final int MOST_REPEATS = 10;

    final Composer composer;
    final MediaSender media;
    final Optional<OtherClients> others;

    private final Stage stage;
    private final Network network;
    private final Map<String, String> sessions = new HashMap<>();

    /** The requests that got a final answer from no step; that answer's own event comes only later. */
    private final Set<Transaction> answered = new HashSet<>();

    /** The requests that the network has answered, and whose copies it must get too. */
    private final Set<Transaction> served = new HashSet<>();

    private @Nullable Endpoint ue;
    private @Nullable Endpoint lastConnection;
    private boolean heardFromAddress;

    Simulator(Stage stage, Network network) {
        this.stage = stage;
        this.network = network;
        this.others = stage.offNetwork.map(link -> new OtherClients(stage, link, network));
        this.composer = new Composer(stage.setup.profile(), network);
        this.ue = stage.setup.profile().ue().address();
        this.media = new MediaSender(stage, network, () -> ue().map(Endpoint::host));
    }

    private Optional<Endpoint> ue() {
        return network.binding().map(binding -> binding.link().peer()).or(() -> Optional.ofNullable(ue));
    }

    void send(Step.Send step) {
        MessageTable table = step.table();
        if (others.isPresent() && !table.isSip()) {
            others.get().send(step);
            return;
        }
        Transaction request = stage.board.request(step).orElse(null);
        Dialog dialog = stage.board.dialog(step).orElse(null);
        if (table.method().equals("ACK") && !requireNonNull(request).succeeded()) {
            // The transaction has sent it already.
            return;
        }
        if (ue().isEmpty() && !table.isResponse()) {
            stage.scorecard.stop(
                    stage.board.run(step.label()),
                    Verdict.ERROR,
                    "The SS must send first, but the profile has no ue.address and the client is not registered.");
            return;
        }
        if (table.isFloor()) {
            media.send(step, dialog, values(step, null, dialog));
            return;
        }
        SipMessage message = media.of(step.dialog()).versioned(() -> build(step, request, dialog));
        if (table.isResponse()) {
            respond(requireNonNull(request), message);
        } else if (message.is("ACK")) {
            network.write(message.message().bytes(), link(dialog));
        } else {
            network.request(message, link(message.is("CANCEL") ? null : dialog));
        }
        if (dialog != null) {
            media.talk(step.dialog(), dialog);
        }
    }

    private Values values(Step.Send step, @Nullable Field offer, @Nullable Dialog dialog) {
        CallMedia call = media.of(step.dialog());
        Values known = stage.values(step, null);
        return reference -> {
            if (reference == Reference.State.DIALOG_SS_CONTACT) {
                return Optional.of(List.of(
                        sessions.computeIfAbsent(step.dialog(), name -> composer.uri("session-" + composer.token()))));
            }
            Optional<String> own =
                    reference instanceof Reference.State state ? call.value(state, offer, dialog) : Optional.empty();
            return own.map(value -> value.isEmpty() ? List.<String>of() : List.of(value))
                    .or(() -> known.resolve(reference));
        };
    }

    private SipMessage build(Step.Send step, @Nullable Transaction request, @Nullable Dialog dialog) {
        MessageTable table = step.table();
        SipMessage asked = table.isResponse() ? requireNonNull(request).request : null;
        Field offer = asked == null ? null : asked.sdp().orElse(null);
        Field previous = dialog == null ? null : dialog.state().ss().sdp();
        List<Assignment> rows =
                new ArrayList<>(table.build(values(step, offer, dialog), asked == null ? null : asked.message()));
        if (asked != null && asked.is("UPDATE") && offer == null) {
            rows.removeIf(row -> row.path().head().equals("sdp"));
        }
        // A later offer keeps the sections that the call has.
        return head(table, request, dialog).finish(rows, offer != null ? offer : previous);
    }

    private SipWriter head(MessageTable table, @Nullable Transaction request, @Nullable Dialog dialog) {
        String method = table.method();
        if (request == null) {
            return dialog == null || method.equals("REFER")
                    ? composer.first(method, ue().orElseThrow())
                    : composer.inDialog(method, dialog, dialog.nextSsSequence());
        }
        return switch (method) {
            case "CANCEL" -> composer.sameHop(method, request);
            case "ACK" -> composer.inDialog(method, requireNonNull(dialog), request.request.sequence());
            case "PRACK" ->
                composer.inDialog(method, requireNonNull(dialog), dialog.nextSsSequence())
                        .header("RAck", request.reliableSequence + " " + request.request.value("CSeq"));
            default -> composer.response(table.status(), request.request, request.packet);
        };
    }

    /** In a dialog, the port of the UE's Contact counts if it is on the UE's own host. */
    Network.Link link(@Nullable Dialog dialog) {
        Optional<Network.Binding> binding = network.binding();
        if (binding.isPresent()) {
            return binding.get().link();
        }
        Endpoint address = requireNonNull(ue);
        Endpoint target = Optional.ofNullable(dialog)
                .flatMap(known -> SipUri.parse(known.state().ue().contact()))
                .filter(contact -> contact.host().equals(address.uriHost())
                        && contact.port().matches("[1-9]\\d{0,4}"))
                .map(contact -> new Endpoint(address.host(), Integer.parseInt(contact.port())))
                .filter(contact -> contact.port() <= 0xFFFF && !contact.equals(network.local()))
                .orElse(address);
        return new Network.Link(
                stage.setup.profile().ue().transport(), target, lastConnection == null ? address : lastConnection);
    }

    private void respond(Transaction transaction, SipMessage response) {
        network.respond(transaction.number, response);
        if (transaction.isInvite() && response.status() / 100 == 2) {
            repeatUntilAck(transaction, response, T1, MOST_REPEATS);
        }
    }

    /** The 2xx to an INVITE outlives its transaction, so it is repeated here (RFC 3261 13.3.1.4). */
    private void repeatUntilAck(Transaction invite, SipMessage response, Duration interval, int left) {
        stage.timeline.after(interval, () -> {
            if (invite.ack == null && left > 0) {
                unasked(() ->
                        network.write(response.message().bytes(), Composer.replyLink(invite.request, invite.packet)));
                Duration doubled = interval.multipliedBy(2);
                repeatUntilAck(invite, response, doubled.compareTo(T2) < 0 ? doubled : T2, left - 1);
            }
        });
    }

    /**
     * Takes any SIP message from the UE.
     *
     * @param seen its first copy
     */
    void heard(Seen seen, Packet packet, boolean copy) {
        SipMessage sip = seen.sip();
        Transaction transaction = seen.transaction();
        Network.Link reply = Composer.replyLink(sip, packet);
        if (ue == null && sip.isRequest()) {
            ue = packet.transport().equals("udp") ? reply.peer() : reply.fallback();
        }
        heardFromAddress |= packet.from().equals(ue);
        lastConnection = packet.transport().equals("udp") ? lastConnection : packet.from();
        if (transaction == null
                ? sip.isResponse()
                : transaction.background && (sip.isResponse() || served.contains(transaction))) {
            network.serve(packet);
            return;
        } else if (transaction == null) {
            return;
        }
        if (sip.isRequest()) {
            network.requested(transaction.number, sip, reply);
            if (sip.is("INVITE") && !copy) {
                answer(transaction, 100, List.of());
            }
            return;
        }
        network.responded(transaction.request, sip.status());
        if (transaction.isInvite() && sip.status() >= 300) {
            network.write(
                    composer.sameHop("ACK", transaction)
                            .finish(List.of(), null)
                            .message()
                            .bytes(),
                    link(null));
        } else if (sip.status() >= 200 && transaction.ack != null) {
            Bytes ack = transaction.ack.message().bytes();
            unasked(() -> network.write(ack, link(seen.dialog())));
        }
    }

    void answer(Transaction transaction, int status, List<Assignment> headers) {
        if (status < 200 || answered.add(transaction)) {
            SipMessage response = composer.response(status, transaction.request, transaction.packet)
                    .finish(headers, null);
            unasked(() -> respond(transaction, response));
        }
    }

    private static void unasked(Runnable sending) {
        try {
            sending.run();
        } catch (UncheckedIOException e) {
            // No step needs this message, and the UE may have closed its connection on purpose.
        }
    }

    void answerBackground(Transaction transaction) {
        if (network.serve(transaction.packet)) {
            served.add(transaction);
            return;
        }
        answer(
                transaction,
                Background.status(transaction.request),
                Background.headers(transaction.request, composer.token()));
    }

    boolean isServed(Transaction transaction) {
        return served.contains(transaction);
    }

    /** Ends a request that no step answers. */
    void dismiss(Transaction transaction) {
        SipMessage request = transaction.request;
        int status = switch (request.method()) {
            case "BYE", "CANCEL" -> 200;
            case "INVITE" -> transaction.cancelled ? 487 : 480;
            default -> request.message().defects().isEmpty() ? 480 : 400;
        };
        answer(transaction, status, List.of());
    }

    /** RFC 5626 4.4.1: a ping on a stream gets a pong. */
    void keepAlive(Packet packet) {
        if (!packet.transport().equals("udp") && packet.bytes().latin1().startsWith("\r\n\r\n")) {
            unasked(() -> network.write(
                    Bytes.utf8("\r\n"), new Network.Link(packet.transport(), packet.from(), packet.from())));
        }
    }

    /** A deadline is near: judge half a message, and tell a wrong address in the profile from a silent UE. */
    void lastCall(Consumer<Event> events) {
        network.flush();
        Endpoint address = ue;
        boolean unanswered = stage.ledger.transactions().stream()
                .anyMatch(one -> !one.fromUe
                        && !one.background
                        && !one.provisional
                        && one.finalResponse == null
                        && one.packet.transport().equals("udp"));
        if (address != null && unanswered && !heardFromAddress && network.refuses(address)) {
            events.accept(new Event.Broken(
                    null, "Nothing listens on UDP " + address + "; check ue.address and that the client is running."));
        }
    }
}
