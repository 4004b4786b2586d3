package org.mcpttss.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpType;
import org.mcpttss.result.Bytes;

/** Knows the off-network messages that a client's timer may send again. */
final class Repeats {
    private static final Set<FloorType> OF_A_TIMER =
            Set.of(FloorType.REQUEST, FloorType.GRANTED, FloorType.QUEUE_POSITION_REQUEST);

    private final Set<String> said = new HashSet<>();
    private final Map<Boolean, Bytes> lastFloor = new HashMap<>();

    /** Takes a message. True if its side has sent it before, or if it announces a call that anybody has announced. */
    boolean isRepeat(Seen seen, boolean fromUe) {
        Message message = seen.message();
        if (seen.isFloor()) {
            return message.bytes().equals(lastFloor.put(fromUe, message.bytes()))
                    && FloorDecoder.type(message).filter(OF_A_TIMER::contains).isPresent();
        }
        boolean periodic = MonpDecoder.type(message).equals(Optional.of(MonpType.GROUP_CALL_ANNOUNCEMENT));
        // Other fields may differ from one copy to the next, such as the location in an alert.
        String identity = Stream.of(MonpDecoder.TYPE, "call-id", "group", periodic ? "" : "call-type")
                .map(name -> MonpDecoder.value(message, name))
                .collect(Collectors.joining("\n", periodic ? "" : String.valueOf(fromUe), ""));
        return !said.add(identity) && message.defects().isEmpty();
    }
}
