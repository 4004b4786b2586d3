package org.mcpttss.server.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Test sets 1 and 2 of TS 35.207. */
public class MilenageTest {
    private static final HexFormat HEX = HexFormat.of();

    @DataProvider
    public Object[][] sets() {
        return new Object[][] {
            {
                "465b5ce8b199b49faa5f0a2ee238a6bc 23553cbe9637a89d218ae64dae47bf35 ff9bb4d0b607 b9b9 cdc202d5123e20f62b6d676ac72cb318",
                "cd63cb71954a9f4e48a5994e37a02baf 4a9ffac354dfafb3 01cfaf9ec4e871e9 a54211d5e3ba50bf aa689c648370 451e8beca43b"
            },
            {
                "0396eb317b6d1c36f19c1c84cd6ffd16 c00d603103dcee52c4478119494202e8 fd8eef40df7d af17 ff53bade17df5d4e793073ce9d7579fa",
                "53c15671c60a4b731c55b4a441c0bde2 5df5b31807e258b0 a8c016e51ef4a343 d3a628ed988620f0 c47783995f72 30f1197061c1"
            }
        };
    }

    @Test(dataProvider = "sets")
    public void givesThePublishedValues(String keyRandSqnAmfOp, String opcMacsResAks) {
        List<byte[]> in =
                Stream.of(keyRandSqnAmfOp.split(" ")).map(HEX::parseHex).toList();
        byte[] opc = Milenage.opc(in.get(0), in.get(4));
        Milenage milenage = new Milenage(in.get(0), opc);
        byte[] rand = in.get(1);
        long sqn = Milenage.number(in.get(2));

        assertThat(Stream.of(
                                opc,
                                milenage.macA(rand, sqn, in.get(3)),
                                milenage.macS(rand, sqn, in.get(3)),
                                milenage.res(rand),
                                Milenage.bytes(milenage.ak(rand)),
                                Milenage.bytes(milenage.akStar(rand)))
                        .map(HEX::formatHex))
                .containsExactly(opcMacsResAks.split(" "));
    }
}
