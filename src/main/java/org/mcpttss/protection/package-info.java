/**
 * The SS's side of TS 33.180. It lies below the engine: it seals what is about to be written and opens what has been,
 * live or in a capture, so that cases and tables see only clear messages.
 */
package org.mcpttss.protection;
