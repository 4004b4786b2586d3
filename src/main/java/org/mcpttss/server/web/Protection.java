package org.mcpttss.server.web;

/** What the documents tell the client to protect. */
public record Protection(boolean confidentiality, boolean integrity, boolean media, boolean floor) {
    static final Protection NONE = new Protection(false, false, false, false);
}
