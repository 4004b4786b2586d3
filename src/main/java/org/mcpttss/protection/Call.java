package org.mcpttss.protection;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Srtp;
import org.mcpttss.message.Field;
import org.mcpttss.message.sip.Referral;
import org.mcpttss.message.sip.SipMessage;

/** What the signalling of one session says about its keys. A pre-established session carries one call after another. */
final class Call {
    /** A client could name another talker in every packet. */
    static final int MOST_STREAMS = 256;

    private static final Set<String> PRIVATE = Set.of("private", "first-to-answer", "ambient-listening");

    final boolean preEstablished;

    /** It may go on being used in the session after it has been replaced. */
    final Optional<Key> firstCsk;

    final Map<List<Object>, Srtp> streams = new HashMap<>();

    /** What has been said of its media already. */
    final Set<String> said = new HashSet<>();

    Parties parties;

    /** False while a pre-established session has no call. */
    boolean busy;

    Optional<Key> firstGroupKey = Optional.empty();

    @Nullable
    Key pck;

    /** The base64 of the MIKEY message that brought it. */
    String mikey = "";

    boolean keyedByUe;
    String ueProtocol = "";
    int controlPort;

    /**
     * Who calls whom.
     *
     * @param type the session type; empty for a session that is no call
     * @param group empty for a private call
     * @param peers those who are named as the other party of a private call
     */
    record Parties(boolean byUe, String type, String group, List<String> peers, boolean toAlias) {

        /** From an INVITE in the clear. */
        static Parties of(SipMessage invite, boolean byUe) {
            List<String> listed = invite.root().all("resource-lists").stream()
                    .flatMap(lists -> lists.all("entry").stream())
                    .map(entry -> entry.valueOf("@uri"))
                    .toList();
            Field info = info(invite.root());
            return byUe
                    ? calling(info, info.valueOf("mcptt-request-uri"), listed)
                    : new Parties(
                            false,
                            info.valueOf("session-type"),
                            info.valueOf("mcptt-calling-group-id"),
                            List.of(info.valueOf("mcptt-calling-user-id")),
                            false);
        }

        /** From the URI of a REFER's entry. */
        static Parties referred(Field uri) {
            return calling(info(uri), uri.valueOf(Referral.TARGET), List.of(uri.valueOf(Referral.TARGET)));
        }

        /** From the fields of a Connect (TS 24.380 8.3.3.3). */
        static Parties connected(Field connect) {
            String group = connect.valueOf("group");
            return new Parties(
                    false,
                    connect.valueOf("session-type").matches("[34]") ? "prearranged" : "private",
                    group,
                    List.of(connect.valueOf("inviting-user")),
                    false);
        }

        private static Parties calling(Field info, String group, List<String> peers) {
            String type = info.valueOf("session-type");
            boolean toAlias = info.first("anyExt")
                    .filter(more -> more.valueOf("call-to-functional-alias-ind").matches("true|1"))
                    .isPresent();
            return new Parties(true, type, PRIVATE.contains(type) ? "" : group, peers, toAlias);
        }

        private static Field info(Field request) {
            return request.first("mcptt-info").orElse(Field.text("", "", request.span()));
        }

        boolean isPrivate() {
            return PRIVATE.contains(type);
        }

        /** The caller makes the key, unless it cannot know who will answer. */
        boolean ueMakesKey() {
            return byUe != type.equals("first-to-answer");
        }
    }

    Call(Parties parties, Context context) {
        this.parties = parties;
        preEstablished = parties.type().isEmpty();
        firstCsk = context.csk(Context.SERVER);
        if (!preEstablished) {
            begin(parties, context);
        }
    }

    void begin(Parties next, Context context) {
        parties = next;
        busy = true;
        firstGroupKey = Optional.ofNullable(context.groupKeys.get(next.group()));
        pck = null;
        mikey = "";
        keyedByUe = false;
    }

    /** Whether this re-INVITE of the server brings a call to an idle session. */
    boolean isBegunBy(SipMessage message) {
        return preEstablished
                && !busy
                && message.is("INVITE")
                && !Parties.of(message, false).type().isEmpty();
    }

    Srtp stream(int port, boolean fromSs, Key key, int session) {
        return streams.computeIfAbsent(List.of(port, fromSs, key, session), any -> Srtp.of(key, session));
    }
}
