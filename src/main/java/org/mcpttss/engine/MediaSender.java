package org.mcpttss.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Text;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.floor.FloorWriter;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Level;
import org.mcpttss.table.Deviation;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Step;

/** The SS's media and floor control in all calls of a case. */
final class MediaSender {
    private final Stage stage;
    private final Network network;
    private final Supplier<Optional<String>> ueHost;
    private final Map<String, CallMedia> calls = new HashMap<>();

    MediaSender(Stage stage, Network network, Supplier<Optional<String>> ueHost) {
        this.stage = stage;
        this.network = network;
        this.ueHost = ueHost;
    }

    CallMedia of(String dialog) {
        return calls.computeIfAbsent(dialog, name -> new CallMedia(network));
    }

    /** Starts the SS's speech, once the message that is on its way has brought the call up. */
    void talk(String name, Dialog dialog) {
        ueHost.get()
                .ifPresent(host -> stage.timeline.post(() -> {
                    if (dialog.isUp()) {
                        of(name).talk(dialog, host, stage.timeline);
                    }
                }));
    }

    void send(Step.Send step, @Nullable Dialog call, Values values) {
        List<Assignment> rows = step.table().build(values, null);
        if (rows.contains(field(FloorDecoder.TYPE, FloorType.TAKEN.word()))) {
            of(step.dialog()).bearer = multicast(rows, FloorDecoder.SPEECH_MULTICAST_PORT);
        }
        if (call == null || !write(FloorWriter.write(rows), call, multicast(rows, FloorDecoder.MULTICAST_PORT))) {
            stage.scorecard.judge(
                    stage.board.run(step.label()),
                    List.of(new Deviation(
                            Level.MUST,
                            "sdp/application/port",
                            "a port for floor control, since the call has it",
                            "none",
                            "TS 24.380 4.3.3.1",
                            null)),
                    null);
        }
    }

    /** A case names only the port, so that it cannot aim the SS at an address of its choice. */
    private @Nullable Endpoint multicast(List<Assignment> rows, String name) {
        for (Assignment row : rows) {
            if (row.path().last().name().equals(name)) {
                long port = Text.number(row.value());
                if (port <= 0 || port > 0xFFFF) {
                    throw new IllegalStateException(row.path() + " must be a port, not " + Text.quoted(row.value()));
                }
                return new Endpoint(CallMedia.multicastGroup(network), (int) port);
            }
        }
        return null;
    }

    /** Sends the Floor Ack that a message asks for, if it does. */
    void acknowledge(Seen seen, Dialog call) {
        Field fields = FloorDecoder.fields(seen.message());
        if (fields.valueOf(FloorDecoder.ACK_REQUIRED).equals("true")) {
            String sender = CallMedia.floorSender(call.state().ue().sdp());
            write(
                    FloorWriter.write(List.of(
                            field(FloorDecoder.TYPE, FloorType.ACK.word()),
                            field(FloorDecoder.SENDER, sender),
                            field("source", "2"),
                            field(FloorDecoder.MESSAGE_TYPE, fields.valueOf(FloorDecoder.TYPE)))),
                    call,
                    null);
        }
    }

    private static Assignment field(String name, String value) {
        return new Assignment(FieldPath.parse(FloorDecoder.FLOOR + "/" + name), value);
    }

    void repeat(Seen own, Dialog call) {
        write(own.packet().bytes(), call, null);
    }

    /** The host is the UE's own, so that an SDP cannot aim the SS at another machine. */
    private boolean write(Bytes bytes, Dialog call, @Nullable Endpoint bearer) {
        Field theirs = call.state().ue().sdp();
        long own = Text.number(CallMedia.of(call.state().ss().sdp(), FloorSdp.SECTION, "port"));
        long port = Text.number(CallMedia.of(theirs, FloorSdp.SECTION, "port"));
        String host = ueHost.get().orElse("");
        if (own <= 0 || port <= 0 || port > 0xFFFF || host.isEmpty()) {
            return false;
        }
        // Behind NAT only the source of its own messages reaches it.
        Endpoint to = call.floor
                .lastOfUe()
                .map(seen -> seen.packet().from())
                .filter(source ->
                        source.host().equals(host) && !host.equals(CallMedia.of(theirs, FloorSdp.SECTION, "address")))
                .orElse(new Endpoint(host, (int) port));
        network.writeMedia((int) own, bytes, bearer == null ? to : bearer);
        return true;
    }
}
