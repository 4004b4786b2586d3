package org.mcpttss.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import org.mcpttss.result.Bytes;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

public class MikeyTest {
    private static final String CALLER = "sip:a@example.org";
    private static final String CALLED = "sip:b@example.org";
    private static final Instant NOW = Instant.parse("2040-03-02T14:05:00.500Z");

    private final Key key = Key.fresh(Key.Purpose.PCK);
    private Authority authority;
    private long period;
    private Bytes message;

    @BeforeClass
    void write() throws CryptoException {
        authority = new Authority(Bytes.utf8("seed"), "kms.example.org", 2592000, 0);
        period = authority.community().periodAt(NOW);
        message = Mikey.write(
                new UserIdentity(authority.community(), authority.issue(CALLER, period)),
                CALLED,
                key,
                NOW,
                period,
                Bytes.EMPTY);
    }

    @Test
    public void aMessageVerifiesAndOpensOnlyForItsOwnPartiesAndPeriod() throws CryptoException {
        Mikey read = Mikey.read(message);

        assertThat(read.time()).contains(NOW);
        assertThat(read.open(authority.identity(CALLED, period))).isEqualTo(key);
        assertThat(read.isSignedBy(authority.community(), CALLER, period)).isTrue();
        assertThat(read.isSignedBy(authority.community(), CALLED, period)).isFalse();
        assertThat(read.isSignedBy(authority.community(), CALLER, period + 1)).isFalse();
        assertThatThrownBy(() -> read.open(authority.identity(CALLED, period - 1)))
                .isInstanceOf(CryptoException.class);
    }

    @Test
    public void everyShortenedMessageIsRefused() {
        for (int length = 0; length < message.length(); length++) {
            Bytes cut = Bytes.of(message.toArray(), 0, length);
            assertThatThrownBy(() -> Mikey.read(cut)).isInstanceOf(CryptoException.class);
        }
    }

    @Test
    public void groupKeyParametersAreReadInEitherWrapping() throws CryptoException {
        GroupKeyParameters parameters = new GroupKeyParameters("sip:group@example.org", false);
        for (GroupKeyParameters.Wrapping wrapping : GroupKeyParameters.Wrapping.values()) {
            assertThat(GroupKeyParameters.unwrap(parameters.wrap(key, NOW, wrapping), key))
                    .isEqualTo(parameters);
        }
    }

    @Test
    public void tsharkReadsTheSamePayloads() throws Exception {
        Path folder = Programs.folder();
        Files.writeString(
                folder.resolve("dump"), "0000 " + HexFormat.ofDelimiter(" ").formatHex(message.toArray()) + "\n");
        Programs.run(folder, "text2pcap", "-u", "2269,2269", "dump", "pcap");

        String fields = Programs.run(
                folder,
                "tshark",
                "-r",
                "pcap",
                "-T",
                "fields",
                "-e",
                "mikey.type",
                "-e",
                "mikey.csb_id",
                "-e",
                "mikey.id.role",
                "-e",
                "mikey.id.data",
                "-e",
                "mikey.sakke.idscheme",
                "-e",
                "mikey.sakke.len",
                "-e",
                "mikey.sign.type",
                "-e",
                "mikey.sign.len",
                "-e",
                "_ws.malformed");

        assertThat(fields.strip().split("\t"))
                .containsExactly(
                        "26",
                        "0x" + Key.hex(key.id()),
                        "1,2,6,7",
                        CALLER + "," + CALLED + ",kms.example.org,kms.example.org",
                        "2",
                        "273",
                        "2",
                        "129");
    }
}
