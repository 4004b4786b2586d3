package org.mcpttss.message;

import java.util.List;
import java.util.Optional;
import org.mcpttss.result.Bytes;

/**
 * A decoded message.
 *
 * @param root its children are the top-level fields
 */
public record Message(Bytes bytes, Field root, List<Defect> defects) {

    public List<Field> select(FieldPath path) {
        return path.select(root);
    }

    /** A field as it was written, with its parameters, on one line. */
    public String written(Field field) {
        return Text.decode(bytes.latin1(field.span()));
    }

    /** A limit of the harness that kept the message from being read whole. */
    public Optional<Defect> limitPassed() {
        return defects.isEmpty()
                ? Optional.empty()
                : defects.stream().filter(Defect::beyondLimit).findFirst();
    }
}
