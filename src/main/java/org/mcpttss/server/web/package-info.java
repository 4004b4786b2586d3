/**
 * The network's HTTP side: the identity server, the XCAP documents, and the proxy that stands before both.
 *
 * <p>It answers by itself, on threads of its own, and hands each request and response to a listener for the trace. A
 * refusal says why in its Warning header. Nothing is ever forwarded. Start at {@link Services}.
 */
package org.mcpttss.server.web;
