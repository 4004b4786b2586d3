package org.mcpttss.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mcpttss.Peers;
import org.mcpttss.port.capture.CaptureBuilder;
import org.mcpttss.result.CaseResult;
import org.testng.annotations.Test;

/** tshark, a decoder that is not ours, reads each default floor message of the SS. */
public class FloorByTsharkTest {
    private static final List<String> FIELDS = List.of(
            "app.subtype",
            "app_data.mcptt.duration",
            "app_data.mcptt.rtcp",
            "mcptt.granted_partys_id",
            "app_data.mcptt.perm_to_req_floor",
            "app_data.mcptt.msg_seq_num",
            "app_data.mcptt.rej_cause.floor_deny",
            "mcptt.rej_phrase",
            "app_data.mcptt.rej_cause.floor_revoke",
            "app_data.mcptt.queue_pos_inf",
            "app_data.mcptt.source",
            "app_data.mcptt.msg_type",
            "app_data.mcptt.user_id",
            "app_data.mcptt.floor_ind");

    @Test
    public void itFindsTheValuesOfTheTables() throws Exception {
        CaseResult run = FloorTest.answering()
                .set("users.b=sip:b@x")
                .set("ue.mcptt-id=sip:a@x")
                .run(FloorTest.CALL + """
                  - {st: 4, send: floor/granted, conditions: [ACK], fields: {floor/ssrc: 7}}
                  - {st: 5, send: floor/taken, conditions: [EMERGENCY], fields: {floor/ssrc: 8}}
                  - {st: 6, send: floor/idle, conditions: [IMMINENT-PERIL]}
                  - {st: 7, send: floor/deny, with: {cause: 255}, conditions: [DENY-PHRASE]}
                  - {st: 8, send: floor/revoke, conditions: [BROADCAST]}
                  - {st: 9, send: floor/queue-position-info, with: {position: 3}}
                  - {st: 10, send: floor/ss-ack}
                  - {st: 11, send: floor/taken, conditions: [MULTI-TALKER], fields: {floor/ssrcs: [7, 8]}}
                  - {st: 12, send: floor/release-multi-talker}
                """);
        CaptureBuilder capture = new CaptureBuilder().linkType(1);
        run.trace().stream()
                .filter(entry -> entry.summary().startsWith("Floor"))
                .forEach(entry -> capture.udp(
                        entry.micros(),
                        entry.packet().from(),
                        entry.packet().to(),
                        entry.packet().bytes().toArray()));
        Path file = Files.write(Files.createTempFile(Path.of("target"), "floor", ".pcap"), capture.pcap());
        List<String> command = new ArrayList<>(List.of(
                Peers.require("tshark").toString(),
                "-n",
                "-r",
                file.toString(),
                "-d",
                "udp.port==7002,rtcp",
                "-T",
                "fields",
                "-e",
                "_ws.expert"));
        FIELDS.forEach(field -> command.addAll(List.of("-e", "rtcp." + field)));

        Process tshark = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(new String(tshark.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .map(line -> line.replaceAll("\t+", " ").strip()))
                .containsExactly(
                        "17 128 7 33792",
                        "2 8 sip:b@x 1 1 5120",
                        "5 2 3072",
                        "3 255 Denied 33792",
                        "6 4 17408",
                        "9 3 33792",
                        "10 2 4",
                        "2 7,8 1 3 sip:a@x,sip:b@x 33920",
                        "15 sip:b@x 33920");
    }
}
