package org.mcpttss.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.table.Reference;

/** The floor control parameters of a session description (TS 24.380 14). */
final class FloorSdp {
    static final String SECTION = "application";
    static final String IMPLICIT_REQUEST = "mc_implicit_request";
    static final String GRANTED = "mc_granted";
    static final String NO_CONTROL = "mc_no_floor_ctrl";
    static final String SSRC = "mc_ssrc";
    static final String FLOOR_SSRC = "mc_floor_ssrc";

    private static final String QUEUEING = "mc_queueing";
    private static final String PRIORITY = "mc_priority";
    private static final String OWN_FLOOR_SSRC = FLOOR_SSRC + "=305419896";
    private static final int HIGHEST_PRIORITY = 3;

    private FloorSdp() {}

    /** A parameter with no value is empty text. */
    static Optional<String> parameter(@Nullable Field sdp, String name) {
        return Optional.ofNullable(sdp)
                .flatMap(known -> known.first(SECTION))
                .flatMap(section -> section.first("a=fmtp"))
                .flatMap(line -> line.first(";" + name))
                .map(Field::value);
    }

    /** The SS's parameters: those of an offer, or of the answer that this reference asks for. */
    static String format(Reference.State kind, @Nullable Field offer, String ueSsrc) {
        if (offer == null) {
            return String.join(";", QUEUEING, PRIORITY + "=" + HIGHEST_PRIORITY, OWN_FLOOR_SSRC);
        }
        List<String> answer = new ArrayList<>();
        parameter(offer, QUEUEING).ifPresent(offered -> answer.add(QUEUEING));
        parameter(offer, PRIORITY)
                .filter(priority -> priority.matches("\\d{1,3}"))
                .ifPresent(priority ->
                        answer.add(PRIORITY + "=" + Math.min(HIGHEST_PRIORITY, Integer.parseInt(priority))));
        if (kind != Reference.State.MEDIA_FLOOR_FORMAT
                && parameter(offer, IMPLICIT_REQUEST).isPresent()) {
            if (kind == Reference.State.MEDIA_FLOOR_FORMAT_GRANTED
                    && parameter(offer, GRANTED).isPresent()) {
                answer.add(GRANTED);
            }
            answer.addAll(List.of(IMPLICIT_REQUEST, SSRC + "=" + ueSsrc));
        }
        parameter(offer, FLOOR_SSRC).ifPresent(offered -> answer.add(OWN_FLOOR_SSRC));
        return String.join(";", answer);
    }
}
