package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What the terminal shows of a mistake in a profile. */
public class FailuresTest {
    private static final String KEY = "00112233445566778899aabbccddeeff";

    @DataProvider
    Object[][] mistakes() {
        return new Object[][] {
            {"web:\n  pasword: hunter2", "hunter2"},
            {"security:\n  master-secret: hunter2", "hunter2"},
            {"security:\n  transport-key: {id: 1, value: hunter2}", "hunter2"},
            {"security:\n  integrity-key:\n    id: 0000abcd\n    value: " + KEY, KEY},
            {"ue:\n  auth: {scheme: akka, k: hunter2}", "hunter2"},
            {"ue: {access-token: hunter2, max-calls: many}", "hunter2"},
            {"ue: {start: [./client, hunter2], max-calls: many}", "hunter2"},
        };
    }

    @Test(dataProvider = "mistakes")
    public void aLineWithASecretIsNamedAndNotQuoted(String text, String secret) throws IOException {
        Call call = new Call().file("phone.yaml", "format: 1\n" + text + "\n");

        assertThat(call.run("validate @phone.yaml").exits(2).err())
                .containsPattern("phone.yaml:\\d+:\\d+: ")
                .doesNotContain(secret);
    }
}
