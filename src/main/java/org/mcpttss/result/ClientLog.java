package org.mcpttss.result;

/**
 * Which client a case ran on, where the profile lists several or starts its own.
 *
 * @param output what the client wrote during the case; empty if the harness did not start it
 */
public record ClientLog(String name, String output) {}
