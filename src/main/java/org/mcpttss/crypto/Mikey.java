package org.mcpttss.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.result.Bytes;

/**
 * A MIKEY-SAKKE I_MESSAGE (RFC 6509; TS 33.180 annex E), read but not yet checked. What it lacks is empty.
 *
 * @param keyId the CSB ID
 * @param identities by role; a URI, or in hex a UID
 * @param policy the parameters of its SRTP policies, by type
 * @param parameters the 3GPP key parameters, as they came
 * @param signed the bytes that the signature covers
 */
public record Mikey(
        int dataType,
        int prf,
        int keyId,
        Optional<Instant> time,
        Bytes rand,
        Map<Integer, String> identities,
        Map<Integer, Long> policy,
        int parameterSet,
        int idScheme,
        Bytes sakke,
        Bytes parameters,
        int signatureType,
        Bytes signed,
        Bytes signature) {
    public static final int SAKKE_MESSAGE = 26;
    public static final int PRF_SHA_256 = 1;
    public static final int PARAMETER_SET = 1;
    public static final int HASHED_UID = 2;
    public static final int ECCSI = 2;
    public static final int INITIATOR = 1;
    public static final int RESPONDER = 2;
    public static final int INITIATOR_KMS = 6;
    public static final int RESPONDER_KMS = 7;
    public static final int INITIATOR_UID = 8;
    public static final int RESPONDER_UID = 9;

    static final int SIGN = 4;
    static final int TIME = 5;
    static final int POLICY = 10;
    static final int RAND = 11;
    static final int IDENTITY = 14;
    static final int EXTENSION = 21;
    static final int SAKKE = 26;
    static final int KEY_PARAMETERS = 7;
    static final int EMPTY_MAP = 1;

    public static Mikey read(Bytes bytes) throws CryptoException {
        try {
            return new MikeyReader(bytes).read();
        } catch (BufferUnderflowException e) {
            throw new CryptoException("a message that ends before its signature does", e);
        }
    }

    public static Mikey readBase64(String text) throws CryptoException {
        return read(Bytes.of(Octets.base64(text)));
    }

    /**
     * Builds a message with the default policy.
     *
     * @param period that of the sender's keys; no receiver will verify a message whose time is in another
     * @param parameters the 3GPP key parameters, or empty
     */
    public static Bytes write(Identity from, String to, Key key, Instant time, long period, Bytes parameters) {
        Community community = from.community();
        Bytes uid = community.uid(to, period);
        byte[] sakke = Octets.join(
                new byte[] {(byte) (parameters.length() == 0 ? SIGN : EXTENSION), PARAMETER_SET, HASHED_UID},
                sized(from.encapsulate(key.value(), uid).toArray()));
        byte[] signed = Octets.join(
                new byte[] {1, SAKKE_MESSAGE, TIME, PRF_SHA_256},
                Octets.number(key.id(), Integer.BYTES),
                new byte[] {0, EMPTY_MAP, RAND, 0},
                Octets.number(time.getEpochSecond() + Community.NTP_EPOCH, Integer.BYTES),
                Octets.number(((long) time.getNano() << Integer.SIZE) / 1_000_000_000, Integer.BYTES),
                new byte[] {IDENTITY, (byte) key.rand().length()},
                key.rand().toArray(),
                identity(IDENTITY, INITIATOR, from.uri()),
                identity(IDENTITY, RESPONDER, to),
                identity(IDENTITY, INITIATOR_KMS, community.kms()),
                identity(SAKKE, RESPONDER_KMS, community.kms()),
                sakke,
                parameters.length() == 0
                        ? new byte[0]
                        : Octets.join(new byte[] {SIGN, KEY_PARAMETERS}, sized(parameters.toArray())),
                Octets.number(ECCSI << 12 | Eccsi.SIGNATURE_LENGTH, 2));
        return Bytes.of(Octets.join(signed, from.sign(Bytes.of(signed)).toArray()));
    }

    private static byte[] identity(int next, int role, String uri) {
        return Octets.join(new byte[] {(byte) next, (byte) role, 1}, sized(uri.getBytes(UTF_8)));
    }

    static byte[] sized(byte[] value) {
        return Octets.join(Octets.number(value.length, 2), value);
    }

    public String identity(int role) {
        return identities.getOrDefault(role, "");
    }

    /** Whether it was signed with the keys of this URI for this period. */
    public boolean isSignedBy(Community community, String uri, long period) {
        return Eccsi.verifies(
                community.authenticationKey(),
                community.uid(uri, period).toArray(),
                signed.toArray(),
                signature.toArray());
    }

    /** The key inside, under the CSB ID. */
    public Key open(Identity receiver) throws CryptoException {
        return new Key(keyId, receiver.decapsulate(sakke), rand);
    }
}
