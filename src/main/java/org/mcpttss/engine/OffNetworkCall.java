package org.mcpttss.engine;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpType;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.table.Reference;
import org.mcpttss.testcase.Step;

/** A call that has no SIP dialog, as the messages of its steps have shaped it. */
final class OffNetworkCall {
    private static final String OFFERED_PAYLOAD_TYPE = "99";

    /** A call of the SS began this long before the case, so that any change of its type comes later. */
    private static final int HEAD_START_SECONDS = 10;

    private final Stage stage;
    private final List<StepRun> taken;

    /**
     * The call of a step.
     *
     * @param seen only what came before this message counts; null for all so far
     */
    OffNetworkCall(Stage stage, Step.Exchange step, @Nullable Seen seen) {
        this.stage = stage;
        int limit = seen == null ? Integer.MAX_VALUE : seen.index();
        taken = stage.board.runs().stream()
                .filter(run -> run.seen != null && run.seen.index() < limit)
                .filter(run -> run.step instanceof Step.Exchange other
                        && other.dialog().equals(step.dialog()))
                .sorted(Comparator.comparingInt(run -> -requireNonNull(run.seen).index()))
                .toList();
    }

    private Stream<Message> latest(Class<? extends Step> side) {
        return taken.stream()
                .filter(run -> side.isInstance(run.step))
                .map(run -> requireNonNull(run.seen).message());
    }

    /** The last message that started the call or changed it. */
    private Optional<Message> description() {
        return latest(Step.class)
                .filter(message -> MonpDecoder.type(message)
                        .filter(MonpType::describesCall)
                        .isPresent())
                .findFirst();
    }

    boolean isOfGroup() {
        return description()
                .flatMap(MonpDecoder::type)
                .filter(MonpType::isForGroup)
                .isPresent();
    }

    /** What says where and how the UE takes media. A group call has one for all. */
    @Nullable
    Field theirSdp() {
        return sdp(Step.Expect.class);
    }

    @Nullable
    Field ourSdp() {
        return sdp(Step.Send.class);
    }

    private @Nullable Field sdp(Class<? extends Step> side) {
        return latest(isOfGroup() ? Step.class : side)
                .flatMap(message -> message.root().first("sdp").stream())
                .findFirst()
                .orElse(null);
    }

    static String payloadType(@Nullable Field sdp) {
        return CallMedia.codec(sdp).map(Field::value).orElse(OFFERED_PAYLOAD_TYPE);
    }

    /** What a table can know of the call. Its {@code $request} is the last message that started or changed it. */
    Optional<List<String>> resolve(Reference reference, OffNetwork link) {
        if (reference instanceof Reference.OfRequest field) {
            return description().map(message -> MessageValues.of(message, field.path()));
        }
        return reference instanceof Reference.State state
                ? Optional.ofNullable(value(state, link)).map(List::of)
                : Optional.empty();
    }

    private @Nullable String value(Reference.State state, OffNetwork link) {
        Instant started = stage.timeline.started();
        return switch (state) {
            case MEDIA_HOST -> link.host();
            case MEDIA_MULTICAST_GROUP -> link.group();
            case MEDIA_PAYLOAD_TYPE -> payloadType(ourSdp() == null ? theirSdp() : ourSdp());
            case MEDIA_FORMAT -> CallMedia.format(CallMedia.codec(theirSdp()));
            case MEDIA_UE_SSRC ->
                latest(Step.Expect.class)
                        .flatMap(message -> message.root().first(FloorDecoder.FLOOR).stream())
                        .map(floor -> floor.valueOf(FloorDecoder.SENDER))
                        .findFirst()
                        .orElse(null);
            case LINK_SECONDS ->
                String.valueOf(started.plusNanos(stage.timeline.now() * 1000).getEpochSecond());
            case LINK_EARLIER_SECONDS -> String.valueOf(started.getEpochSecond() - HEAD_START_SECONDS);
            // Each case has another, since a client ignores the call that it has just left.
            case DIALOG_CALL_ID -> String.valueOf(1000 + started.toEpochMilli() % 60_000);
            default -> null;
        };
    }
}
