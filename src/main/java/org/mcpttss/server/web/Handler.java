package org.mcpttss.server.web;

/** Serves requests that came with a good access token. It is called on many threads. */
public interface Handler {
    Reply handle(Request request, TokenCheck.Valid token);
}
