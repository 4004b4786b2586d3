/** The key management server of TS 33.180 annex D, and what a case can ask of the keys. */
package org.mcpttss.server.keys;
