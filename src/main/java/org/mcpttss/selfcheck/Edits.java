package org.mcpttss.selfcheck;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.http.HttpDecoder;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;

/** Removes, changes and adds single fields of a message. Each gives nothing where the format has no way to do it. */
sealed interface Edits permits SipEdits, ReferralEdits, FloorEdits, HttpEdits, MonpEdits {

    /** Those for the protocol of a message, and for the place of a field in it. */
    static Edits of(Message message, FieldPath path) {
        if (path.head().equals(FloorDecoder.FLOOR)) {
            return new FloorEdits(message);
        } else if (path.head().equals(HttpDecoder.ROOT)) {
            return new HttpEdits(message);
        } else if (MonpDecoder.isMonp(message)) {
            return new MonpEdits(message);
        }
        Editor editor = new Editor(new SipMessage(message));
        return ReferralEdits.of(editor, path).orElseGet(() -> new SipEdits(editor));
    }

    /** Every occurrence goes. */
    Optional<Bytes> remove(FieldPath path);

    /** Every occurrence gets a value made from its own. */
    Optional<Bytes> change(FieldPath path, UnaryOperator<String> newValue);

    /** One more occurrence, with whatever must be there to hold it. */
    Optional<Bytes> add(FieldPath path, String value);

    /** The first occurrence so many times more. */
    default Optional<Bytes> repeat(FieldPath path, int times) {
        return times == 1 ? add(path, "7") : Optional.empty();
    }

    /** Values to choose a wrong one from, for a field that cannot hold just any text. */
    default List<String> choices(FieldPath path) {
        return List.of();
    }
}
