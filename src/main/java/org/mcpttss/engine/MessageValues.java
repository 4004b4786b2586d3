package org.mcpttss.engine;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.table.Reference;
import org.mcpttss.table.Values;

/**
 * What a table can know from the traffic around one message.
 *
 * @param request the one that the message answers, acknowledges or cancels
 * @param dialog as it was before the message
 * @param seen null for a message that is being built
 */
record MessageValues(
        @Nullable SipMessage request,
        Dialog.@Nullable State dialog,
        @Nullable Seen seen,
        Instant started) implements Values {

    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    static List<String> of(Message message, FieldPath path) {
        List<String> values = new ArrayList<>(2);
        message.select(path).forEach(field -> values.add(field.value()));
        return values;
    }

    @Override
    public Optional<List<String>> resolve(Reference reference) {
        if (reference instanceof Reference.OfRequest field) {
            // With no offer in the request, the response has the offer, and nothing to mirror.
            return Optional.ofNullable(request)
                    .filter(known ->
                            !field.path().head().equals("sdp") || known.sdp().isPresent())
                    .map(known -> of(known.message(), field.path()));
        }
        return reference instanceof Reference.State state ? ofState(state) : Optional.empty();
    }

    private Optional<List<String>> ofState(Reference.State state) {
        Optional<Seen> message = Optional.ofNullable(seen);
        return switch (state) {
            case LINK_METHOD -> message.map(one -> List.of(one.sip().method()));
            case LINK_TRANSPORT -> message.map(one -> List.of(one.packet().transport()));
            case LINK_UE_HOST -> message.map(one -> List.of(one.packet().from().host()));
            case LINK_LOCAL_TIME ->
                Optional.of(List.of(SECONDS.format(
                        started.plusNanos(message.map(Seen::micros).orElse(0L) * 1000))));
            case LINK_TIME ->
                message.map(
                        one -> List.of(started.plusNanos(one.micros() * 1000).toString()));
            default -> dialog == null ? Optional.empty() : ofDialog(state, dialog);
        };
    }

    private static Optional<List<String>> ofDialog(Reference.State state, Dialog.State dialog) {
        if (state == Reference.State.DIALOG_ROUTE) {
            return Optional.of(dialog.route());
        }

        String value = switch (state) {
            case DIALOG_CALL_ID -> dialog.callId();
            case DIALOG_UE_URI -> dialog.ue().uri();
            case DIALOG_UE_TAG -> dialog.ue().tag();
            case DIALOG_SS_URI -> dialog.ss().uri();
            case DIALOG_SS_TAG -> dialog.ss().tag();
            case DIALOG_SS_CONTACT -> dialog.ss().contact();
            case DIALOG_NEXT_CSEQ -> dialog.ueSequence() < 0 ? "" : String.valueOf(dialog.ueSequence() + 1);
            case MEDIA_PAYLOAD_TYPE ->
                CallMedia.codec(dialog.ss().sdp()).map(Field::value).orElse("");
            default -> "";
        };
        return value.isEmpty() ? Optional.empty() : Optional.of(List.of(value));
    }
}
