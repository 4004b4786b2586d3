package org.mcpttss.referenceue.media;

/** What an offer says about floor control. */
public enum FloorWish {
    NONE,
    OFFERED,
    /** Offered, with an implicit floor request. */
    REQUESTED
}
