package org.mcpttss.protection;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mcpttss.crypto.Community;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Level;

/** Checks one MIKEY-SAKKE message (TS 33.180 5.2 and annex E), and takes the key out of it. */
final class MikeyCheck {
    private static final String FORM = "TS 33.180 E.1";
    private static final Duration SKEW = Duration.ofMinutes(5);

    /** The SRTP policy, by the parameter's type: AES-GCM, and the lengths of key, salt and tag. */
    private static final Map<Integer, Long> SRTP = new TreeMap<>(Map.of(0, 6L, 1, 16L, 4, 12L, 20, 16L));

    private final Context context;
    private final Community community;
    private final Inspection inspection;
    private final String field;
    private final Instant now;

    /**
     * Who may stand in a role.
     *
     * @param uris empty for anybody
     * @param level that of finding another
     */
    record Party(List<String> uris, Level level) {
        static Party of(String uri) {
            return new Party(List.of(uri), Level.MUST);
        }
    }

    MikeyCheck(Context context, Inspection inspection, String field, Instant now) {
        this.context = context;
        this.community = context.keyring.community;
        this.inspection = inspection;
        this.field = field;
        this.now = now;
    }

    /** The key, if it can be had, however faulty the message is otherwise. */
    Optional<Key> open(String base64, Key.Purpose purpose, Party from, Party to) {
        try {
            return open(Mikey.readBase64(base64), purpose, from, to);
        } catch (CryptoException e) {
            inspection.must(
                    field, "a MIKEY-SAKKE message in base64", String.valueOf(e.getMessage()), "RFC 3830 6; RFC 6509 4");
            return Optional.empty();
        }
    }

    Optional<Key> open(Mikey message, Key.Purpose purpose, Party from, Party to) {
        form(message, purpose);
        long period = community.periodAt(message.time().orElse(now));
        Optional<String> initiator = party(message, "initiator", Mikey.INITIATOR, Mikey.INITIATOR_UID, from, period);
        Optional<String> responder = party(message, "responder", Mikey.RESPONDER, Mikey.RESPONDER_UID, to, period);
        if (initiator.isEmpty() || responder.isEmpty()) {
            return Optional.empty();
        }
        long current = community.periodAt(now);
        OptionalLong signed = LongStream.of(period, current, period - 1, period + 1)
                .distinct()
                .filter(one -> message.isSignedBy(community, initiator.get(), one))
                .findFirst();
        Optional<Key> key = Optional.empty();
        String fault = "";
        try {
            key = Optional.of(context.keyring.open(message, responder.get(), signed.orElse(period)));
        } catch (CryptoException e) {
            fault = String.valueOf(e.getMessage());
        }
        context.confirmed |= signed.isPresent() || key.isPresent();
        if (context.keyring.recorded && !context.confirmed) {
            inspection.unopened("its MIKEY message does not fit the master secret that was given");
            return Optional.empty();
        }
        if (signed.isEmpty()) {
            inspection.must(
                    field + "/signature",
                    "an ECCSI signature by " + Text.excerpt(initiator.get()),
                    "one that does not verify",
                    "RFC 6507 5.2.2; TS 33.180 5.2.2");
        }
        if (key.isEmpty()) {
            inspection.must(
                    field + "/sakke",
                    "a key encapsulated for " + Text.excerpt(responder.get()),
                    fault,
                    "RFC 6508 6.2.2; TS 33.180 5.2.2");
        }
        message.time().ifPresent(time -> time(time, period, signed.orElse(period)));
        key.ifPresent(one -> inspection.note("MIKEY brings " + one + " from " + Text.excerpt(initiator.get()) + " to "
                + Text.excerpt(responder.get()) + "."));
        return key;
    }

    private void form(Mikey message, Key.Purpose purpose) {
        if (!purpose.marks(message.keyId())) {
            inspection.must(
                    field + "/purpose", purpose.name(), Key.Purpose.nameOf(message.keyId()), "TS 33.180 annex G");
        }
        number(Level.MUST, "data-type", Mikey.SAKKE_MESSAGE, message.dataType(), "RFC 6509 4.1");
        number(Level.STRICT, "prf", Mikey.PRF_SHA_256, message.prf(), FORM);
        number(Level.MUST, "parameter-set", Mikey.PARAMETER_SET, message.parameterSet(), "RFC 6509 4.2");
        number(Level.MUST, "id-scheme", Mikey.HASHED_UID, message.idScheme(), FORM);
        number(Level.MUST, "signature-type", Mikey.ECCSI, message.signatureType(), "RFC 6509 4.3");
        SRTP.forEach((type, value) ->
                number(Level.STRICT, "policy-" + type, value, message.policy().getOrDefault(type, value), FORM));
        if (message.rand().length() < Key.LENGTH) {
            inspection.flaw(
                    message.rand().length() == 0 ? Level.MUST : Level.STRICT,
                    field + "/rand",
                    Key.LENGTH + " bytes",
                    message.rand().length() + " bytes",
                    FORM);
        }
        if (message.time().isEmpty()) {
            inspection.must(field + "/time", "an NTP timestamp", "absent", FORM);
        }
        for (int role : List.of(Mikey.INITIATOR_KMS, Mikey.RESPONDER_KMS)) {
            String kms = message.identity(role);
            if (!kms.equalsIgnoreCase(community.kms())) {
                // The other user may well be of another system, with a KMS of its own.
                inspection.flaw(
                        kms.isEmpty() || role == Mikey.RESPONDER_KMS ? Level.STRICT : Level.MUST,
                        field + (role == Mikey.INITIATOR_KMS ? "/initiator-kms" : "/responder-kms"),
                        community.kms(),
                        kms.isEmpty() ? "absent" : kms,
                        FORM);
            }
        }
    }

    private void number(Level level, String name, long expected, long actual, String clause) {
        if (expected != actual) {
            inspection.flaw(level, field + "/" + name, String.valueOf(expected), String.valueOf(actual), clause);
        }
    }

    /** The URI in a role, which is the one that keys are tried with even if it is the wrong one. */
    private Optional<String> party(Mikey message, String name, int role, int hiddenRole, Party due, long period) {
        String uri = message.identity(role);
        String hidden = message.identity(hiddenRole);
        if (uri.isEmpty() && !hidden.isEmpty()) {
            inspection.note("The MIKEY " + name + " is hidden behind its UID.");
            uri = Stream.concat(due.uris().stream(), context.profile.identities().values().stream())
                    .filter(one -> HexFormat.of()
                            .formatHex(community.uid(one, period).toArray())
                            .equals(hidden))
                    .findFirst()
                    .orElse("");
        }
        String found = uri;
        if (found.isEmpty()
                || !(due.uris().isEmpty() || due.uris().stream().anyMatch(one -> SipUri.equivalent(one, found)))) {
            inspection.flaw(
                    found.isEmpty() ? Level.MUST : due.level(),
                    field + "/" + name,
                    due.uris().isEmpty() ? "an MCPTT ID" : Text.excerpt(String.join(" or ", due.uris())),
                    !found.isEmpty() ? found : hidden.isEmpty() ? "absent" : "the UID of somebody else",
                    "TS 33.180 5.2.2");
        }
        return Optional.of(found).filter(one -> !one.isEmpty());
    }

    private void time(Instant time, long period, long ofKeys) {
        String path = field + "/time";
        if (ofKeys != period) {
            inspection.must(
                    path,
                    "a time in the key period " + ofKeys + ", whose keys signed the message",
                    time + ", in period " + period,
                    "RFC 6509 3.3; TS 33.180 F.2.1");
        } else if (period < community.periodAt(now.minus(SKEW)) - 1
                || period > community.periodAt(now.plus(SKEW)) + 1) {
            // The period next to ours may come of a wrong clock, but the KMS has given out no keys for any other.
            inspection.must(
                    path, "a time in the present key period", time + ", in period " + period, "TS 33.180 F.2.1");
        } else if (Duration.between(time, now).abs().compareTo(SKEW) > 0) {
            inspection.flaw(
                    Level.ADVICE,
                    path,
                    "a time within " + SKEW.toMinutes() + " minutes of "
                            + now.truncatedTo(java.time.temporal.ChronoUnit.SECONDS),
                    time.toString(),
                    "RFC 3830 5.4");
        }
    }
}
