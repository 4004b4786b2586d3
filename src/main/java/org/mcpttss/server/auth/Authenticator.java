package org.mcpttss.server.auth;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.Auth;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.Workaround;

/** Challenges a REGISTER and checks the answer, by digest or AKA. */
public final class Authenticator {
    private static final int MOST_NONCES = 16;

    /** What becomes of a request. */
    public sealed interface Outcome {
        record Accepted() implements Outcome {}

        /** The header is the value of WWW-Authenticate. */
        record Challenged(String header) implements Outcome {}

        /** The reason is a sentence that says what to change. */
        record Refused(String reason) implements Outcome {}
    }

    /** What a case wants to be wrong with the next challenge. */
    public enum Flaw {
        STALE,
        OLD_SQN,
        WRONG_MAC
    }

    /** A challenge that was sent. */
    private static final class Nonce {
        final byte[] rand;
        final boolean forged;

        /** The highest nonce count that was accepted; -1 before the first. */
        long count = -1;

        Nonce(byte[] rand, boolean forged) {
            this.rand = rand;
            this.forged = forged;
        }
    }

    private final Auth auth;
    private final String realm;
    private final boolean avoidZero;
    private final Random random;
    private final @Nullable Aka aka;
    private final Map<String, Nonce> nonces = new LinkedHashMap<>();
    private @Nullable Flaw flaw;

    public Authenticator(Profile profile, Random random) {
        this.auth = profile.ue().auth();
        this.realm = profile.ss().realm();
        this.avoidZero = profile.workarounds().contains(Workaround.NO_ZERO_IN_RES);
        this.random = random;
        this.aka = auth.scheme().equals("aka") ? new Aka(auth) : null;
    }

    /** Null takes back a flaw that has not been used. */
    public void spoilNext(@Nullable Flaw next) {
        flaw = next;
    }

    /** Makes the next request meet a challenge, whatever it has proved before. */
    public void forget() {
        nonces.clear();
    }

    public Outcome check(SipMessage request) {
        if (auth.scheme().equals("none")) {
            return new Outcome.Accepted();
        }
        Credentials given = Credentials.of(request, realm).orElse(new Credentials(Map.of()));
        Nonce nonce = nonces.get(given.get("nonce"));
        if (nonce == null) {
            // A nonce of an earlier run, with the right password, needs no new word from the user.
            return challenge(aka == null && given.prove(password(), hash(), request));
        } else if (aka != null
                && nonce.count < 0
                && (!given.get("auts").isEmpty() || given.get("response").isEmpty())) {
            return rejectedBySim(aka, given, nonce);
        }
        Optional<String> fault = fault(given, nonce, request);
        if (fault.isPresent()) {
            return nonce.count >= 0 ? challenge(false) : new Outcome.Refused(fault.get());
        }
        long count = given.get("nc").matches("\\p{XDigit}{1,8}") ? Long.parseLong(given.get("nc"), 16) : 0;
        // An AKA client may repeat its last response in a refresh.
        boolean replayed = aka == null && !given.get("qop").isEmpty() && count <= nonce.count;
        if (flaw == Flaw.STALE || replayed) {
            flaw = null;
            nonces.remove(given.get("nonce"));
            return challenge(true);
        } else if (flaw != null) {
            return challenge(false);
        }
        nonce.count = count;
        return new Outcome.Accepted();
    }

    private Outcome rejectedBySim(Aka network, Credentials given, Nonce nonce) {
        nonces.remove(given.get("nonce"));
        String auts = given.get("auts");
        if (auts.isEmpty() ? nonce.forged : network.resynchronise(nonce.rand, auts)) {
            return challenge(false);
        }
        return new Outcome.Refused(
                (auts.isEmpty() ? "The client did not believe the AKA challenge" : "The client's AUTS is not right")
                        + ": its SIM must use Milenage, with ue.auth.k and ue.auth.op or opc.");
    }

    private Optional<String> fault(Credentials given, Nonce nonce, SipMessage request) {
        byte[] password = aka == null ? password() : aka.res(nonce.rand);
        String algorithm = given.get("algorithm").isEmpty() ? "MD5" : given.get("algorithm");
        if (!given.get("realm").equals(realm)) {
            return Optional.of("The client answered for the realm " + Text.quoted(given.get("realm"))
                    + ", but ss.realm is " + Text.quoted(realm) + ".");
        } else if (!given.get("username").equals(auth.user())) {
            return Optional.of("The client gave the user name " + Text.quoted(given.get("username"))
                    + ", which is not ue.auth.user.");
        } else if (nonce.forged) {
            return Optional.of("The client answered a challenge whose MAC was wrong.");
        } else if (given.prove(password, hash(), request)) {
            return Optional.empty();
        } else if (!algorithm.equalsIgnoreCase(auth.algorithm())) {
            return Optional.of("The client answered with " + Text.quoted(algorithm) + " where " + auth.algorithm()
                    + " was asked for: check ue.auth.scheme and ue.auth.algorithm.");
        } else if (aka != null && given.prove(beforeZero(password), hash(), request)) {
            return Optional.of(
                    "The client cut RES at a zero byte, against RFC 3310; workarounds.no-zero-in-res avoids such challenges.");
        }
        return Optional.of("The client's digest response does not match: check "
                + (aka == null ? "ue.auth.password." : "ue.auth.k and ue.auth.op or opc."));
    }

    private static byte[] beforeZero(byte[] res) {
        int length = 0;
        while (length < res.length && res[length] != 0) {
            length++;
        }
        return Arrays.copyOf(res, length);
    }

    private byte[] password() {
        return auth.password().getBytes(StandardCharsets.UTF_8);
    }

    private String hash() {
        return aka == null ? auth.algorithm() : "MD5";
    }

    private Outcome challenge(boolean stale) {
        byte[] rand = new byte[16];
        do {
            random.nextBytes(rand);
        } while (avoidZero && aka != null && beforeZero(aka.res(rand)).length < 8);
        String nonce = aka == null ? HexFormat.of().formatHex(rand) : aka.nonce(rand, flaw);
        if (nonces.size() == MOST_NONCES) {
            nonces.remove(nonces.keySet().iterator().next());
        }
        nonces.put(nonce, new Nonce(rand, flaw == Flaw.WRONG_MAC));
        flaw = flaw == Flaw.STALE ? flaw : null;
        return new Outcome.Challenged("Digest realm=\"" + realm + "\", nonce=\"" + nonce + "\", algorithm="
                + auth.algorithm() + (auth.qop().equals("none") ? "" : ", qop=\"" + auth.qop() + "\"")
                + (stale ? ", stale=true" : ""));
    }
}
