package org.mcpttss.referenceue;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.body.info.AmbientListeningType;
import org.mcpttss.referenceue.content.Info;

/** Who is at the other end of a call, and so which kind of call it is. */
sealed interface Party {

    /** The user or the group. */
    String id();

    String sessionType();

    /** Whom the resource list of an INVITE names. */
    default List<String> recipients() {
        return List.of(id());
    }

    /** Every ID by which the user may mean this party. */
    default List<String> names() {
        return recipients();
    }

    default boolean isBroadcast() {
        return false;
    }

    /** Who calls, by the mcptt-info of an invitation. */
    static Optional<Party> calling(Info info) {
        String type = info.sessionType().orElse("private");
        if (type.equals("prearranged") || type.equals("chat")) {
            return info.callingGroup().map(id -> new Group(id, type.equals("chat"), info.isBroadcast(), null));
        }
        return info.callingUser().map(user -> switch (type) {
            case "first-to-answer" -> new FirstOf(List.of(user));
            case "ambient-listening" ->
                new Ambient(
                        user,
                        info.extension("ambient-listening-type", AmbientListeningType.class)
                                .orElse(AmbientListeningType.REMOTE_INIT));
            default -> new User(user);
        });
    }

    /** If the ID is not itself a functional alias, it may have been resolved from one. */
    record User(String id, boolean isAlias, @Nullable String resolvedFrom) implements Party {
        User(String id) {
            this(id, false, null);
        }

        @Override
        public String sessionType() {
            return "private";
        }

        @Override
        public List<String> names() {
            return resolvedFrom == null ? List.of(id) : List.of(id, resolvedFrom);
        }
    }

    /** A first-to-answer call that nobody has answered yet. */
    record FirstOf(List<String> recipients) implements Party {
        @Override
        public String id() {
            return recipients.get(0);
        }

        @Override
        public String sessionType() {
            return "first-to-answer";
        }
    }

    record Ambient(String id, AmbientListeningType type) implements Party {
        @Override
        public String sessionType() {
            return "ambient-listening";
        }

        boolean listensTo(boolean originator) {
            return originator == (type == AmbientListeningType.LOCAL_INIT);
        }
    }

    /** A temporary group comes with the user's own constituent group. */
    record Group(
            String id,
            boolean chat,
            boolean isBroadcast,
            @Nullable String constituent) implements Party {
        @Override
        public String sessionType() {
            return chat ? "chat" : "prearranged";
        }

        @Override
        public List<String> recipients() {
            return List.of();
        }

        @Override
        public List<String> names() {
            return List.of(id);
        }
    }
}
