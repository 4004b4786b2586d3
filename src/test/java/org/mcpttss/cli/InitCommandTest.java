package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.mcpttss.e2e.HandUe;
import org.mcpttss.e2e.Launch;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.Bytes;
import org.testng.annotations.Test;

/** A first profile. */
public class InitCommandTest {
    private static Profile load(Call call) {
        return ProfileLoader.load(call.folder.resolve("phone.yaml"), List.of(), Map.of());
    }

    @Test
    public void writesAProfileThatLoadsAndOverwritesNone() throws Exception {
        Call call = new Call()
                .run(
                        "init @phone.yaml --set ue.auth.scheme=digest --set ue.auth.password=a#\"b\\ --set web.claims.x=1 --set timers.t101=1s")
                .exits(0);

        assertThat(load(call).name()).isEqualTo("phone");
        assertThat(load(call).ue().auth().password()).isEqualTo("a#\"b\\");
        assertThat(load(call).timers().floor("t101")).hasSeconds(1);
        assertThat(call.read("phone.yaml")).containsPattern("scheme: digest +# none \\| digest");
        assertThat(call.run("init @phone.yaml").exits(2).err()).contains("overwrites none");
        assertThat(call.run("init @other.yaml --set ue.auth.scheme=digest")
                        .exits(2)
                        .err())
                .contains("password");
        assertThat(call.folder.resolve("other.yaml")).doesNotExist();
    }

    @Test
    public void addsASectionThatTheTemplateOnlyMentions() throws Exception {
        Call call = new Call()
                .run("init @phone.yaml --set security.media=false --set off-network.port=8810 --set pics.others=false")
                .exits(0);

        assertThat(List.of("security", "sign-in", "off-network")).allMatch(load(call)::supports);
        assertThat(List.of("media-protection", "transfer")).noneMatch(load(call)::supports);
    }

    @Test
    public void tellsWhatAClientThatSignsInFirstNeeds() throws Exception {
        String listen = "init --listen --wait 1 --set ss.sip-port=0 @phone.yaml";

        assertThat(new Call().run(listen).exits(3).out()).contains("--set ue.preamble=full");
        assertThat(new Call().run(listen + " --set ue.preamble=full").exits(3).out())
                .contains("/org.3gpp.mcptt.ue-init-config/", "waiting for", "the token request");
    }

    @Test
    public void learnsFromAClientWhoseTextStaysText() throws Exception {
        Call call = new Call();
        String host = Launch.freeHost();
        CompletableFuture<Call> init = CompletableFuture.supplyAsync(
                () -> call.run("init --listen --set ss.host=" + host + " @phone.yaml"),
                task -> new Thread(task).start());
        String head =
                " SIP/2.0\r\nVia: SIP/2.0/UDP p.invalid;rport;branch=z9hG4bK1\r\nFrom: <sip:7@lab.test>;tag=1\r\nTo: <sip:7@lab.test>\r\nCall-ID: 1\r\n";
        String token = "e30."
                + Base64.getUrlEncoder()
                        .encodeToString(Bytes.utf8("{\"mcptt_id\":\"sip:alice@mc.test\"}")
                                .toArray()) + ".x";
        try (HandUe ue = new HandUe("127.0.0.1")) {
            while (!init.isDone()) {
                ue.send(
                        "REGISTER sip:lab.test" + head
                                + "CSeq: 1 REGISTER\r\nAuthorization: Digest username=\"${HOME} #x\",realm=\"a\\\"b\"\r\n\r\n",
                        new InetSocketAddress(host, 5060));
                ue.send(
                        "PUBLISH sip:ptt@mc.test" + head
                                + "CSeq: 2 PUBLISH\r\nEvent: poc-settings\r\nContent-Type: application/vnd.3gpp.mcptt-info+xml\r\n\r\n"
                                + "<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\"><mcptt-Params><mcptt-access-token><mcpttString>"
                                + token
                                + "</mcpttString></mcptt-access-token></mcptt-Params></mcpttinfo>",
                        new InetSocketAddress(host, 5060));
                Thread.sleep(200);
            }
        }

        Profile profile = load(init.get().exits(0));
        assertThat(profile.ue().preamble()).isEqualTo(Preamble.AUTHORISE);
        assertThat(profile.values())
                .containsAllEntriesOf(Map.of(
                        "ue.public-id",
                        "sip:7@lab.test",
                        "ue.mcptt-id",
                        "sip:alice@mc.test",
                        "ss.psi",
                        "sip:ptt@mc.test",
                        "ue.private-id",
                        "${HOME} #x",
                        "ss.realm",
                        "lab.test"));
        assertThat(call.out()).contains("left out");
        assertThat(call.read("phone.yaml")).doesNotContain(token);
    }

    @Test
    public void silenceWritesNothing() throws Exception {
        Call call = new Call()
                .run("init --listen --wait 1 --set ss.sip-port=0 @phone.yaml")
                .exits(3);

        assertThat(call.err()).contains("No SIP request came", "ss.host");
        assertThat(call.folder.resolve("phone.yaml")).doesNotExist();
    }
}
