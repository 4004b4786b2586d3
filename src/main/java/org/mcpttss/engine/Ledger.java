package org.mcpttss.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Packet;

/** Sorts the SIP messages of both sides into transactions and dialogs, from the bytes on the wire alone. */
final class Ledger {
    private final List<Transaction> transactions = new ArrayList<>();
    private final Map<String, Transaction> byBranch = new HashMap<>();
    private final Map<String, Transaction> bySequence = new HashMap<>();
    private final Map<String, Dialog> dialogs = new LinkedHashMap<>();
    private final Map<String, Seen> originals = new HashMap<>();

    List<Transaction> transactions() {
        return transactions;
    }

    Collection<Dialog> dialogs() {
        return dialogs.values();
    }

    Optional<Dialog> dialog(String callId) {
        return Optional.ofNullable(dialogs.get(callId));
    }

    /** The call whose media port of this section a packet has at the SS. A server may use one port for all its calls. */
    Optional<Dialog> call(Packet packet, String section, boolean fromSs) {
        String ss = String.valueOf((fromSs ? packet.from() : packet.to()).port());
        String ue = String.valueOf((fromSs ? packet.to() : packet.from()).port());
        Dialog best = null;
        int bestRank = 0;
        for (Dialog dialog : dialogs.values()) {
            if (CallMedia.of(dialog.state().ss().sdp(), section, "port").equals(ss)) {
                int rank = (CallMedia.of(dialog.state().ue().sdp(), section, "port")
                                        .equals(ue)
                                ? 2
                                : 0)
                        + (dialog.isUp() ? 1 : 0);
                best = rank >= bestRank ? dialog : best;
                bestRank = Math.max(rank, bestRank);
            }
        }
        return Optional.ofNullable(best);
    }

    /** The first copy of a message that has been here before. */
    Optional<Seen> original(SipMessage message, boolean fromUe) {
        return Optional.ofNullable(originals.get(fromUe + message.identity()));
    }

    Seen enter(int index, long micros, Packet packet, SipMessage message, boolean fromUe) {
        Transaction transaction = null;
        if (message.isResponse()) {
            transaction = answered(message, !fromUe);
        } else if (message.is("ACK")) {
            transaction = bySequence.get(sequenceKey(fromUe, message, "INVITE"));
            if (transaction != null) {
                transaction.ack = message;
            }
        } else if (message.isRequest()) {
            transaction = begin(message, fromUe, packet);
        }
        Dialog dialog = dialogs.get(transaction == null ? message.callId() : transaction.request.callId());
        // A UE may try again under the Call-ID of a call that failed.
        if (transaction != null
                && (message.is("INVITE") || (message.toTag().isEmpty() && message.is("SUBSCRIBE")))
                && (dialog == null || (!dialog.isUp() && message.toTag().isEmpty()))) {
            dialog = new Dialog(transaction);
            dialogs.put(message.callId(), dialog);
        }
        boolean outside = transaction != null
                && (transaction.request.is("MESSAGE") || transaction.request.is("REFER"))
                && transaction.request.toTag().isEmpty();
        Dialog own = outside ? null : dialog;
        Seen seen = new Seen(index, micros, packet, message, transaction, own, own == null ? null : own.state());
        if (own != null) {
            own.follow(message, fromUe, transaction);
        }
        originals.put(fromUe + message.identity(), seen);
        return seen;
    }

    private Transaction begin(SipMessage request, boolean fromUe, Packet packet) {
        Transaction transaction = new Transaction(transactions.size(), fromUe, request, packet);
        transactions.add(transaction);
        if (request.is("CANCEL")) {
            cancelledBy(transaction).ifPresent(invite -> invite.cancelled = true);
        }
        if (!request.branch().isEmpty()) {
            transaction.reusesBranch = byBranch.put(branchKey(fromUe, request, request.method()), transaction) != null;
        }
        bySequence.put(sequenceKey(fromUe, request, request.method()), transaction);
        return transaction;
    }

    Optional<Transaction> cancelledBy(Transaction cancel) {
        return Optional.ofNullable(bySequence.get(sequenceKey(cancel.fromUe, cancel.request, "INVITE")));
    }

    private @Nullable Transaction answered(SipMessage response, boolean requestFromUe) {
        // Either is enough, so that a fault in the other is a finding and not a time-out.
        Transaction transaction = byBranch.get(branchKey(requestFromUe, response, response.sequenceMethod()));
        if (transaction == null) {
            transaction = bySequence.get(sequenceKey(requestFromUe, response, response.sequenceMethod()));
        }
        if (transaction != null && response.status() < 200) {
            transaction.provisional = true;
            if (!response.value("RSeq").isEmpty()) {
                transaction.reliableSequence = response.value("RSeq");
            }
        } else if (transaction != null && transaction.finalResponse == null) {
            transaction.finalResponse = response;
        }
        return transaction;
    }

    private static String branchKey(boolean fromUe, SipMessage message, String method) {
        return fromUe + method + " " + message.branch().toLowerCase(Locale.ROOT);
    }

    private static String sequenceKey(boolean fromUe, SipMessage message, String method) {
        return fromUe + method + " " + message.sequence() + " " + message.callId();
    }

    /** What is still open, in words; nothing once the next case can start clean. */
    Optional<String> unsettled() {
        for (Transaction transaction : transactions) {
            if (!transaction.background && !transaction.isOver()) {
                String side = transaction.fromUe ? "UE's " : "SS's ";
                return Optional.of(
                        transaction.finalResponse == null
                                ? "a final response to the " + side + transaction.request.kind()
                                : "the ACK for the " + side + "INVITE");
            }
        }
        return dialogs.values().stream()
                .filter(dialog -> dialog.isCall() ? dialog.isUp() : dialog.isSubscribed())
                .findFirst()
                .map(dialog -> dialog.isCall() ? "the release of a call" : "the end of a subscription");
    }

    /** Short marks of this case's calls and of the UE's messages, by which the next case knows them. */
    Set<String> marks(int most) {
        return Stream.concat(
                        dialogs.values().stream()
                                .filter(dialog -> !dialog.opener.background)
                                .map(dialog -> dialog.state().callId()),
                        transactions.stream()
                                .filter(one -> !one.background)
                                .map(one -> one.fromUe ? one.request.identity() : one.request.callId()))
                .limit(most)
                .map(Ledger::mark)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether a message is a copy, or part of a call, that the case before left behind. */
    boolean isLeftover(SipMessage message, Set<String> marks) {
        boolean continues = !message.toTag().isEmpty() || message.isResponse() || message.is("CANCEL");
        return !marks.isEmpty()
                && (marks.contains(mark(message.identity()))
                        || (continues
                                && marks.contains(mark(message.callId()))
                                && !dialogs.containsKey(message.callId())));
    }

    private static String mark(String text) {
        java.util.zip.CRC32 crc = new java.util.zip.CRC32();
        crc.update(text.getBytes(UTF_8));
        return Long.toHexString(crc.getValue()) + Integer.toHexString(text.hashCode());
    }
}
