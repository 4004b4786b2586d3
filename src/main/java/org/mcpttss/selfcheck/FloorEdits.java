package org.mcpttss.selfcheck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.floor.FloorWriter;
import org.mcpttss.result.Bytes;

/** Changes a floor message by writing its fields anew. */
final class FloorEdits implements Edits {
    private static final Set<String> IN_HEADER =
            Set.of(FloorDecoder.TYPE, FloorDecoder.ACK_REQUIRED, FloorDecoder.SENDER);
    private static final String INDICATOR = FloorDecoder.FLOOR + "/indicator";

    private final List<Assignment> fields = new ArrayList<>();

    FloorEdits(Message message) {
        FloorDecoder.fields(message).children().forEach(field -> take(FloorDecoder.FLOOR, field));
    }

    /** The indicator is written from its bits. */
    private void take(String parent, Field field) {
        String path = parent + "/" + field.name();
        fields.add(new Assignment(FieldPath.parse(path), path.equals(INDICATOR) ? "" : field.value()));
        field.children().forEach(child -> take(path, child));
    }

    @Override
    public Optional<Bytes> remove(FieldPath path) {
        boolean fixed = path.length() != 2 || IN_HEADER.contains(path.last().name());
        // These two are one field.
        FieldPath twin = path.last().name().equals("queue-position")
                ? FieldPath.parse(FloorDecoder.FLOOR + "/queue-priority")
                : path;
        return fixed
                ? Optional.empty()
                : written(fields.stream()
                        .filter(field ->
                                !field.path().within(path) && !field.path().equals(twin)));
    }

    @Override
    public Optional<Bytes> change(FieldPath path, UnaryOperator<String> newValue) {
        return written(fields.stream()
                .map(field -> field.path().equals(path) ? new Assignment(path, newValue.apply(field.value())) : field));
    }

    @Override
    public Optional<Bytes> add(FieldPath path, String value) {
        // Bytes in hex need two digits.
        return Stream.of(value, "0" + value)
                .flatMap(one -> written(Stream.concat(fields.stream(), Stream.of(new Assignment(path, one)))).stream())
                .findFirst();
    }

    @Override
    public List<String> choices(FieldPath path) {
        return switch (path.last().name()) {
            case FloorDecoder.TYPE, FloorDecoder.MESSAGE_TYPE -> List.of(FloorType.IDLE.word(), FloorType.DENY.word());
            case "call-type" -> List.of("system", "normal", "emergency");
            case "indicator" -> List.of("0x2000", "0x8000");
            default -> List.of();
        };
    }

    /** What a receiver must ignore, by what was done. */
    Map<String, Bytes> variety() {
        Map<String, Bytes> forms = new LinkedHashMap<>();
        FieldPath unknown = FieldPath.parse(FloorDecoder.FLOOR + "/" + FloorDecoder.UNKNOWN);
        add(unknown, "99:010203").ifPresent(bytes -> forms.put("an unknown field first", bytes));
        add(unknown, "250:01").ifPresent(bytes -> forms.put("an unknown field with a long length", bytes));
        return forms;
    }

    static Optional<Bytes> written(Stream<Assignment> rows) {
        try {
            return Optional.of(FloorWriter.write(rows.toList()));
        } catch (IllegalStateException e) {
            // The value does not fit its field.
            return Optional.empty();
        }
    }
}
