package org.mcpttss.selfcheck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpWriter;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.result.Bytes;

/** Changes a MONP message by writing its fields anew. */
final class MonpEdits implements Edits {
    private static final FieldPath SDP = FieldPath.parse("sdp");

    private final List<Assignment> fields = new ArrayList<>();
    private final String sdp;

    MonpEdits(Message message) {
        message.select(FieldPath.parse(MonpDecoder.MONP))
                .get(0)
                .children()
                .forEach(field -> fields.add(new Assignment(path(field.name()), field.value())));
        sdp = message.select(SDP).stream()
                .map(part -> message.bytes().latin1(part.span()))
                .findFirst()
                .orElse("");
        fields.add(new Assignment(SDP, sdp));
    }

    private static FieldPath path(String name) {
        return FieldPath.parse(MonpDecoder.MONP + "/" + name);
    }

    @Override
    public Optional<Bytes> remove(FieldPath path) {
        if (path.within(SDP)) {
            return inSdp(edits -> edits.remove(path));
        }
        // A mandatory element has no tag, so it cannot be left out.
        return written(fields.stream().filter(field -> !field.path().equals(path)))
                .filter(bytes -> MonpDecoder.decode(bytes).select(path).isEmpty());
    }

    @Override
    public Optional<Bytes> change(FieldPath path, UnaryOperator<String> newValue) {
        return path.within(SDP) ? inSdp(edits -> edits.change(path, newValue)) : set(path, newValue);
    }

    private Optional<Bytes> set(FieldPath path, UnaryOperator<String> newValue) {
        return written(fields.stream()
                .map(field -> field.path().equals(path) ? new Assignment(path, newValue.apply(field.value())) : field));
    }

    @Override
    public Optional<Bytes> add(FieldPath path, String value) {
        return path.within(SDP)
                ? inSdp(edits -> edits.add(path, value))
                : written(Stream.concat(
                        fields.stream(), Stream.of(new Assignment(path, "0".repeat(value.length() % 2) + value))));
    }

    @Override
    public List<String> choices(FieldPath path) {
        List<String> words = MonpDecoder.words(path.last().name());
        // A number next to the right one may not fit its field.
        return words.isEmpty() && path.equals(path("call-id")) ? List.of("7", "8") : words;
    }

    /** The session description is changed as the body of a SIP message. */
    private Optional<Bytes> inSdp(Function<Edits, Optional<Bytes>> edit) {
        String head = "MESSAGE sip:selfcheck.invalid SIP/2.0\r\nContent-Type: application/sdp\r\nContent-Length: "
                + sdp.length();
        return edit.apply(new SipEdits(new Editor(SipDecoder.decode(Bytes.ofLatin1(head + "\r\n\r\n" + sdp)))))
                .map(Bytes::latin1)
                .flatMap(changed -> set(SDP, old -> changed.substring(changed.indexOf("\r\n\r\n") + 4)));
    }

    /** What a receiver must take as well, by what was done. */
    Map<String, Bytes> variety() {
        Map<String, Bytes> forms = new LinkedHashMap<>();
        add(path(MonpDecoder.UNKNOWN), "7f000101").ifPresent(bytes -> forms.put("an unknown element last", bytes));
        for (String flag : List.of(MonpDecoder.CONFIRM_MODE, MonpDecoder.PROBE_RESPONSE)) {
            if (fields.stream().anyMatch(field -> field.path().equals(path(flag)))) {
                set(path(flag), old -> MonpDecoder.words(flag).get(1))
                        .ifPresent(bytes -> forms.put("the other tag for " + flag, bytes));
            }
        }
        return forms;
    }

    static Optional<Bytes> written(Stream<Assignment> rows) {
        try {
            return Optional.of(MonpWriter.write(rows.toList()));
        } catch (IllegalStateException e) {
            // The value does not fit its field.
            return Optional.empty();
        }
    }
}
