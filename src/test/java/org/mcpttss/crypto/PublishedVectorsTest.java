package org.mcpttss.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import org.bouncycastle.util.BigIntegers;
import org.mcpttss.result.Bytes;
import org.testng.annotations.Test;

public class PublishedVectorsTest {
    private static final byte[] ID =
            "2011-02\0tel:+447700900123\0".getBytes(java.nio.charset.StandardCharsets.US_ASCII);
    private static final byte[] KEY = bytes("000102030405060708090a0b0c0d0e0f");
    private static final byte[] SALT = bytes("517569642070726f2071756f");

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex);
    }

    private static String hex(Bytes bytes) {
        return HexFormat.of().formatHex(bytes.toArray());
    }

    @Test
    public void eccsiGivesTheKeysAndTheSignatureOfRfc6507() throws CryptoException {
        BigInteger ksak = BigInteger.valueOf(0x12345);
        byte[] message = bytes("6d65737361676500");
        SecureRandom fixed = new SecureRandom() {
            @Override
            public void nextBytes(byte[] into) {
                BigIntegers.asUnsignedByteArray(BigInteger.valueOf(0x34567), into, 0, into.length);
            }
        };

        Eccsi.Pair pair = Eccsi.issue(ksak, ID, BigInteger.valueOf(0x23456));
        byte[] signature = Eccsi.sign(Eccsi.publicKey(ksak), ID, pair, message, fixed);

        assertThat(hex(pair.ssk())).isEqualTo("23f374ae1f4033f3e9dbddaaef20f4cf0b86bbd5a138a5ae9e7e006b34489a0d");
        assertThat(hex(Bytes.of(signature)))
                .startsWith("269d4c8fdeb66a74e4ef8c0d5dcc597ddfe6029c2affc4936008cd2cc1045d81"
                        + "e09b528d0ef8d6df1aa3ecbf80110cfcec9fc68252cebb679f4134846940ccfd04758a142779be89e8");
        assertThat(Eccsi.verifies(Eccsi.publicKey(ksak), ID, message, signature))
                .isTrue();
        Arrays.fill(signature, 0, 64, (byte) 0);
        assertThat(Eccsi.verifies(Eccsi.publicKey(ksak), ID, message, signature))
                .isFalse();
    }

    @Test
    public void sakkeGivesTheValuesOfRfc6508() throws CryptoException {
        BigInteger secret = new BigInteger("aff429d35f84b110d094803b3595a6e2998bc99f", 16);
        byte[] ssv = bytes("123456789abcdef0123456789abcdef0");
        Sakke sakke = Sakke.ofPublicKey(Sakke.publicKey(secret));
        Bytes receiverKey = Sakke.receiverKey(secret, ID);

        byte[] data = sakke.encapsulate(ssv, ID);

        assertThat(hex(receiverKey)).startsWith("0493af67e5007ba6e6").endsWith("332151235decb0f5");
        assertThat(hex(Bytes.of(data)))
                .startsWith("0444e8ad44ab8592a6")
                .endsWith("2f747b8689e0bc661aa1e91638e6acc84e496507");
        assertThat(sakke.receiver(receiverKey, ID).open(data)).isEqualTo(ssv);
        data[data.length - 1] ^= 1;
        assertThatThrownBy(() -> sakke.receiver(secret, ID).open(data)).hasMessageContaining("cannot open");
        data[9] ^= 1;
        assertThatThrownBy(() -> sakke.receiver(secret, ID).open(data)).hasMessageContaining("not on the curve");
    }

    @Test
    public void theUidIsThatOfTheExampleInTs33180() {
        Community community = new Community("kms.example.org", 2592000, 0, Bytes.EMPTY, Bytes.EMPTY);
        long period = community.periodAt(Instant.ofEpochSecond(3599719634L - 2208988800L));

        assertThat(Octets.base64(community.uid("sip:user@example.org", period).toArray()))
                .isEqualTo("OoH7FMOx0P5DycV3EE1VptgXiL/S8JdDxFV3RqWgNTs=");
    }

    /** Nobody has published these: they were worked out apart from this code, from the same description. */
    @Test
    public void theOtherDerivationsKeepTheirValues() {
        Key key = new Key(0x20000001, Bytes.of(KEY), Bytes.EMPTY);
        String user = "sip:user@example.org";

        assertThat(Kdf.xmlCipherKey(key, user)).isEqualTo(bytes("6c3d0ae75251bea6d58849aaf15c5a76"));
        assertThat(Kdf.xmlSigningKey(key, user)).isEqualTo(bytes("bacbb050d686415a8a69a1b4b92512be"));
        assertThat(Kdf.salted(0, key.value(), user)).isEqualTo(0xf2acc78);
    }

    @Test
    public void sessionKeysAreThoseOfRfc3711() {
        byte[] key = bytes("e1f97a0d3e018be0d64fa32c06de4139");
        byte[] salt = bytes("0ec675ad498afeebb6960b3aabe6");

        assertThat(Srtp.derive(key, salt, 0, 16)).isEqualTo(bytes("c61e7a93744f39ee10734afe3ff7a087"));
        assertThat(Srtp.derive(key, salt, 2, 14)).isEqualTo(bytes("30cbbc08863d8c85d49db34a9ae1"));
    }

    @Test
    public void packetsAreThoseOfRfc7714() {
        Srtp srtp = new Srtp(KEY, SALT, KEY, SALT);
        Bytes rtp = Bytes.of(Octets.join(
                bytes("8040f17b8041f8d35501a0b2"),
                Bytes.utf8("Gallia est omnis divisa in partes tres").toArray()));
        Bytes rtcp = Bytes.of(
                bytes("81c8000d4d6172734e5450314e545032525450200000042a0000e9304c756e61" + "deadbeef".repeat(5)));

        assertThat(hex(srtp.protectRtp(rtp)))
                .startsWith("8040f17b8041f8d35501a0b2f24de3a3")
                .endsWith("899d7f27beb16a9152cf765ee4390cce");
        assertThat(hex(srtp.protectRtcp(rtcp, 0x5d4)))
                .startsWith("81c8000d4d61727363e94885")
                .endsWith("c84aa45896cf4d2fc5abf87245d9eade800005d4");
    }
}
