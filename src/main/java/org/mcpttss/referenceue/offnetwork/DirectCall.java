package org.mcpttss.referenceue.offnetwork;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state machine of one kind of call. Each action of the user returns whether its state offers that action. */
abstract class DirectCall {
    final Radio radio;
    private @Nullable DirectMedia media;

    DirectCall(Radio radio) {
        this.radio = radio;
    }

    abstract void receive(Monp message);

    abstract boolean answer(boolean accepted);

    abstract boolean end();

    /** Takes the type of a group call, which stands for that of a private call too. */
    boolean upgrade(int type) {
        return false;
    }

    boolean downgrade(int type) {
        return false;
    }

    final Optional<FloorControl> floor() {
        return Optional.ofNullable(media).map(open -> open.floor);
    }

    final FloorControl useMedia(Monp call, Supplier<DirectMedia> next) {
        closeMedia();
        media = next.get();
        media.floor.callType(call.number(Monp.Item.TYPE));
        return media.floor;
    }

    final void closeMedia() {
        if (media != null) {
            media.close();
            media = null;
        }
    }
}
