package org.mcpttss.referenceue.media;

/** The fields that this client reads or writes. Floor control and session control number theirs apart. */
public enum ControlField {
    PRIORITY(0),
    QUEUE_INFO(3),
    GRANTED_PARTY(4),
    PERMISSION(5),
    USER_ID(6),
    SOURCE(10),
    MESSAGE_TYPE(12),
    INDICATOR(13),
    SSRC(14),
    GRANTED_USERS(15),
    LOCATION(19),
    QUEUE_PURPOSE(21),

    SESSION_IDENTITY(1),
    GROUP_IDENTITY(3),
    INVITING_USER(5),
    REASON_CODE(6);

    final int id;

    ControlField(int id) {
        this.id = id;
    }
}
