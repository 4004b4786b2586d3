package org.mcpttss.server.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.Bytes;
import org.mcpttss.server.Phone;
import org.testng.annotations.Test;

/** AKA with challenges whose RAND is fixed, under the keys of test set 1 of TS 35.207. */
public class AkaTest {
    private static final String OP = "ue.auth.op=cdc202d5123e20f62b6d676ac72cb318";
    private static final String SET_1 = "23553cbe9637a89d218ae64dae47bf35";
    private static final String GIVES_ZERO = "00000000000000000000000000000014";

    private static Authenticator registrar(String setting, String... rands) {
        List<String> settings = new ArrayList<>(List.of(
                "ue.preamble=register",
                "ue.auth.scheme=aka",
                "ue.auth.k=465b5ce8b199b49faa5f0a2ee238a6bc",
                "ue.auth.amf=b9b9",
                "ue.auth.sqn=ff9bb4d0b607"));
        settings.addAll(List.of(setting.split(" ")));
        Iterator<String> next = List.of(rands).iterator();
        return new Authenticator(ProfileLoader.defaults("aka", settings, Map.of()), new Random() {
            private static final long serialVersionUID = 1L;

            @Override
            public void nextBytes(byte[] bytes) {
                ByteBuffer.wrap(bytes).put(HexFormat.of().parseHex(next.next()));
            }
        });
    }

    private static Authenticator.Outcome register(Authenticator registrar, String header) {
        return registrar.check(
                SipDecoder.decode(Bytes.utf8("REGISTER sip:ims.example.org SIP/2.0\r\n" + header + "\r\n\r\n")));
    }

    private static String challenge(Authenticator registrar) {
        return ((Authenticator.Outcome.Challenged) register(registrar, "Expires: 1")).header();
    }

    private static Authenticator.Outcome answer(Authenticator registrar, String challenge, String res) {
        return register(registrar, Phone.authorization(challenge, HexFormat.of().parseHex(res), 1));
    }

    @Test
    public void opAndOpcGiveThePublishedChallenge() {
        for (String key : List.of(OP, "ue.auth.opc=cd63cb71954a9f4e48a5994e37a02baf")) {
            Authenticator registrar = registrar(key, SET_1);
            String challenge = challenge(registrar);

            assertThat(challenge)
                    .contains("nonce=\"I1U8vpY3qJ0hiuZNrke/NVXzKLQ1d7m5Sp/6w1Tfr7M=\"", "algorithm=AKAv1-MD5");
            assertThat(answer(registrar, challenge, "a54211d5e3ba50bf"))
                    .isEqualTo(new Authenticator.Outcome.Accepted());
        }
    }

    @Test
    public void aResIsBytesAndOneCutAtItsZeroIsExplained() {
        Authenticator registrar = registrar(OP, GIVES_ZERO);
        String challenge = challenge(registrar);

        assertThat(answer(registrar, challenge, "8b85").toString()).contains("Refused", "no-zero-in-res");
        assertThat(answer(registrar, challenge, "8b85005fa8fb7d5b").toString()).contains("Refused", "does not match");
        assertThat(answer(registrar, challenge, "8b85005fa8fb7d5a")).isEqualTo(new Authenticator.Outcome.Accepted());
    }

    @Test
    public void theWorkaroundDrawsAgain() {
        assertThat(challenge(registrar(OP + " workarounds.no-zero-in-res=true", GIVES_ZERO, SET_1)))
                .contains("I1U8vpY3");
    }

    @Test
    public void aSimThatRejectsAForgedChallengeGetsATrueOneAndOtherwiseHasTheWrongKeys() {
        Authenticator registrar = registrar(OP, SET_1, GIVES_ZERO);
        registrar.spoilNext(Authenticator.Flaw.WRONG_MAC);
        String forged = challenge(registrar);
        Function<String, Authenticator.Outcome> reject =
                challenge -> register(registrar, "Authorization: " + challenge + ", response=\"\"");

        assertThat(answer(registrar, forged, "a54211d5e3ba50bf").toString()).contains("Refused", "MAC was wrong");
        String next = ((Authenticator.Outcome.Challenged) reject.apply(forged)).header();
        assertThat(reject.apply(next).toString()).contains("Refused", "must use Milenage");
    }

    @Test
    public void anAutsOfAnotherSimIsRefused() {
        Authenticator registrar = registrar(OP, SET_1);
        String header = Phone.authorization(challenge(registrar), new byte[0], 1) + ", auts=\"AAAAAAAAAAAAAAAAAAA=\"";

        assertThat(register(registrar, header).toString()).contains("Refused", "AUTS");
    }
}
