package org.mcpttss.judge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.engine.CallJudge;
import org.mcpttss.engine.Setup;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.testcase.DefaultTables;

/** Sorts a client's messages into calls, and judges each call alone. */
final class Calls {
    /** Nobody reads more passing calls than this, and the capture itself has the rest. */
    static final int KEPT_WHOLE = 100;

    /** A call's messages are held decoded, so a longer one is judged in pieces. */
    private static final int LONGEST_CALL = 1000;

    private static final Pattern FLOOR_PORT = Pattern.compile("\nm=application (\\d{1,5}) ");

    private final Client client;
    private final DefaultTables tables;
    private final Setup setup;

    Calls(Client client, DefaultTables tables, Setup setup) {
        this.client = client;
        this.tables = tables;
        this.setup = setup;
    }

    List<CaseResult> judge(List<Frame> frames) {
        List<Map.Entry<String, Frame>> own = frames.parallelStream()
                .filter(this::isOwn)
                .map(frame -> Map.entry(frame.kind() == Frame.Kind.FLOOR ? "" : frame.callId(), frame))
                .toList();
        boolean whole = own.stream().noneMatch(one -> one.getValue().kind() == Frame.Kind.HOLE);
        List<List<Frame>> calls = inPieces(byCall(own));
        return IntStream.range(0, calls.size())
                .parallel()
                .mapToObj(i -> call(i + 1, calls.get(i), whole))
                .toList();
    }

    static List<List<Frame>> inPieces(Collection<List<Frame>> calls) {
        return calls.stream()
                .flatMap(call -> IntStream.iterate(0, from -> from < call.size(), from -> from + LONGEST_CALL)
                        .mapToObj(from -> call.subList(from, Math.min(call.size(), from + LONGEST_CALL))))
                .toList();
    }

    private boolean isOwn(Frame frame) {
        return switch (frame.kind()) {
            case SIP -> !SipDecoder.isKeepAlive(frame.packet().bytes()) && client.has(frame);
            case HOLE -> client.has(frame);
            case FLOOR -> client.involves(frame);
            default -> false;
        };
    }

    /** A floor message belongs to the call that last named its port at the client. */
    private Collection<List<Frame>> byCall(List<Map.Entry<String, Frame>> own) {
        boolean withFloor = own.stream().anyMatch(one -> one.getValue().kind() == Frame.Kind.FLOOR);
        Map<String, List<Frame>> calls = new LinkedHashMap<>();
        Map<Endpoint, List<Frame>> clientPorts = new HashMap<>();
        Map<Integer, List<Frame>> serverPorts = new HashMap<>();
        for (Map.Entry<String, Frame> one : own) {
            Frame frame = one.getValue();
            Packet packet = frame.packet();
            if (frame.kind() == Frame.Kind.FLOOR) {
                // Behind NAT the client's port is not the one that it named.
                Stream.of(
                                clientPorts.get(packet.from()),
                                clientPorts.get(packet.to()),
                                serverPorts.get(packet.to().port()),
                                serverPorts.get(packet.from().port()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(call -> call.add(frame));
                continue;
            }
            List<Frame> call = calls.computeIfAbsent(one.getKey(), id -> new ArrayList<>(4));
            call.add(frame);
            OptionalInt named = withFloor ? floorPort(packet) : OptionalInt.empty();
            if (named.isPresent()) {
                int port = named.getAsInt();
                if (client.sent(frame)) {
                    clientPorts.put(new Endpoint(packet.from().host(), port), call);
                } else {
                    serverPorts.put(port, call);
                }
            }
        }
        return calls.values();
    }

    /** The one that a SIP message's session description names. */
    static OptionalInt floorPort(Packet sip) {
        var line = FLOOR_PORT.matcher(sip.bytes().latin1());
        return line.find() ? OptionalInt.of(Integer.parseInt(line.group(1))) : OptionalInt.empty();
    }

    /** On one host only the ports tell the two apart. */
    private boolean sentByClient(Frame floor, List<Frame> call) {
        Endpoint from = floor.packet().from();
        if (!from.host().equals(floor.packet().to().host())) {
            return from.host().equals(client.address().host())
                    && !floor.packet().to().address().isMulticastAddress();
        }
        return call.stream()
                .filter(frame -> frame.kind() == Frame.Kind.SIP && !client.sent(frame))
                .noneMatch(frame -> frame.packet().bytes().latin1().contains("\nm=application " + from.port() + " "));
    }

    private CaseResult call(int number, List<Frame> call, boolean whole) {
        CallJudge judge = new CallJudge(
                tables, setup, whole, number <= KEPT_WHOLE, call.get(0).time());
        for (Frame frame : call) {
            long micros = frame.micros() - call.get(0).micros();
            if (frame.kind() == Frame.Kind.HOLE) {
                judge.lacks(frame.lack());
            } else if (frame.kind() == Frame.Kind.FLOOR) {
                judge.addFloor(micros, frame.packet(), sentByClient(frame, call));
            } else {
                judge.add(micros, frame.packet(), client.sent(frame));
            }
        }
        return judge.result("call-" + number);
    }
}
