package org.mcpttss.protection;

import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcpttss.crypto.Key;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Level;

/** Follows calls through their clear messages: ports, the transport protocol, and the private call key. */
final class CallOpener {
    private static final String KEY_LINE = "a=key-mgmt";
    private static final String FIELD = "sdp/" + KEY_LINE;
    private static final String KEY = "a MIKEY message with the private call key";
    private static final String CLAUSE = "TS 24.379 11.1.1.2.1.1; TS 33.180 5.6";

    private final Context context;
    private final Inspection inspection;
    private final boolean fromSs;
    private final Instant now;

    CallOpener(Context context, Inspection inspection, boolean fromSs, Instant now) {
        this.context = context;
        this.inspection = inspection;
        this.fromSs = fromSs;
        this.now = now;
    }

    void follow(SipMessage message) {
        if (message.is("INVITE") && message.toTag().isEmpty()) {
            context.calls.computeIfAbsent(message.callId(), id -> new Call(Call.Parties.of(message, !fromSs), context));
        }
        Call call = context.calls.get(message.callId());
        Field sdp = message.sdp().orElse(null);
        if (call == null || sdp == null || message.status() >= 300) {
            return;
        }
        if (fromSs && call.isBegunBy(message)) {
            call.begin(Call.Parties.of(message, false), context);
        }
        Optional<Field> audio = sdp.first("audio");
        if (fromSs) {
            audio.ifPresent(section -> List.of(0, 1).forEach(above -> context.ports.put(port(section) + above, call)));
            sdp.first("application").ifPresent(section -> {
                call.controlPort = port(section);
                context.ports.put(call.controlPort, call);
            });
        } else {
            call.ueProtocol = audio.map(section -> section.valueOf("protocol")).orElse(call.ueProtocol);
        }
        if (context.policy.media() && call.parties.isPrivate()) {
            List<String> lines = keyLines(sdp);
            boolean due = !fromSs
                    && call.parties.ueMakesKey()
                    && call.mikey.isEmpty()
                    && !call.preEstablished
                    && (call.parties.byUe() ? message.is("INVITE") : message.status() == 200);
            if (lines.isEmpty() && due) {
                inspection.flaw(
                        call.parties.type().equals("ambient-listening") ? Level.ADVICE : Level.MUST,
                        FIELD,
                        KEY,
                        "absent",
                        CLAUSE);
            } else if (lines.size() > 1) {
                inspection.flaw(Level.STRICT, FIELD, "one such line", lines.size() + " of them", CLAUSE);
            }
            lines.stream().findFirst().ifPresent(mikey -> take(call, mikey, FIELD));
        }
    }

    /** A REFER begins or leaves a call in a pre-established session. */
    void refer(SipMessage refer) {
        Call call =
                context.calls.get(refer.value("Target-Dialog").split(";", 2)[0].strip());
        if (call == null || !call.preEstablished || !call.said.add(refer.identity())) {
            return;
        }
        call.busy &= !refer.piece("Refer-To", "method").equals("BYE");
        for (Field uri : refer.message().select(FieldPath.parse("resource-lists/entry/@uri"))) {
            Call.Parties parties = Call.Parties.referred(uri);
            // One that names the running call only changes its priority.
            if (!parties.type().isEmpty()
                    && !(call.busy
                            && parties.group().equals(call.parties.group())
                            && uri.all("sdp").stream()
                                    .allMatch(sdp -> keyLines(sdp).isEmpty()))) {
                call.begin(parties, context);
                String field = "resource-lists/entry/@uri/" + FIELD;
                if (context.policy.media() && parties.isPrivate() && parties.ueMakesKey()) {
                    uri.all("sdp").stream()
                            .flatMap(sdp -> keyLines(sdp).stream())
                            .findFirst()
                            .ifPresentOrElse(
                                    mikey -> take(call, mikey, field),
                                    () -> inspection.flaw(
                                            Level.ADVICE, field, KEY, "absent", "TS 24.379 11.1.1.2.2.1"));
                }
            }
        }
    }

    /** So do the server's Connect and Disconnect. */
    void control(Call call, Bytes clear) {
        for (Message message : FloorDecoder.decode(clear)) {
            Field fields = FloorDecoder.fields(message);
            Optional<FloorType> type = FloorDecoder.type(message);
            call.busy &= !type.equals(Optional.of(FloorType.DISCONNECT));
            if (type.equals(Optional.of(FloorType.CONNECT))) {
                if (!call.busy) {
                    call.begin(Call.Parties.connected(fields), context);
                }
                fields.first("pck")
                        .ifPresent(pck -> take(
                                call,
                                Base64.getEncoder()
                                        .encodeToString(HexFormat.of().parseHex(pck.value())),
                                "floor/pck"));
            }
        }
    }

    private static List<String> keyLines(Field sdp) {
        return Stream.concat(Stream.of(sdp), sdp.first("audio").stream())
                .flatMap(block -> block.all(KEY_LINE).stream())
                .map(line -> line.value().split("\\s+", 2))
                .filter(words -> words.length == 2 && words[0].equalsIgnoreCase("mikey"))
                .map(words -> words[1])
                .toList();
    }

    private static int port(Field section) {
        return Integer.parseInt(section.valueOf("port"));
    }

    private void take(Call call, String mikey, String field) {
        if (mikey.equals(call.mikey)) {
            return;
        }
        MikeyCheck.Party user = MikeyCheck.Party.of(context.user());
        // Whom a key is for when an alias is called is not settled.
        MikeyCheck.Party peer = new MikeyCheck.Party(
                fromSs ? List.of() : call.parties.peers(), call.parties.toAlias() ? Level.ADVICE : Level.MUST);
        Optional<Bytes> before = Optional.ofNullable(call.pck).map(Key::value);
        call.mikey = mikey;
        call.keyedByUe = !fromSs;
        call.pck = new MikeyCheck(context, inspection, field, now)
                .open(mikey, Key.Purpose.PCK, fromSs ? peer : user, fromSs ? user : peer)
                .orElse(null);
        if (call.pck != null) {
            context.keyring.add(call.pck);
            Call.Parties first = context.firstUses.putIfAbsent(call.pck.value(), call.parties);
            if (first != null && !before.equals(Optional.of(call.pck.value()))) {
                // The same user may be called again after a refusal, and learns nothing new from the key.
                inspection.flaw(
                        first.peers().equals(call.parties.peers()) ? Level.ADVICE : Level.MUST,
                        field + "/sakke",
                        "a fresh key for each call",
                        "the key of an earlier call",
                        CLAUSE);
            }
        }
    }
}
