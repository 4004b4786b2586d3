/** MONP, the protocol of off-network call control (TS 24.379 15). */
package org.mcpttss.message.monp;
